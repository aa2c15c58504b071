import { price } from '../billing/price-scenario';
import { pricedJson } from '../exports/result-json';
import { asJson, type Command } from './command';
import { readSite } from './read-site';

export const bill: Command = {
  usage: 'bill SCENARIO',
  summary: 'Prices each bill of a scenario, line by line.',
  files: [1, 1],
  async run([path = '']) {
    return asJson(pricedJson(price(await readSite(path))));
  },
};

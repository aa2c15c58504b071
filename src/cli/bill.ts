import { price } from '../billing/price-scenario';
import { pricedJson } from '../exports/result-json';
import { asJson, type Command } from './command';
import { readSite, SITE_HELP, SITE_OPTIONS, SITE_USAGE } from './read-site';

export const bill: Command = {
  usage: `bill ${SITE_USAGE}`,
  summary: 'Prices each bill of a scenario, line by line.',
  details: SITE_HELP,
  options: SITE_OPTIONS,
  files: [1, 1],
  async run([path = ''], flags) {
    return asJson(pricedJson(price(await readSite(path, flags))));
  },
};

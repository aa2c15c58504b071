import { price } from '../billing/price-scenario';
import { billReport } from '../exports/bill-report';
import { pricedJson } from '../exports/result-json';
import type { Command } from './command';
import { FORMAT_HELP, FORMAT_OPTIONS, FORMAT_USAGE, printerOf } from './format';
import { readSite, SITE_HELP, SITE_OPTIONS, SITE_USAGE } from './read-site';

export const bill: Command = {
  usage: `bill ${SITE_USAGE} ${FORMAT_USAGE}`,
  summary: 'Prices each bill of a scenario, line by line.',
  details: `${FORMAT_HELP}\n${SITE_HELP}`,
  options: { ...SITE_OPTIONS, ...FORMAT_OPTIONS },
  files: [1, 1],
  async run([path = ''], flags) {
    const print = printerOf(flags);
    const prepared = await readSite(path, flags);
    const priced = price(prepared);
    return print({
      json: () => pricedJson(priced),
      tables: (language) => billReport(prepared, priced, language).tables,
    });
  },
};

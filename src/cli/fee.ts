import { feeJson } from '../exports/fee-json';
import { feeReport } from '../exports/fee-report';
import { priceFee } from '../fees/price-fee';
import { readFeeRequest } from '../fees/request';
import { tariffOf } from '../scenario/read-scenario';
import type { Command } from './command';
import { FORMAT_HELP, FORMAT_OPTIONS, FORMAT_USAGE, printerOf } from './format';
import { readJsonFile } from './read-file';

export const fee: Command = {
  usage: `fee REQUEST ${FORMAT_USAGE}`,
  summary: 'Prices a one-off amount: a connection, services, a credit, illegal use or a correction.',
  details: FORMAT_HELP,
  options: FORMAT_OPTIONS,
  files: [1, 1],
  async run([path = ''], flags) {
    const print = printerOf(flags);
    const request = readFeeRequest(await readJsonFile(path));
    const tariff = await tariffOf(request);
    const result = priceFee(request, tariff);
    return print({ json: () => feeJson(result), tables: (language) => feeReport(tariff, result, language).tables });
  },
};

import { feeJson } from '../exports/fee-json';
import { priceFee } from '../fees/price-fee';
import { readFeeRequest } from '../fees/request';
import { tariffOf } from '../scenario/read-scenario';
import { asJson, type Command } from './command';
import { readJsonFile } from './read-file';

export const fee: Command = {
  usage: 'fee REQUEST',
  summary: 'Prices a one-off amount: a connection, services, a credit, illegal use or a correction.',
  files: [1, 1],
  async run([path = '']) {
    const request = readFeeRequest(await readJsonFile(path));
    return asJson(feeJson(priceFee(request, await tariffOf(request))));
  },
};

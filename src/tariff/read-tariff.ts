import { parseDocument } from '../base/parse-document';
import { TARIFF_VERSION, tariffSchema, type Tariff } from './schema';

export function readTariff(input: unknown): Tariff {
  return parseDocument(tariffSchema, input, TARIFF_VERSION);
}

import { parseDocument } from '../base/parse-document';
import { InputError } from '../base/problem';
import { faultsIn } from './checks/faults';
import { TARIFF_VERSION, tariffSchema, type Tariff } from './schema';

/** For a draft: every field has its right form, but the whole may not be fit to price. */
export function readTariffShape(input: unknown): Tariff {
  return parseDocument(tariffSchema, input, TARIFF_VERSION);
}

/** A tariff that the engine can price, or an `InputError` that names each bad field. Doubtful rates pass. */
export function readTariff(input: unknown): Tariff {
  const tariff = readTariffShape(input);
  const faults = faultsIn(tariff);
  if (faults.length > 0) throw new InputError(faults);
  return tariff;
}

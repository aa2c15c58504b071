import { readTariff } from '../../tariff/read-tariff';
import { keepTariff } from '../workspace/own-tariffs';
import { ownKey } from './listed-tariffs';
import { goToTariffs } from './routes';

/** Keeps a file's tariff and shows it. Throws an `InputError`, having changed nothing, if it cannot be priced. */
export function openTariff(input: unknown): void {
  goToTariffs(ownKey(keepTariff(readTariff(input))));
}

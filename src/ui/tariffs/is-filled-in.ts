import type { Group } from '../../tariff/group-schema';
import { isComplete } from '../../tariff/groups';

/** A group that borrows its rates may print a row of its own too, and then that row must be whole. */
export function isFilledIn({ rates, borrows }: Group): boolean {
  return rates.length > 0 ? isComplete(rates) : !!borrows;
}

import { flatMap } from '../../base/flat-map';
import { holdsOn, NATIONAL } from '../../tariff/national-rates';
import { tariffRate } from '../applied-rate';
import type { BillLine } from '../bill';
import type { BillContext } from '../context';
import { byDays, clauseOf, linesOf, partsAt } from '../lines';
import type { Slice } from '../slices';
import { monthlyQuantity } from './by-the-month';

/** The days before the charge ended. */
export function transitionSlices({ slices }: BillContext): Slice[] {
  return slices.filter(({ ratesDay }) => !holdsOn(NATIONAL.transitionEnded, ratesDay));
}

export function transition(context: BillContext): BillLine[] {
  const slices = transitionSlices(context);
  const quantity = slices.length > 0 && monthlyQuantity(context, 'transition');
  if (!quantity) return [];
  const { value, unit } = quantity.figure;
  const parts = flatMap(slices, (slice) =>
    partsAt(slice, byDays(context, slice, value), tariffRate(context, 'transition', slice)),
  );
  const clause = clauseOf(context, context.tariff.clauses.transition);
  return linesOf(context, { charge: 'transition', unit, clause, steps: quantity.steps }, parts, value);
}

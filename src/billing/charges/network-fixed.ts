import { percent } from '../../base/decimal';
import { flatMap } from '../../base/flat-map';
import { frozenRate, multiplied, tariffRate, type AppliedRate } from '../applied-rate';
import type { BillLine } from '../bill';
import type { BillContext } from '../context';
import { figure } from '../line';
import { byDays, clauseOf, linesOf, partsAt } from '../lines';
import type { Slice } from '../slices';
import { storageOf } from '../storage';
import { monthlyQuantity } from './by-the-month';

/** A power that was cut during the year costs more for each kW. */
function withReducedPower({ site, tariff }: BillContext, rate: AppliedRate | undefined): AppliedRate | undefined {
  const extra = site.powerReduced && tariff.special.reducedPower?.percent;
  return rate && extra ? multiplied(rate, figure(percent(extra).plus(1)), 'reduced-power-rate') : rate;
}

/** The rate on the fixed line, outside the freeze. */
export function fixedRate(context: BillContext, slice: Slice): AppliedRate | undefined {
  return withReducedPower(context, tariffRate(context, 'network-fixed', slice));
}

export function networkFixed(context: BillContext): BillLine[] {
  const { tariff, site, slices, group } = context;
  const storage = storageOf(context);
  const quantity = monthlyQuantity(context, 'network-fixed', storage?.powerFactor);
  if (!quantity) return [];
  const parts = flatMap(slices, (slice) => {
    const rate = tariffRate(context, 'network-fixed', slice);
    const frozen = rate && frozenRate(context, 'network-fixed', slice, rate);
    const share = byDays(context, slice, quantity.figure.value);
    return partsAt(slice, share, withReducedPower(context, rate), withReducedPower(context, frozen));
  });
  const clause = clauseOf(
    context,
    storage ? storage.relief.clause : tariff.clauses['network-fixed'],
    group.emOf && tariff.rules.em?.clause,
    group.borrows?.clause,
    site.powerReduced && tariff.special.reducedPower?.clause,
  );
  const readings = storage ? (['storage-nothing-else'] as const) : [];
  return linesOf(
    context,
    { charge: 'network-fixed', unit: quantity.figure.unit, clause, steps: quantity.steps, readings },
    parts,
  );
}

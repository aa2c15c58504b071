import { decimal, Decimal, ZERO } from '../../base/decimal';
import { daysIn, yearEndingOn } from '../../calendar/day';
import type { BillStep, ReadingName } from '../bill';
import type { BillContext } from '../context';
import { figure, formula, step } from '../line';
import { isNewSite } from '../past-year';

export interface Tiers {
  within: { kWh: Decimal; steps: BillStep[] };
  above: { kWh: Decimal; steps: BillStep[] };
  reading: ReadingName;
}

/** Nothing where the baseline is not known, so that no energy can be shown to lie above it. */
function thresholdKWh(context: BillContext): Decimal | undefined {
  const { group, months, usage, site, span } = context;
  if (group.threshold && 'blockKWh' in group.threshold) {
    return Decimal.max(1, months.figure.value.floor()).times(group.threshold.blockKWh);
  }
  if (usage.given.baselineKWh !== undefined) return decimal(usage.given.baselineKWh);
  if (site.baselineAnnualKWh !== undefined) {
    return decimal(site.baselineAnnualKWh)
      .times(daysIn(span))
      .div(daysIn(yearEndingOn(span.to)));
  }
  if (isNewSite(site, span)) return ZERO;
  context.note('baseline-missing');
  return undefined;
}

/** Parts a zone's energy at the group's threshold: a first block, or the use of the base year. */
export function tiersOf(context: BillContext, zoneKWh: Decimal): Tiers {
  const { usage, span, group } = context;
  const zone = figure(zoneKWh, 'kWh');
  const all = figure(usage.kWh(span), 'kWh');
  const threshold = figure(thresholdKWh(context) ?? all.value, 'kWh');
  const above = figure(all.value.minus(threshold.value).clampedTo(0, zoneKWh), 'kWh');
  const within = figure(zoneKWh.minus(above.value), 'kWh');
  const excess = formula`max(0; ${all} − ${threshold})`;
  const aboveStep = step('above-threshold', group.zones ? formula`min(${zone}; ${excess})` : excess, above);
  return {
    within: { kWh: within.value, steps: [aboveStep, step('within-threshold', formula`${zone} − ${above}`, within)] },
    above: { kWh: above.value, steps: [aboveStep] },
    reading: group.threshold && 'blockKWh' in group.threshold ? 'first-block-whole' : 'baseline-all-energy',
  };
}

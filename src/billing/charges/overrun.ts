import { sum, type Decimal } from '../../base/decimal';
import { flatMap } from '../../base/flat-map';
import { inRange } from '../../base/range';
import type { Demand, Peak } from '../../metering/usage';
import { isHousehold } from '../../tariff/groups';
import type { Tariff } from '../../tariff/schema';
import { multiplied } from '../applied-rate';
import type { BillLine, BillStep, ReadingName } from '../bill';
import type { BillContext } from '../context';
import { figure, formula, printed, step, sumFormula } from '../line';
import { byDays, linesOf, partsAt } from '../lines';
import type { Slice } from '../slices';
import { fixedRate } from './network-fixed';

type Rule = NonNullable<Tariff['rules']['overrun']>;

interface Excess {
  kW: Decimal;
  inSlice(slice: Slice): Decimal;
  step: BillStep;
  peaks?: Peak[];
}

/** The month's largest hourly excesses, or a multiple of the maximum's where the meter gives no more. */
function excessOf(context: BillContext, demand: Demand, rule: Rule): Excess {
  const power = figure(context.contractedKW(), 'kW');
  if (demand.kind === 'maximum') {
    const kW = demand.kW.minus(power.value).times(rule.maximumMultiple);
    const working = formula`${printed(rule.maximumMultiple)} × (${figure(demand.kW, 'kW')} − ${power})`;
    return {
      kW,
      inSlice: (slice) => byDays(context, slice, kW),
      step: step('maximum-excess', working, figure(kW, 'kW')),
    };
  }
  const peaks = demand.peaksAbove(power.value, rule.largestHours);
  const over = (some: Peak[]): Decimal => sum(some.map(({ kW }) => kW)).minus(power.value.times(some.length));
  const total = figure(over(peaks), 'kW');
  return {
    kW: total.value,
    peaks,
    inSlice: ({ span }) =>
      context.slices.length === 1 ? total.value : over(peaks.filter(({ day }) => day >= span.from && day <= span.to)),
    step: rule.largestHours
      ? step('largest-excesses', sumFormula(peaks.map(({ kW }) => figure(kW.minus(power.value)))), total)
      : step('all-excesses', formula`Σ (${figure(peaks.length, 'hour')})`, total),
  };
}

export function overrun(context: BillContext): BillLine[] {
  const { tariff, group, usage, slices } = context;
  const rule = tariff.rules.overrun;
  const { demand } = usage;
  if (!rule || !demand || isHousehold(group)) return [];
  if (demand.kind === 'hourly' && demand.understated) context.note('overrun-understated');
  const excess = excessOf(context, demand, rule);
  if (excess.kW.lte(0)) return [];

  const readings: ReadingName[] = [];
  if (demand.kind === 'maximum' && rule.largestHours) context.note('overrun-ceiling');
  if (rule.monitoringClause && !(group.monitoredKW && inRange(context.contractedKW(), group.monitoredKW))) {
    context.note('overrun-not-monitored', { group: group.id, clause: rule.monitoringClause });
    readings.push('overrun-every-group');
  }
  if (group.emOf && context.emRates().utilisation === 'low') readings.push('overrun-em-rate');
  const parts = flatMap(slices, (slice) => {
    const fixed = fixedRate(context, slice);
    if (!fixed) return [];
    const perPower = { ...fixed, figure: { ...fixed.figure, unit: fixed.figure.unit.replace('/month', '') } };
    return partsAt(slice, excess.inSlice(slice), multiplied(perPower, printed(rule.rateMultiple), 'overrun-rate'));
  });
  const spec = { charge: 'overrun', unit: 'kW', clause: rule.clause, steps: [excess.step], readings } as const;
  return linesOf(context, spec, parts).map((line) => Object.assign(line, { peaks: excess.peaks }));
}

import { decimal, sum } from '../../base/decimal';
import { flatMap } from '../../base/flat-map';
import { inRange } from '../../base/range';
import { isHousehold, isUnmetered } from '../../tariff/groups';
import { holdsOn, NATIONAL, nearestEntry } from '../../tariff/national-rates';
import { multiplied, nationalEntry, nationalRate, type AppliedRate } from '../applied-rate';
import type { BillLine, ReadingName } from '../bill';
import { workingOf } from '../billed-energy';
import type { BillContext } from '../context';
import { printed } from '../line';
import { byDays, clauseOf, linesOf, partsAt, type Part } from '../lines';
import type { Slice } from '../slices';

const { brackets, classes, factorFrom, monthlyUpToKW } = NATIONAL.capacity;

function bracketRate(context: BillContext, slice: Slice): AppliedRate {
  const waiver = NATIONAL.householdCapacityWaived;
  if (isHousehold(context.group) && holdsOn(waiver, slice.ratesDay))
    return nationalRate('0.00', 'zł/month', waiver.source);
  const { value, source } = nationalEntry(context, context.national.capacityPerMonth, slice);
  const year = context.pastYear();
  const bracket = brackets.findIndex((range) => inRange(year.kWh, range));
  return { ...nationalRate(value[bracket] ?? '0', 'zł/month', source), steps: [year.step] };
}

function byTheMonth(context: BillContext): BillLine[] {
  const { tariff, months, slices, group } = context;
  const parts = flatMap(slices, (slice) =>
    partsAt(slice, byDays(context, slice, months.figure.value), bracketRate(context, slice)),
  );
  const clause = clauseOf(context, tariff.clauses['capacity-monthly'] ?? tariff.clauses.capacity);
  const readings: ReadingName[] = isUnmetered(group) ? ['capacity-unmetered-monthly'] : [];
  return linesOf(context, { charge: 'capacity', unit: 'month', clause, steps: months.steps, readings }, parts);
}

function byTheKWh(context: BillContext): BillLine[] {
  const { tariff, national, site, usage, slices, curve } = context;
  let estimated = false;
  const parts = flatMap(slices, (slice): Part[] => {
    const { value, source } = nationalEntry(context, national.capacityPerKWh, slice);
    const rate = nationalRate(value, 'zł/kWh', source);
    const hasFactor = holdsOn({ from: factorFrom[site.voltage] }, slice.ratesDay);
    const period = nearestEntry(national.capacityClassPeriod, slice.ratesDay).value;
    return usage.capacityKWh(slice.span, period).map((energy) => {
      estimated ||= energy.estimated;
      if (!hasFactor) return { span: slice.span, quantity: energy.kWh, rate };
      const known = site.capacityClass ?? energy.measuredClass;
      if (!known) context.note('class-assumed');
      const capacityClass = known ?? 'K4';
      const factor = printed(classes.find(({ id }) => id === capacityClass)?.factor ?? '1');
      return {
        span: slice.span,
        quantity: energy.kWh,
        rate: { capacityClass, ...multiplied(rate, factor, 'class-rate') },
      };
    });
  });
  // A class that changes nothing is no new rate: before the factor came, K4 paid the same.
  const isMixed = parts.some(({ rate }) => rate.capacityClass) && parts.some(({ rate }) => !rate.capacityClass);
  const classed = isMixed
    ? parts.map((part) => ({ ...part, rate: { ...part.rate, capacityClass: part.rate.capacityClass ?? 'K4' } }))
    : parts;
  const readings: ReadingName[] = curve ? ['capacity-local-time', 'capacity-unrounded'] : [];
  const steps =
    context.lossFactor.eq(1) || parts.length > 1
      ? []
      : workingOf(context, sum(parts.map((part) => part.quantity))).steps;
  const clause = clauseOf(context, tariff.clauses.capacity);
  return linesOf(context, { charge: 'capacity', unit: 'kWh', clause, steps, readings, estimated }, classed);
}

/** Households, unmetered sites and small ones at low voltage pay by the month; the rest for the capacity hours. */
export function capacity(context: BillContext): BillLine[] {
  const { tariff, group, site } = context;
  if (tariff.rules.beforeNationalCharges) return [];
  const isSmall = (): boolean => site.voltage === 'nN' && context.contractedKW().lte(decimal(monthlyUpToKW));
  return isHousehold(group) || isUnmetered(group) || isSmall() ? byTheMonth(context) : byTheKWh(context);
}

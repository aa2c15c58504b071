import { decimal, Decimal, ONE, percent, ZERO } from '../base/decimal';
import { memoByObject } from '../base/memo';
import { parseDay, splitByMonth, type Day, type Span } from '../calendar/day';
import type { Usage } from '../metering/usage';
import type { Scenario } from '../scenario/schema';
import { changeDaysOf, holdsOn, NATIONAL, type NationalRates } from '../tariff/national-rates';
import type { Rate } from '../tariff/rate-schema';

/** Days of one bill on which no rate changes. */
export interface Slice {
  span: Span;
  /** The day whose rates apply: one of its own, or `ratesAsOf`. */
  ratesDay: Day;
  /** How much of it lies within the limit of the household freeze, from 0 to 1. */
  frozenShare: Decimal;
}

const nationalChangeDays = memoByObject((national: NationalRates): Day[] => [
  ...new Set(
    changeDaysOf([
      ...national.renewablesPerMWh,
      ...national.cogenerationPerMWh,
      ...national.capacityPerKWh,
      ...national.capacityPerMonth,
      ...national.capacityClassPeriod,
      ...national.quality,
      ...national.excisePerMWh,
      ...national.householdPriceCapPerMWh,
      ...Object.values(NATIONAL.capacity.factorFrom).map((from) => ({ from })),
      ...NATIONAL.freeze.periods,
      NATIONAL.householdCapacityWaived,
      NATIONAL.transitionEnded,
      NATIONAL.subscriptionEnded,
    ]),
  ),
]);

const rateChangeDays = memoByObject((rates: readonly Rate[]): Day[] => changeDaysOf(rates));

export function slicesOf(span: Span, rates: readonly Rate[], national: NationalRates, ratesAsOf?: string): Slice[] {
  // The season follows the bill's own days even where one day's rates price it.
  const seasons = rates.some(({ season }) => season) ? splitByMonth(span).map(({ from }) => from) : [];
  const dated = ratesAsOf ? [] : [...nationalChangeDays(national), ...rateChangeDays(rates)];
  const cuts = new Set([...seasons, ...dated].filter((day) => day > span.from && day <= span.to));
  const starts = [span.from, ...[...cuts].sort((one, other) => one - other)];
  return starts.map((from, index) => ({
    span: { from, to: (starts[index + 1] ?? span.to + 1) - 1 },
    ratesDay: ratesAsOf ? parseDay(ratesAsOf) : from,
    frozenShare: ZERO,
  }));
}

export function freezePeriodOn(day: Day): (typeof NATIONAL.freeze.periods)[number] | undefined {
  return NATIONAL.freeze.periods.find((period) => holdsOn(period, day));
}

/** Runs down the limits of the freeze. It must be given the slices of every bill, in the order of their dates. */
export function freezeCounter(freeze: Scenario['site']['freeze']): (slice: Slice, usage: Usage) => Slice {
  const leftKWh = new Map<object, Decimal>();
  return (slice, usage) => {
    const period = freeze && freezePeriodOn(slice.ratesDay);
    if (!period) return slice;
    const usedBefore = decimal((leftKWh.size === 0 && freeze.usedKWh) || 0);
    const limitKWh = freeze.limitKWh ?? decimal(NATIONAL.freeze.perPlotKWh).times(freeze.plots ?? 0);
    const left = leftKWh.get(period) ?? percent(period.limitPercent).times(limitKWh).minus(usedBefore);
    const kWh = usage.kWh(slice.span);
    leftKWh.set(period, left.minus(kWh));
    return { ...slice, frozenShare: left.lte(0) ? ZERO : kWh.lte(left) ? ONE : Decimal.div(left, kWh) };
  };
}

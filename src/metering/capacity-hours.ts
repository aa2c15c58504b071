import { monthOf, partsOf, type Day, type Span } from '../calendar/day';
import { hoursOf } from '../calendar/zone-schedule';
import { NATIONAL, type ClassPeriod } from '../tariff/national-rates';
import type { CapacityClass } from '../tariff/national-schema';

const CAPACITY_HOURS = hoursOf(NATIONAL.capacity.hours);

/** By the hour of the local clock; they count on working days only. */
export const IS_CAPACITY_HOUR = Array.from({ length: 24 }, (_, hour) => CAPACITY_HOURS.includes(hour));
export const CAPACITY_HOUR_COUNT = CAPACITY_HOURS.length;
export const OTHER_HOUR_COUNT = 24 - CAPACITY_HOUR_COUNT;

/** The class for the energy of working days in the capacity hours and in the others, both in whole milliwatt-hours. */
export function capacityClassOf(inHours: number, outside: number): CapacityClass {
  // Δ < p% without a division: inHours ÷ 15 × 100 < outside ÷ 9 × (100 + p).
  const isUnder = (percent: number): boolean => {
    const [left, right] = [OTHER_HOUR_COUNT * 100, CAPACITY_HOUR_COUNT * (100 + percent)];
    // Products that differ as floats differ the same way exactly. Only equal ones may have been rounded together.
    if (inHours * left !== outside * right) return inHours * left < outside * right;
    return BigInt(inHours) * BigInt(left) < BigInt(outside) * BigInt(right);
  };
  const found = NATIONAL.capacity.classes.find(({ deltaUnderPercent: under }) => under === undefined || isUnder(under));
  return found?.id as CapacityClass;
}

/** The days over which Δ is taken, around one day. */
export function classWindowOf(day: Day, period: ClassPeriod): Span {
  if (period === 'day') return { from: day, to: day };
  const month = monthOf(day);
  if (period === 'month') return month;
  const third = Math.min(2, Math.floor((partsOf(day).dayOfMonth - 1) / 10));
  return { from: month.from + 10 * third, to: third === 2 ? month.to : month.from + 10 * third + 9 };
}

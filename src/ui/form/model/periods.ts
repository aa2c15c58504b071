import { decimal, Decimal, placesOf } from '../../../base/decimal';
import {
  addMonths,
  daysIn,
  formatDay,
  monthOf,
  parseDay,
  splitByMonth,
  type Day,
  type Span,
} from '../../../calendar/day';
import { totalOf } from '../../../scenario/zoned';
import type { Reading, Zoned } from '../../../scenario/schema';
import type { About } from '../../../tariff/schema';
import { ownRatesDay, possibleTerm } from '../../../tariff/term';
import { FIGURE_NAMES, FIGURES } from './field-specs';
import type { FormValues } from './form-values';

function firstWholeMonth(about: About): Day {
  return monthOf(possibleTerm(about).from - 1).to + 1;
}

/** Twelve months, by default the tariff's own. */
export function yearSpanOf({ yearStart }: Pick<FormValues, 'yearStart'>, about: About): Span {
  const from = yearStart ? parseDay(yearStart) : firstWholeMonth(about);
  return { from, to: addMonths(from, 12) - 1 };
}

/** By default this month, or the nearest within the tariff's term. */
export function monthSpanOf({ monthStart }: Pick<FormValues, 'monthStart'>, about: About, today: Day): Span {
  return monthOf(monthStart ? parseDay(monthStart) : Math.max(firstWholeMonth(about), ownRatesDay(about, today)));
}

export function areOlderThan(readings: readonly Reading[], about: About): boolean {
  return readings.length > 0 && readings.every(({ to }) => parseDay(to) < possibleTerm(about).from);
}

export function datesOf({ from, to }: Span): { from: string; to: string } {
  return { from: formatDay(from), to: formatDay(to) };
}

export function mapZoned(value: Zoned, change: (part: string) => string): Zoned {
  if (typeof value === 'string') return change(value);
  return Object.fromEntries(Object.entries(value).map(([zone, part]) => [zone, change(part)]));
}

/** The shares are differences of rounded running totals, so they add up to the year's figure exactly. */
function shareOf(total: string, month: Span, year: Span): string {
  const upTo = (day: Day): Decimal =>
    decimal(total)
      .times(daysIn({ from: year.from, to: day }))
      .div(daysIn(year))
      .toDecimalPlaces(placesOf(total));
  return upTo(month.to)
    .minus(upTo(month.from - 1))
    .toFixed();
}

/** One reading of a year as twelve monthly ones, shared out by days. */
export function spreadOverMonths(yearly: Reading): Reading[] {
  const year = { from: parseDay(yearly.from), to: parseDay(yearly.to) };
  return splitByMonth(year).map((month) => {
    const shares = FIGURE_NAMES.flatMap((name) => {
      const value = yearly[name];
      return value !== undefined && FIGURES[name].additive
        ? [[name, mapZoned(value, (part) => shareOf(part, month, year))]]
        : [];
    });
    const reading: Reading = { ...yearly, ...datesOf(month), ...Object.fromEntries(shares) };
    // Rounding must not make a part of the energy larger than all of it.
    for (const part of ['capacityHoursKWh', 'clusterKWh', 'controlledKWh'] as const) {
      if (reading.kWh && reading[part] && yearly.kWh && totalOf(yearly.kWh).gte(yearly[part] ?? 0))
        reading[part] = Decimal.min(reading[part], totalOf(reading.kWh)).toFixed();
    }
    return reading;
  });
}

/** The readings as one: the reverse of `spreadOverMonths`. */
export function joinedReading(readings: readonly [Reading, ...Reading[]]): Reading {
  const plus = (one: Zoned, other: Zoned): Zoned =>
    typeof one === 'string' || typeof other === 'string'
      ? totalOf(one).plus(totalOf(other)).toFixed()
      : Object.fromEntries(
          Object.entries(one).map(([zone, part]) => [
            zone,
            decimal(part)
              .plus(other[zone] ?? 0)
              .toFixed(),
          ]),
        );
  return readings.reduce((joined, reading) => {
    const sums = FIGURE_NAMES.flatMap((name) => {
      const [one, other] = [joined[name], reading[name]];
      return one !== undefined && other !== undefined && FIGURES[name].additive ? [[name, plus(one, other)]] : [];
    });
    return { ...joined, to: reading.to, ...Object.fromEntries(sums) };
  });
}

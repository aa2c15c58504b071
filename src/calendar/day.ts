import { memoByValue } from '../base/memo';

/** A calendar date as the number of days since 1970-01-01. It has no time zone, so no computer's zone can shift it. */
export type Day = number;

/** Both ends included. */
export interface Span {
  from: Day;
  to: Day;
}

export interface DateParts {
  year: number;
  /** 1 to 12. */
  month: number;
  dayOfMonth: number;
}

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

/** A month or a day past the end rolls over, as in `Date.UTC`. */
export function dayOf(year: number, month: number, dayOfMonth: number): Day {
  return Date.UTC(year, month - 1, dayOfMonth) / DAY_MS;
}

export const parseDay = memoByValue((iso: string): Day => Date.parse(iso) / DAY_MS);

export const formatDay = memoByValue((day: Day): string => new Date(day * DAY_MS).toISOString().slice(0, 10));

export const partsOf = memoByValue((day: Day): Readonly<DateParts> => {
  const date = new Date(day * DAY_MS);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, dayOfMonth: date.getUTCDate() };
});

/** 0 for Sunday to 6 for Saturday. */
export function weekdayOf(day: Day): number {
  return (day + 4) % 7;
}

export function daysIn({ from, to }: Span): number {
  return to - from + 1;
}

export function sharedDays(one: Span, other: Span): number {
  return Math.max(0, Math.min(one.to, other.to) - Math.max(one.from, other.from) + 1);
}

export function monthOf(day: Day): Span {
  const { year, month } = partsOf(day);
  return { from: dayOf(year, month, 1), to: dayOf(year, month + 1, 0) };
}

/** A day that the target month lacks becomes its last. */
export function addMonths(day: Day, months: number): Day {
  const { year, month, dayOfMonth } = partsOf(day);
  return Math.min(dayOf(year, month + months, dayOfMonth), dayOf(year, month + months + 1, 0));
}

/** The span cut at the start of each calendar month. */
export function splitByMonth({ from, to }: Span): Span[] {
  const spans: Span[] = [];
  for (let start = from; start <= to; start = monthOf(start).to + 1) {
    spans.push({ from: start, to: Math.min(to, monthOf(start).to) });
  }
  return spans;
}

/** 365 days, or 366 where they hold a 29 February. */
export function yearEndingOn(to: Day): Span {
  const { year } = partsOf(to);
  const holdsLeapDay = [year - 1, year].some((candidate) => {
    const endOfFebruary = dayOf(candidate, 3, 0);
    return partsOf(endOfFebruary).dayOfMonth === 29 && endOfFebruary <= to && endOfFebruary > to - 365;
  });
  return { from: to - (holdsLeapDay ? 365 : 364), to };
}

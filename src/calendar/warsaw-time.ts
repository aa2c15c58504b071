/**
 * Poland's clock by the EU rule in force since 1996. `Intl` gives the same answers (a test holds them together),
 * but is about a hundred times too slow to ask for every row of a meter file.
 */
import { memoByValue } from '../base/memo';
import { DAY_MS, dayOf, HOUR_MS, partsOf, weekdayOf, type Day } from './day';

export const WINTER_OFFSET_MS = HOUR_MS;
const SUMMER_OFFSET_MS = 2 * HOUR_MS;

function changeMs(year: number, month: number): number {
  const lastDay = dayOf(year, month + 1, 0);
  return (lastDay - weekdayOf(lastDay)) * DAY_MS + HOUR_MS;
}

/** The instants at which summer time starts and ends. */
export const summerTimeOf = memoByValue((year: number) => ({ fromMs: changeMs(year, 3), untilMs: changeMs(year, 10) }));

export function warsawOffsetMs(instantMs: number): number {
  const { fromMs, untilMs } = summerTimeOf(partsOf(Math.floor(instantMs / DAY_MS)).year);
  return instantMs >= fromMs && instantMs < untilMs ? SUMMER_OFFSET_MS : WINTER_OFFSET_MS;
}

export function warsawDayOf(instantMs: number): Day {
  return Math.floor((instantMs + warsawOffsetMs(instantMs)) / DAY_MS);
}

/** The hour, 0 to 23, that a wall clock in Warsaw shows. */
export function warsawHourOf(instantMs: number): number {
  return Math.floor((instantMs + warsawOffsetMs(instantMs)) / HOUR_MS) % 24;
}

/** The instant of a day's first midnight in Warsaw. */
export function warsawMidnightMs(day: Day): number {
  return day * DAY_MS - warsawOffsetMs(day * DAY_MS - SUMMER_OFFSET_MS);
}

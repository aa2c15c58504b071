import { memoByValue } from '../../../base/memo';
import { DAY_MS, type Day } from '../../../calendar/day';
import { warsawMidnightMs } from '../../../calendar/warsaw-time';

export const WINTER_OFFSET = 60;
export const SUMMER_OFFSET = 120;

/** The offset from UTC, in minutes, with which a Warsaw day begins. */
export const offsetAtMidnight = memoByValue((day: Day): number => (day * DAY_MS - warsawMidnightMs(day)) / 60_000);

export function changeOn(day: Day): 'spring' | 'autumn' | undefined {
  const shift = offsetAtMidnight(day + 1) - offsetAtMidnight(day);
  return shift === 0 ? undefined : shift > 0 ? 'spring' : 'autumn';
}

import { holidays } from '../../tariffs/national.json';
import { memoByValue } from '../base/memo';
import { dayOf, parseDay, partsOf, weekdayOf, type Day } from './day';

/** `sunday` stands for Sundays and public holidays alike. */
export const DAY_KINDS = ['working', 'saturday', 'sunday'] as const;
export type DayKind = (typeof DAY_KINDS)[number];

interface Holiday {
  date?: string;
  daysAfterEaster?: number;
  fromYear?: number;
  toYear?: number;
}

/** Gauss's rule, with the constants that hold from 1900 to 2099. */
function easterOf(year: number): Day {
  const toFullMoon = (19 * (year % 19) + 24) % 30;
  const toSunday = (2 * (year % 4) + 4 * (year % 7) + 6 * toFullMoon + 5) % 7;
  const weekEarlier = toSunday === 6 && (toFullMoon === 29 || (toFullMoon === 28 && year % 19 > 10));
  return dayOf(year, 3, 22 + toFullMoon + toSunday - (weekEarlier ? 7 : 0));
}

const holidaysOf = memoByValue((year: number): Set<Day> => {
  const days: Holiday[] = holidays.days;
  return new Set(
    days
      .filter(({ fromYear = year, toYear = year }) => fromYear <= year && year <= toYear)
      .map(({ date, daysAfterEaster = 0 }) => (date ? parseDay(`${year}-${date}`) : easterOf(year) + daysAfterEaster)),
  );
});

export const dayKindOf = memoByValue((day: Day): DayKind => {
  const weekday = weekdayOf(day);
  if (weekday === 0 || holidaysOf(partsOf(day).year).has(day)) return 'sunday';
  return weekday === 6 ? 'saturday' : 'working';
});

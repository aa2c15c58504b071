import { expect, test } from 'vitest';
import { FIRST_YEAR, LAST_YEAR } from '../base/fields';
import { formatDay, HOUR_MS, parseDay } from './day';
import { summerTimeOf, warsawDayOf, warsawHourOf, warsawMidnightMs } from './warsaw-time';

// Swedish dates read "2025-03-30 03".
const intl = new Intl.DateTimeFormat('sv-SE', {
  timeZone: 'Europe/Warsaw',
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
  hour: '2-digit',
  hourCycle: 'h23',
});
const disagrees = (ms: number) =>
  intl.format(ms) !== `${formatDay(warsawDayOf(ms))} ${String(warsawHourOf(ms)).padStart(2, '0')}`;

test('agrees with Intl in every hour of a leap year', () => {
  const hours = Array.from({ length: 366 * 24 }, (_, hour) => Date.UTC(2024, 0) + hour * HOUR_MS);
  expect(hours.filter(disagrees)).toEqual([]);
});

test('agrees with Intl on each side of every clock change that a document can name', () => {
  const years = Array.from({ length: LAST_YEAR - FIRST_YEAR + 1 }, (_, index) => summerTimeOf(FIRST_YEAR + index));
  const instants = years.flatMap(({ fromMs, untilMs }) => [fromMs - 1, fromMs, untilMs - 1, untilMs]);
  expect(instants.filter(disagrees)).toEqual([]);
});

test.each([
  ['2025-03-29', '2025-03-28T23:00Z', 24],
  ['2025-03-30', '2025-03-29T23:00Z', 23],
  ['2025-03-31', '2025-03-30T22:00Z', 24],
  ['2025-10-26', '2025-10-25T22:00Z', 25],
  ['2025-10-27', '2025-10-26T23:00Z', 24],
])('%s starts at %s and has %i hours', (date, start, hours) => {
  expect(warsawMidnightMs(parseDay(date))).toBe(Date.parse(start));
  expect(warsawMidnightMs(parseDay(date) + 1)).toBe(Date.parse(start) + hours * HOUR_MS);
});

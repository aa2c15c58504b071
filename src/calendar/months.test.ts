import { expect, test } from 'vitest';
import { daysIn, formatDay, parseDay, splitByMonth, yearEndingOn } from './day';
import { countMonths } from './months';

const span = (from: string, to: string) => ({ from: parseDay(from), to: parseDay(to) });

test.each([
  ['2025-03-01', '2025-03-31', '1'],
  ['2025-04-15', '2025-05-14', '1'],
  ['2025-04-15', '2025-05-13', '0 + 29/30'],
  ['2025-04-15', '2025-05-15', '1 + 1/31'],
  ['2025-01-20', '2025-02-10', '0 + 22/31'],
  ['2025-01-31', '2025-02-27', '1'],
  ['2025-01-31', '2025-02-28', '1 + 1/28'],
  ['2025-01-31', '2025-03-30', '2'],
  ['2024-01-31', '2024-02-27', '0 + 28/31'],
  ['2024-01-31', '2024-02-28', '1'],
  ['2024-02-01', '2024-02-28', '0 + 28/29'],
  ['2024-02-29', '2025-02-27', '12'],
  ['2025-06-10', '2025-06-10', '0 + 1/30'],
])('%s to %s is %s months', (from, to, expected) => {
  const { whole, extraDays, ofDays } = countMonths(span(from, to));
  expect(extraDays ? `${whole} + ${extraDays}/${ofDays}` : `${whole}`).toBe(expected);
});

test.each([
  ['2024-02-28', '2023-03-01', 365],
  ['2024-02-29', '2023-03-01', 366],
  ['2024-12-31', '2024-01-01', 366],
  ['2025-02-27', '2024-02-28', 366],
  ['2025-02-28', '2024-03-01', 365],
])('the year that ends on %s starts on %s and has %i days', (to, from, days) => {
  const year = yearEndingOn(parseDay(to));
  expect([formatDay(year.from), daysIn(year)]).toEqual([from, days]);
});

test('a span is cut at the start of each month', () => {
  expect(splitByMonth(span('2023-12-15', '2024-03-01'))).toEqual([
    span('2023-12-15', '2023-12-31'),
    span('2024-01-01', '2024-01-31'),
    span('2024-02-01', '2024-02-29'),
    span('2024-03-01', '2024-03-01'),
  ]);
});

import { expect, test } from 'vitest';
import { hoursOf, sameZoneHours } from './zone-schedule';

test.each([
  ['13-15', [13, 14]],
  ['22-1', [22, 23, 0]],
  ['22-24', [22, 23]],
  ['0-24', [...Array(24).keys()]],
])('%s holds the hours that start within it', (range, hours) => {
  expect(hoursOf(range)).toEqual(hours);
});

test('tables are the same when their hours are, however they are written', () => {
  const table = (day: string[], night: string[]) => ({ zones: ['day', 'night'], periods: [{ hours: { day, night } }] });
  expect(sameZoneHours(table(['6-22'], ['22-6']), table(['6-12', '12-22'], ['0-6', '22-24']))).toBe(true);
  expect(sameZoneHours(table(['6-22'], ['22-6']), table(['6-21'], ['21-6']))).toBe(false);
});

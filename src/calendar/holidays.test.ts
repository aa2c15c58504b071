import { expect, test } from 'vitest';
import { formatDay, parseDay, weekdayOf } from './day';
import { dayKindOf } from './holidays';

test('the holidays of 2025, none of which is a Sunday', () => {
  const year = Array.from({ length: 365 }, (_, index) => parseDay('2025-01-01') + index);
  const holidays = year.filter((day) => dayKindOf(day) === 'sunday' && weekdayOf(day) !== 0);
  expect(holidays.map((day) => formatDay(day).slice(5)).join(' ')).toBe(
    '01-01 01-06 04-21 05-01 05-03 06-19 08-15 11-01 11-11 12-24 12-25 12-26',
  );
});

test.each([
  ['2025-06-06', 'working', 'a Friday'],
  ['2025-06-07', 'saturday', 'a Saturday'],
  ['2025-06-08', 'sunday', 'a Sunday'],
  ['2025-05-03', 'sunday', 'a holiday on a Saturday'],
  ['2025-04-18', 'working', 'Good Friday'],
  ['2010-01-06', 'working', 'Epiphany before 2011'],
  ['2011-01-06', 'sunday', 'Epiphany from 2011'],
  ['2024-12-24', 'working', 'Christmas Eve before 2025'],
  ['2025-12-24', 'sunday', 'Christmas Eve from 2025'],
  ['2018-11-12', 'sunday', 'the centenary of independence'],
  ['2019-11-12', 'working', 'a year after it'],
  ['2008-03-24', 'sunday', 'an early Easter Monday'],
  ['2038-04-26', 'sunday', 'the latest Easter Monday'],
  ['2049-04-19', 'sunday', 'Easter Monday under one of Gauss’s exceptions'],
  ['2076-04-20', 'sunday', 'Easter Monday under the other'],
  ['2026-06-04', 'sunday', 'Corpus Christi'],
])('%s counts as %s: %s', (date, kind) => {
  expect(dayKindOf(parseDay(date))).toBe(kind);
});

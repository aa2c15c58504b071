import { expect, test } from 'vitest';
import { decimal, ONE, toGrosz } from './decimal';
import { inRange } from './range';

test.each([
  ['1.004999', '1.00'],
  ['1.005', '1.01'],
  ['2.675', '2.68'],
  ['0.125', '0.13'],
])('%s zł rounds half up to %s', (value, rounded) => {
  expect(toGrosz(decimal(value)).toFixed(2)).toBe(rounded);
});

test('a third of 0.045 zł rounds as 0.015 does', () => {
  expect(toGrosz(ONE.div(3).times('0.045')).toFixed(2)).toBe('0.02');
});

test.each([
  [{ over: '500' }, false],
  [{ from: '500' }, true],
  [{ under: '500' }, false],
  [{ upTo: '500' }, true],
  [{}, true],
])('500, even as three thirds of it, is in %j: %s', (range, holds) => {
  expect(inRange(decimal(500), range)).toBe(holds);
  expect(inRange(ONE.div(3).times(1500), range)).toBe(holds);
});

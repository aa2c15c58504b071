import fc from 'fast-check';
import { expect, test } from 'vitest';
import { curveOf, dailyCurveOf } from '../billing/testing/curves';
import { missingIntervals } from './curve';
import { fillGaps } from './fill-gaps';
import { randomCurve } from './testing/random-curve';

test('a gap takes the mean of the four nearest days of its kind', () => {
  // From Monday 13 January; the gaps are a Wednesday and the second Sunday.
  const curve = fillGaps(dailyCurveOf('2025-01-13', [10, 20, NaN, 30, 40, 5, 2, 90, 90, 90, 90, 90, 5, NaN, 90]));
  expect([curve.import[2], curve.import[13], curve.filledIntervals]).toEqual([25e6, 2e6, 2]);
});

test('hours are matched by the wall clock, across its change', () => {
  const kWAt = ({ hour }: { hour: number }) => hour + 1;
  const gappy = curveOf('2025-10-19', 9, (at) => (at.date === '2025-10-26' ? NaN : kWAt(at)));
  expect(fillGaps(gappy)).toEqual({ ...curveOf('2025-10-19', 9, kWAt), filledIntervals: 100 });
});

test('filling leaves no gap, changes no measured figure and makes no new peak', () => {
  const recipes = fc.record({
    days: fc.integer({ min: 1, max: 9 }),
    stepMinutes: fc.constantFrom(15, 60, 1440),
    seed: fc.nat(),
    gapChance: fc.constantFrom(0, 0.1, 0.95),
  });
  const property = fc.property(recipes, (recipe) => {
    const curve = randomCurve({ ...recipe, from: '2025-03-27', series: ['import', 'export'] });
    const filled = fillGaps(curve);
    expect(filled.filledIntervals ?? 0).toBe(missingIntervals(curve));
    expect([...filled.import, ...filled.export!].every(Number.isInteger)).toBe(true);
    expect(curve.import.every((value, index) => Number.isNaN(value) || value === filled.import[index])).toBe(true);
    expect(Math.max(...filled.import)).toBe(Math.max(...curve.import.filter((value) => !Number.isNaN(value))));
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

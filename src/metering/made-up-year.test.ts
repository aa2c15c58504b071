import { expect, test } from 'vitest';
import { summaryOf } from './curve-summary';
import { LOAD_SHAPES } from './load-shapes';
import { madeUpYear } from './made-up-year';

const office = { year: 2025, shape: LOAD_SHAPES.office, annualKWh: '120000' };

test.each([
  ['office', '120000', '60'],
  ['round-the-clock', '800000', '100'],
  ['charging', '40000', '150'],
  ['home', '2500.5', '6'],
] as const)('a year of the %s shape meets its energy and its peak', (name, annualKWh, peakKW) => {
  const curve = madeUpYear({ year: 2024, shape: LOAD_SHAPES[name], annualKWh, peakKW });
  const summary = summaryOf(curve);
  expect([curve.madeUp, curve.import.length, summary.months.length, summary.totals.import]).toEqual([
    true,
    366 * 96,
    12,
    annualKWh,
  ]);
  expect(Number(summary.peakKW)).toBeCloseTo(Number(peakKW), 2);
});

test('it follows the shape', () => {
  const { import: values } = madeUpYear(office);
  const [holidayNoon, workingNight, workingNoon] = [48, 96 + 8, 96 + 48].map((index) => values[index]!);
  expect(workingNoon).toBeGreaterThan(2 * Math.max(holidayNoon!, workingNight!));
});

test('the seed alone decides it', () => {
  const peakWith = (seed: number) => summaryOf(madeUpYear({ ...office, seed })).peakKW;
  expect(peakWith(7)).toBe(peakWith(7));
  expect(peakWith(7)).not.toBe(peakWith(8));
});

test('a peak too low for the energy is raised', () => {
  const { totals, peakKW } = summaryOf(madeUpYear({ ...office, peakKW: '5' }));
  expect(totals.import).toBe('120000');
  expect(Number(peakKW)).toBeCloseTo(120000 / 8760, 1);
});

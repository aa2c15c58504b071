import { describe, expect, test } from 'vitest';
import { curveOf, dailyCurveOf } from '../../billing/testing/curves';
import { formatDay, parseDay } from '../../calendar/day';
import { spanOf, type Curve } from '../curve';
import { hourlyLoadOf } from '../hourly-load';
import { bandOf, busiestHour, hourGridOf, meanByHour, scaleOf, scaleUpTo } from './hour-grid';
import { drawnEnergies, highestOf, highestPowers } from './over-time';
import { splitByYear } from './periods';
import { typicalDayOf } from './typical-day';

const gridOf = (curve: Curve) => hourGridOf(curve, spanOf(curve));

describe('the grid of days and hours', () => {
  test('has no 02:00 in spring, and the mean of both in autumn', () => {
    expect(gridOf(curveOf('2026-03-29', 1, ({ hour }) => hour))[0]!.hours.slice(0, 4)).toEqual([0, 1, undefined, 3]);
    expect(gridOf(curveOf('2026-10-25', 1, ({ index }) => index, 60))[0]!.hours.slice(0, 4)).toEqual([0, 1, 2.5, 4]);
  });

  test('shows a missing quarter as a gap, but not the time before the data', () => {
    const curve = curveOf('2026-06-01', 1, ({ index }) => (index < 5 || index === 9 ? NaN : 8));
    expect(gridOf(curve)[0]!.hours.slice(0, 4)).toEqual([undefined, 8, 'gap', 8]);
  });

  test('leaves gaps out of the means', () => {
    const curve = curveOf('2026-06-01', 2, ({ index, hour }) => (index === 5 ? NaN : hour === 5 ? 30 : 20), 60);
    expect(busiestHour(meanByHour(gridOf(curve)))).toEqual({ hour: 5, kW: 30 });
    expect(busiestHour(meanByHour(gridOf(curveOf('2026-06-01', 1, () => 0))))).toBeUndefined();
  });

  test('is scaled to its usual hours, with a spike in the last band', () => {
    const scale = scaleOf(gridOf(curveOf('2026-06-01', 30, ({ index, hour }) => (index === 7 ? 5000 : hour), 60)));
    expect(scale).toEqual({ stepKW: 5, bands: 5 });
    expect([0, 4.9, 5, 5000].map((kW) => bandOf(kW, scale))).toEqual([0, 0, 1, 4]);
  });

  test.each([
    [1.3, 0.2, 7],
    [70, 10, 7],
    [71, 15, 5],
    [4000, 1000, 4],
  ])('reaches %d kW in steps of %d', (kW, stepKW, bands) => {
    expect(scaleUpTo(kW, 7)).toEqual({ stepKW, bands });
  });
});

describe('figures over time', () => {
  test('a day’s power is its highest quarter, and a day with no data has none', () => {
    const curve = curveOf('2026-06-01', 3, ({ date, index }) => (date === '2026-06-02' ? NaN : index === 200 ? 80 : 8));
    const powers = highestPowers(curve, spanOf(curve));
    expect(powers.map(({ value }) => value?.toFixed())).toEqual(['8', undefined, '80']);
    expect(formatDay(highestOf(powers)!.part.from)).toBe('2026-06-03');
  });

  test('a long span goes by months', () => {
    const curve = dailyCurveOf('2024-01-31', Array(500).fill(2));
    const energies = drawnEnergies(curve, spanOf(curve)).map(({ value }) => value?.toFixed());
    expect(energies.slice(0, 3)).toEqual(['2', '58', '62']);
  });

  test('years are cut at New Year', () => {
    const years = splitByYear({ from: parseDay('2024-12-31'), to: parseDay('2026-01-01') });
    expect(years.map(({ from, to }) => to - from + 1)).toEqual([1, 365, 1]);
  });
});

describe('a typical day', () => {
  const table = { zones: ['day', 'night'], periods: [{ hours: { day: ['6-22'], night: ['22-6'] } }] };
  // Friday in winter time, a weekend, and Monday in summer time.
  const curve = curveOf('2026-03-27', 4, ({ date }) => (date === '2026-03-28' || date === '2026-03-29' ? 2 : 10));
  const typical = (kind: 'working' | 'off', zoning: object, of = curve) =>
    typicalDayOf(hourlyLoadOf(of), spanOf(of), kind, { table, clock: 'local', netted: false, ...zoning });

  test('splits an hour that summer time moves to another zone', () => {
    expect(typical('working', { clock: 'winter' })!.zoneKW.slice(5, 8)).toEqual([
      [0, 10],
      [5, 5],
      [10, 0],
    ]);
    expect(typical('working', {})).toMatchObject({ days: 2, shares: [16 / 24, 8 / 24] });
  });

  test('keeps days off apart, and is absent where there are none', () => {
    expect(typical('off', { table: undefined })).toMatchObject({ days: 2, totalKW: Array(24).fill(2), shares: [1] });
    expect(
      typical(
        'off',
        {},
        curveOf('2026-03-27', 1, () => 1),
      ),
    ).toBeUndefined();
  });

  test('is netted for a prosumer', () => {
    const prosumer = { ...curve, export: curve.import.map((value) => value / 2) };
    expect(typical('working', { netted: true }, prosumer)!.totalKW[12]).toBe(5);
  });
});

import { expect, test } from 'vitest';
import { price } from '../../../billing/price-scenario';
import { curveOf } from '../../../billing/testing/curves';
import { prepared } from '../../../billing/testing/scenarios';
import { formatDay } from '../../../calendar/day';
import { spanOf, type Curve } from '../../../metering/curve';
import { drawnPartsOf } from '../../../metering/views/periods';
import { classedMonthsOf, highestPeaksIn, overrunsOf, overrunTotals } from './billed-figures';
import { heatPathsOf } from './heat-paths';

function billed(curve: Curve, input: object = {}) {
  const ready = prepared({
    version: 1,
    tariff: 'pge-2026',
    group: 'C21',
    site: { contractedKW: '50' },
    curve,
    ...input,
  });
  const { bills } = price(ready);
  return { bills, classed: classedMonthsOf(ready, curve, bills) };
}

test('only the charged hours are listed, by date, and marked by each day’s highest', () => {
  // Two hours over 50 kW on each of six days, each higher than the last: the first day's two are not charged.
  const curve = curveOf('2026-06-01', 6, ({ date, hour }) => (hour < 2 ? 50 + 2 * Number(date.slice(-1)) + hour : 10));
  const { bills } = billed(curve);
  const months = overrunsOf(bills);
  expect(months[0]!.peaks.map(({ excessKW }) => excessKW.toNumber())).toEqual([4, 5, 6, 7, 8, 9, 10, 11, 12, 13]);
  expect(overrunTotals(months)).toEqual({
    hours: 10,
    amount: bills[0]!.lines.find(({ charge }) => charge === 'overrun')!.amount,
  });
  expect(highestPeaksIn(months, drawnPartsOf(spanOf(curve))).map(({ kW }) => kW.toNumber())).toEqual([
    55, 57, 59, 61, 63,
  ]);
});

const flatThenPeaky = curveOf('2026-06-01', 7, ({ date, hour }) =>
  date === '2026-06-03' ? 0 : date === '2026-06-02' && hour === 12 ? 400 : 10,
);

test('the calendar has the classes that the bill has, on working days with energy', () => {
  const { bills, classed } = billed(flatThenPeaky);
  // 4 June is Corpus Christi.
  expect(classed[0]!.days.map(({ day, capacityClass }) => `${formatDay(day)} ${capacityClass}`)).toEqual([
    '2026-06-01 K1',
    '2026-06-02 K4',
    '2026-06-05 K1',
  ]);
  expect(bills[0]!.lines.flatMap(({ capacityClass }) => capacityClass ?? [])).toEqual(['K1', 'K4']);
});

test('the classes follow the day of the rates, and a household has none', () => {
  const [month] = billed(flatThenPeaky, { tariff: 'legionowo-2023', group: 'B21', ratesAsOf: '2023-10-01' }).classed;
  expect(month).toMatchObject({ period: 'ten-days', days: Array(3).fill({ capacityClass: 'K4' }) });
  expect(billed(flatThenPeaky, { group: 'G11', site: {} }).classed).toEqual([]);
});

test('neighbouring days of one band are one rectangle, and a gap is a stripe', () => {
  const days = [1, 4, 15, 'gap' as const, undefined, 99].map((cell, index) => ({ day: 100 + index, hours: [cell] }));
  expect(heatPathsOf(days, 98, { stepKW: 10, bands: 2 })).toEqual({
    bands: ['M2 0h2v1H2z', 'M4 0h1v1H4zM7 0h1v1H7z'],
    gaps: 'M5 0.25h1v0.5H5z',
  });
});

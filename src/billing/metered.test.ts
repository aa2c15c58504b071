import { describe, expect, test } from 'vitest';
import { formatDay } from '../calendar/day';
import { curveOf, dailyCurveOf, type Moment } from './testing/curves';
import { testLines } from './testing/line-table';
import { blonie, esv8, legionowo, noticesOf, pge, priced, skawina, tauron, zut, type Input } from './testing/scenarios';

const KW = { contractedKW: 100 };
const metered = (input: Input, ...curve: Parameters<typeof curveOf>): Input => ({ ...input, curve: curveOf(...curve) });
const billsOf = (input: Input) =>
  priced(input).bills.map(({ span, kWh }) => `${formatDay(span.from)} ${formatDay(span.to)} ${kWh}`);

describe('the bills of a curve', () => {
  test.each([
    ['one a calendar month', '2025-05-30', 4, ['2025-05-30 2025-05-31 48', '2025-06-01 2025-06-02 48']],
    ['a day of 23 hours', '2025-03-30', 1, ['2025-03-30 2025-03-30 23']],
    ['a day of 25 hours', '2025-10-26', 1, ['2025-10-26 2025-10-26 25']],
    ['a leap day', '2024-02-01', 29, ['2024-02-01 2024-02-29 696']],
  ])('%s', (_about, from, days, bills) => {
    expect(billsOf(metered(pge('G11', {}), from, days, () => 1))).toEqual(bills);
  });

  test('each runs from its first to its last day with data, and a month with none has no bill', () => {
    const input = metered(
      pge('G11', {}),
      '2025-05-01',
      92,
      ({ date }) => (['2025-05-10', '2025-05-12', '2025-07-31'].includes(date) ? 1 : NaN),
      60,
    );
    expect(billsOf(input)).toEqual(['2025-05-10 2025-05-12 48', '2025-07-31 2025-07-31 24']);
    expect(noticesOf(input)).toContain('meter-gaps');
  });
});

/** The zone that the hour starting at a Warsaw wall-clock time is billed in. */
function zoneOf(input: Input, time: string): string | undefined {
  const [date = '', at] = time.split(' ');
  const { bills } = priced(metered(input, date, 1, ({ hour }) => Number(hour === Number(at))));
  return bills[0]!.lines.find(({ charge, quantity }) => charge === 'network-variable' && quantity.value.gt(0))?.zone;
}

const LOCAL = { ...KW, zoneClock: 'local' };

test.each<[string, string, string, Input]>([
  ['2025-01-15 5', 'night', 'in winter', esv8('C22b', KW)],
  ['2025-01-15 6', 'day', 'in winter', esv8('C22b', KW)],
  ['2025-07-15 6', 'night', 'on the winter clock', esv8('C22b', KW)],
  ['2025-07-15 7', 'day', 'on the winter clock', esv8('C22b', KW)],
  ['2025-07-15 21', 'day', 'on the winter clock', esv8('C22b', KW)],
  ['2025-07-15 22', 'night', 'on the winter clock', esv8('C22b', KW)],
  ['2025-07-15 6', 'day', 'on the local clock', esv8('C22b', LOCAL)],
  ['2025-07-15 21', 'night', 'on the local clock', esv8('C22b', LOCAL)],
  ['2025-03-30 6', 'night', 'just after the clock went forward', esv8('C22b', KW)],
  ['2025-03-30 6', 'day', 'the same on the local clock', esv8('C22b', LOCAL)],
  ['2025-10-26 5', 'night', 'just after it went back', esv8('C22b', LOCAL)],
  ['2025-10-26 6', 'day', 'just after it went back', esv8('C22b', KW)],
  ['2025-06-18 10', 'morning-peak', 'on a working day', esv8('C33', KW)],
  ['2025-06-19 10', 'rest', 'on Corpus Christi', esv8('C33', KW)],
  ['2025-06-21 10', 'rest', 'on a Saturday', esv8('C33', KW)],
  ['2025-06-19 10', 'day', 'in a group that knows no days off', esv8('C22b', KW)],
  [
    '2024-12-24 10',
    'morning-peak',
    'holidays being those of the data',
    { ...esv8('C33', KW), ratesAsOf: '2025-12-24' },
  ],
  ['2026-06-13 12', 'day', 'Saturday being apart from Sunday', pge('G12n', {})],
  ['2026-06-14 12', 'night', 'Saturday being apart from Sunday', pge('G12n', {})],
  ['2026-06-15 0', 'night', 'it being still Sunday on the winter clock', pge('G12n', {})],
  ['2026-06-15 0', 'day', 'it being Monday on the local clock', pge('G12n', { zoneClock: 'local' })],
  ['2007-07-16 8', 'peak', 'the 2006 tariff following the clock change', zut('C22', KW)],
  ['2007-07-16 8', 'off-peak', 'unless told otherwise', zut('C22', { ...KW, zoneClock: 'winter' })],
  ['2007-02-28 16', 'peak', 'in February', zut('C22', KW)],
  ['2007-03-01 16', 'off-peak', 'in March', zut('C22', KW)],
])('%s:00 is %s, %s', (time, zone, _about, input) => {
  expect(zoneOf(input, time)).toBe(zone);
});

testLines('rates by the kind of day', 'network-variable', [
  [
    'a Friday and a Saturday in winter',
    metered(tauron('G13s', {}), '2026-01-09', 2, ({ date }) => (date === '2026-01-09' ? 1 : 2)),
    ...['9 × 0.3332 = 3.00', '18 × 0.196 = 3.53'],
    ...['5 × 0.1999 = 1.00', '10 × 0.12 = 1.20'],
    '30 × 0.1094 = 3.28',
  ],
]);

/** The first twelve hours of a day peak at 101 to 112 kW, each for one quarter. */
const twelvePeaks = ({ hour, minute }: Moment) => (hour < 12 && minute === 30 ? 101 + hour : 50);

testLines('an overrun from a curve', 'overrun', [
  ['none at the contracted power', metered(blonie('B21', KW), '2025-06-02', 1, () => 100)],
  ['the ten largest hours', metered(blonie('B21', KW), '2025-06-02', 1, twelvePeaks), '75 × 15.79 = 1184.25'],
  [
    'ten in each month',
    metered(blonie('B21', KW), '2025-05-31', 2, twelvePeaks),
    '75 × 15.79 = 1184.25',
    '75 × 15.79 = 1184.25',
  ],
  [
    'fewer where there are fewer',
    metered(blonie('B21', { contractedKW: 109 }), '2025-06-02', 1, twelvePeaks),
    '6 × 15.79 = 94.74',
  ],
  [
    'an hour counts once, by its highest quarter',
    metered(blonie('B21', KW), '2025-06-02', 1, ({ index }) => [104, 108, 102][index] ?? 0),
    '8 × 15.79 = 126.32',
  ],
  [
    'the hour that the clock repeats counts twice',
    metered(blonie('B21', KW), '2025-10-26', 1, ({ hour }) => (hour === 2 ? 105 : 0)),
    '10 × 15.79 = 157.90',
  ],
  [
    'hourly means',
    metered(blonie('B21', KW), '2025-06-02', 1, ({ hour }) => (hour === 9 ? 103 : 0), 60),
    '3 × 15.79 = 47.37',
  ],
  [
    'with a transformer’s losses',
    metered(blonie('B21', { ...KW, lossPercent: 3 }), '2025-06-02', 1, () => 98),
    '9.4 × 15.79 = 148.43',
  ],
  [
    '2006: every hour, at twice the rate',
    metered(zut('C22', KW), '2006-11-02', 1, twelvePeaks),
    '78 × 17.58 = 1371.24',
  ],
]);

function classesOf(input: Input): string[] {
  const lines = priced(input).bills.flatMap((bill) => bill.lines.filter(({ charge }) => charge === 'capacity'));
  return lines.map(({ capacityClass = 'no class', quantity }) => `${capacityClass} ${quantity.value}`);
}

const byDayAndNight =
  (dayKW: number, nightKW: number) =>
  ({ hour }: Moment) =>
    hour >= 7 && hour < 22 ? dayKW : nightKW;

describe('capacity classes', () => {
  test.each([
    [90, 100, 'K1 1350'],
    [104.999, 100, 'K1 1574.985'],
    [105, 100, 'K2 1575'],
    [109.999, 100, 'K2 1649.985'],
    [110, 100, 'K3 1650'],
    [114.999, 100, 'K3 1724.985'],
    [115, 100, 'K4 1725'],
    [10, 0, 'K4 150'],
  ])('%d kW from 7:00 to 22:00 local time and %d kW otherwise is %s', (dayKW, nightKW, line) => {
    expect(classesOf(metered(blonie('B21', KW), '2025-06-02', 1, byDayAndNight(dayKW, nightKW)))).toEqual([line]);
  });

  test('days off neither pay nor count towards the class', () => {
    const load = (moment: Moment) => (moment.date === '2022-06-03' ? 10 : byDayAndNight(99, 0)(moment));
    expect(classesOf(metered(blonie('B21', KW), '2022-06-03', 3, load))).toEqual(['K1 150']);
  });

  // March 2025 has 21 working days: 6, 8 and 7 in its thirds. An even 10 kW, but for one day's 21 kW, has
  // Δ = 110% on that day, 11 ÷ 60, 80 or 70 in its third, and 11 ÷ 210 = 5.2% in the month.
  const march = (input: Input, ratesAsOf: string, busyDate: string) =>
    metered(
      { ...input, ratesAsOf },
      '2025-03-01',
      31,
      (moment) => (moment.date === busyDate ? byDayAndNight(21, 10)(moment) : 10),
      60,
    );
  const b21 = legionowo('B21', KW);

  test.each<[string, Input, string[]]>([
    ['none at medium voltage in 2021', march(b21, '2021-12-31', '2025-03-10'), ['no class 3315']],
    ['by the month from 2022', march(b21, '2022-01-01', '2025-03-10'), ['K2 3315']],
    ['and to its end', march(b21, '2022-12-31', '2025-03-10'), ['K2 3315']],
    ['by ten days from 2023: the 10th', march(b21, '2023-01-01', '2025-03-10'), ['K1 2250', 'K4 1065']],
    ['the 11th', march(b21, '2024-12-31', '2025-03-11'), ['K1 1950', 'K3 1365']],
    ['the 20th', march(b21, '2024-12-31', '2025-03-20'), ['K1 1950', 'K3 1365']],
    ['the 21st', march(b21, '2024-12-31', '2025-03-21'), ['K1 2100', 'K4 1215']],
    ['the 31st', march(b21, '2024-12-31', '2025-03-31'), ['K1 2100', 'K4 1215']],
    ['by the day from 2025', march(b21, '2025-01-01', '2025-03-10'), ['K1 3000', 'K4 315']],
    ['none at low voltage in 2024', march(legionowo('C21', KW), '2024-12-31', '2025-03-10'), ['no class 3315']],
    ['at low voltage from 2025', march(legionowo('C21', KW), '2025-01-01', '2025-03-10'), ['K1 3000', 'K4 315']],
    [
      'a given class overrides them',
      march(legionowo('B21', { ...KW, capacityClass: 'K3' }), '2025-01-01', '2025-03-10'),
      ['K3 3315'],
    ],
  ])('%s', (_about, input, lines) => {
    expect(classesOf(input)).toEqual(lines);
  });
});

/** 100 kW drawn all Monday. Export is 400 kW for a quarter at 10:00, and 300 kW for the hour from 12:00. */
function exporting(site: object): Input {
  const series = (kWAt: (at: Moment) => number) => curveOf('2025-06-02', 1, kWAt).import;
  const exported = series(({ hour, minute }) => (hour === 12 ? 300 : hour === 10 && minute === 0 ? 400 : 0));
  const curve = {
    ...curveOf('2025-06-02', 1, () => 100),
    export: exported,
    inductive: series(() => 40),
    capacitive: series(() => 1),
  };
  return { ...blonie('B21', { contractedKW: 99, ...site }), curve };
}
const PROSUMER = { prosumer: true };

testLines('export', 'network-variable', [
  ['is ignored at an ordinary site', exporting({}), '2.4 × 66.6 = 159.84'],
  ['is netted within each of a prosumer’s hours, and no further', exporting(PROSUMER), '2.2 × 66.6 = 146.52'],
  ['is netted before losses', exporting({ ...PROSUMER, lossPercent: 10 }), '2.42 × 66.6 = 161.17'],
  ['is what a storage site returns', exporting({ use: 'storage' }), '2 × 66.6 = 133.20'],
  ['and counts once if it is a prosumer too', exporting({ ...PROSUMER, use: 'storage' }), '2 × 66.6 = 133.20'],
]);

test('a prosumer’s capacity hours, overrun and reactive energy take the raw import', () => {
  const quantities = priced(exporting(PROSUMER)).bills[0]!.lines.map(({ charge, quantity }) => [
    charge,
    quantity.value.toString(),
  ]);
  const byCharge = Object.fromEntries(quantities);
  expect(byCharge).toMatchObject({
    quality: '2.2',
    renewables: '2.2',
    capacity: '1500',
    overrun: '10',
    'reactive-capacitive': '0.024',
  });
  expect(byCharge).not.toHaveProperty('reactive-inductive');
});

testLines('the freeze on a curve', 'network-variable', [
  [
    'the limit runs out in the second month',
    metered(skawina('G11', { freeze: { limitKWh: 3000, usedKWh: 2700 } }), '2023-11-30', 2, () => 10),
    ...['240 × 0.2288 = 54.91', '60 × 0.2288 = 13.73', '180 × 0.3076 = 55.37'],
  ],
]);

describe('daily data', () => {
  const daily = (input: Input) => ({ ...input, curve: dailyCurveOf('2025-06-06', [240, 480]) });

  test('is spread by the load shape, in class K4 and with no demand', () => {
    const { estimated, bills } = priced(daily(esv8('C22b', { contractedKW: 17, loadShape: 'round-the-clock' })));
    const lines = bills[0]!.lines.filter(({ charge }) => ['network-variable', 'capacity', 'overrun'].includes(charge));
    expect(lines.map((line) => `${line.zone ?? line.capacityClass} ${line.quantity.value}`)).toEqual([
      'day 450',
      'night 270',
      'K4 150',
    ]);
    expect(estimated).toBe(true);
  });

  test('is exact where no hour matters', () => {
    expect(priced(daily(pge('G11', {}))).estimated).toBe(false);
  });
});

import { expect, test } from 'vitest';
import { amounts, ESV8, price, refusal, ZUT } from './testing/price';

const march = { from: '2025-03-01', to: '2025-03-31' };
const april = { from: '2025-04-01', to: '2025-04-30' };
const may = { from: '2025-05-01', to: '2025-05-31' };
const june = { from: '2025-06-01', to: '2025-06-30' };
const july = { from: '2025-07-01', to: '2025-07-31' };
const during = (periods: object[], figures: object) => ({
  readings: periods.map((dates) => ({ ...dates, ...figures })),
});

// Each kWh of C11 costs 0.2812 + 0.0321 + 0.0035 + 0.0030 = 0.3198 zł.
const small = { group: 'C11', site: { contractedKW: 10, annualKWh: 12_000 }, ...during([april], { kWh: 1500 }) };
const misread = { ...small, correctReadings: [{ ...april, kWh: 1000 }] };
const reference = { ...march, kWh: 620 };

const large = { group: 'C21', site: { contractedKW: 50, connectionKW: 60 } };
const figures = { kWh: 3000, capacityHoursKWh: 2000 };
const zoned = { ...large, group: 'C22b' };
const byZone = { ...figures, kWh: { day: 2000, night: 1000 } };
const ownMeter = { ownMeter: true };

const november = { from: '2006-11-01', to: '2006-11-30' };
const of2006 = { group: 'C11', site: { contractedKW: 10, buysEnergy: true }, ...during([november], { kWh: 1500 }) };

test('takes back the lines that change, and charges them anew', async () => {
  expect(await amounts(ESV8, 'correction', misread)).toBe(
    '-421.80 + -48.15 + -5.25 + -4.50 + 281.20 + 32.10 + 3.50 + 3.00',
  );
});

test('VAT is the difference between the two invoices: 91.22 − 128.00', async () => {
  const { net, vat, gross, notices } = await price(ESV8, 'correction', misread);
  expect([net, vat, gross].map((total) => total.toFixed(2))).toEqual(['-159.90', '-36.78', '-196.68']);
  expect(notices.map(({ code }) => code)).toEqual(['overpaid']);
});

test.each<[string, object, string, string]>([
  ['a meter that read 50% high', { ...small, errorPercent: 50 }, '-159.90', '2.4.4'],
  ['a meter that read 25% low', { ...small, errorPercent: -25 }, '159.90', '2.4.4'],
  [
    'half of 3000 × 0.2677, of 2000 × 0.1412, and all of a 20 kW overrun',
    { ...large, ...during([april], { ...figures, maxDemandKW: 52 }), errorPercent: 100 },
    '-1006.35',
    '2.4.4',
  ],
  ['20 kWh a day before', { ...small, reference }, '-287.82', '2.4.5'],
  ['20 kWh a day after', { ...small, reference: { ...reference, ...may } }, '-287.82', '2.4.6'],
  [
    'half as much again for the season',
    { ...small, reference: { ...reference, seasonPercent: 150 } },
    '-191.88',
    '2.4.5',
  ],
  [
    'an own meter, for three months: 191.88 + 198.27 + 191.88',
    { ...small, ...ownMeter, ...during([april, may, june], { kWh: 0 }), reference },
    '582.03',
    '2.4.5',
  ],
  [
    'an own meter, for longer',
    { ...small, ...ownMeter, ...during([april, may, june, july], { kWh: 0 }), reference },
    '780.30',
    '2.3.17',
  ],
  [
    'a third of the energy moves to the night',
    {
      ...zoned,
      ...during([april], { ...figures, kWh: { day: 3000, night: 0 } }),
      zonesUnknown: true,
      reference: { ...march, kWh: { day: 4000, night: 2000 } },
    },
    '-130.80',
    '2.3.20',
  ],
  [
    'the connection power as the demand: 4 × 10 × 10 × 23.18',
    { ...large, ...ownMeter, ...during([april, may, june, july], figures), demandUnknown: true },
    '9272.00',
    '2.3.18',
  ],
  [
    'a one-zone group in the place of lost zones: 2 × (687.30 − 618.00)',
    { ...zoned, ...ownMeter, ...during([april, may], byZone), correctGroup: 'C21' },
    '138.60',
    '2.3.19',
  ],
])('%s', async (_, fields, expected, clause) => {
  const { net, lines } = await price(ESV8, 'correction', fields);
  expect(net.toFixed(2)).toBe(expected);
  expect(lines[0]?.clause?.split(', ')[0]).toBe(clause);
});

test('2006: 500 kWh at 0.2311 + 0.1308', async () => {
  expect((await price(ZUT, 'correction', { ...of2006, errorPercent: 50 })).net.toFixed(2)).toBe('-180.95');
});

test.each<[string, object, string]>([
  [ESV8, small, ': one-required'],
  [ESV8, { ...misread, errorPercent: 5 }, 'errorPercent: only-one-of'],
  [ESV8, { ...small, correctReadings: [{ ...may, kWh: 1 }] }, 'correctReadings[0]: other-periods'],
  [
    ESV8,
    { ...large, ...during([april], figures), correctReadings: [{ ...april, kWh: 1 }] },
    'correctReadings[0].capacityHoursKWh: more-than-all-energy',
  ],
  [ESV8, { ...small, reference: { ...april, kWh: 1 } }, 'reference.from: overlap'],
  [
    ESV8,
    { ...zoned, ...during([april], byZone), reference: { ...march, kWh: { peak: 1 } } },
    'reference.kWh: wrong-zones',
  ],
  [ESV8, { ...large, ...during([april], figures), demandUnknown: true }, 'demandUnknown: only-with'],
  [
    ESV8,
    { ...large, ...ownMeter, ...during([april, may, june], figures), demandUnknown: true },
    'demandUnknown: fault-too-short',
  ],
  [ESV8, { ...zoned, ...ownMeter, ...during([april], byZone), correctGroup: 'C21' }, 'correctGroup: fault-too-short'],
  [ZUT, { ...of2006, errorPercent: -25 }, 'fee: overcharge-only'],
  [ZUT, { ...of2006, ...ownMeter, errorPercent: 50 }, 'ownMeter: not-in-tariff'],
])('refuses %s %j', async (tariff, fields, expected) => {
  expect(await refusal(tariff, 'correction', fields)).toBe(expected);
});

import { expect, test } from 'vitest';
import { testLines } from './testing/line-table';
import {
  blonie,
  chargesOf,
  enea,
  energa,
  esv8,
  legionowo,
  month,
  period,
  pge,
  skawina,
  sochaczew,
  zut,
} from './testing/scenarios';

const KW = { contractedKW: 100 };
const june = (reading: object = {}) => month('2025-06', reading);

const storage = (reading: object) =>
  esv8('C22b', { ...KW, use: 'storage' }, june({ kWh: { day: 250, night: 750 }, ...reading }));
const EMPTY = { kWh: { day: 0, night: 0 }, returnedKWh: 10 };

testLines('storage: the power counts at K, to two places', 'network-fixed', [
  ['0.135 rounds up', storage({ returnedKWh: 865 }), '14 × 23.18 = 324.52'],
  ['0.134 rounds down', storage({ returnedKWh: 866 }), '13 × 23.18 = 301.34'],
  ['more returned than drawn', storage({ returnedKWh: 1001 }), '0 × 23.18 = 0.00'],
  ['nothing drawn', storage(EMPTY), '0 × 23.18 = 0.00'],
  [
    'pumped storage returns only what it pumped',
    storage({ returnedKWh: 1200, pumpedM3: 2, turbineM3: 3 }),
    '20 × 23.18 = 463.60',
  ],
]);

testLines('storage: each zone has its share of the loss', 'network-variable', [
  ['135 kWh lost', storage({ returnedKWh: 865 }), '33.75 × 0.2496 = 8.42', '101.25 × 0.1188 = 12.03'],
  ['nothing drawn', storage(EMPTY), '0 × 0.2496 = 0.00', '0 × 0.1188 = 0.00'],
]);

test('storage pays nothing else but overruns and reactive energy', () => {
  const reading = june({ returnedKWh: 800, maxDemandKW: 101, capacitiveKvarh: 1 });
  expect(chargesOf(esv8('B21', { ...KW, use: 'storage' }, reading))).toEqual([
    'network-fixed',
    'network-variable',
    'overrun',
    'reactive-capacitive',
  ]);
});

const big = (reading: object = {}) => june({ kWh: 100_000, ...reading });
const intensive = (intensityPercent: number) => esv8('B21', { ...KW, intensityPercent }, big());

testLines('energy-intensive industry', 'cogeneration', [
  ['an intensity of 2.9%', intensive(2.9), '100 × 3 = 300.00'],
  ['3%', intensive(3), '80 × 3 = 240.00'],
  ['20%', intensive(20), '80 × 3 = 240.00'],
  ['20.1%', intensive(20.1), '60 × 3 = 180.00'],
  ['40%', intensive(40), '60 × 3 = 180.00'],
  ['40.1%', intensive(40.1), '15 × 3 = 45.00'],
  ['by the kind of business', pge('B21', { ...KW, industryPercent: 25 }, month('2026-06')), '0.25 × 3 = 0.75'],
]);

const cluster = (clusterSharePercent: number, more: object = {}) =>
  esv8('B21', { ...KW, clusterSharePercent, ...more }, big({ clusterKWh: 40_000 }));

testLines('a cluster’s 40 of 100 MWh count for less', 'quality', [
  ['a share of 60%', cluster(60), '100 × 32.12 = 3212.00'],
  ['60.1%', cluster(60.1), '98 × 32.12 = 3147.76'],
  ['70%', cluster(70), '98 × 32.12 = 3147.76'],
  ['70.1%', cluster(70.1), '96 × 32.12 = 3083.52'],
  ['80%', cluster(80), '96 × 32.12 = 3083.52'],
  ['80.1%', cluster(80.1), '94 × 32.12 = 3019.28'],
  ['90%', cluster(90), '94 × 32.12 = 3019.28'],
  ['90.1%', cluster(90.1), '92 × 32.12 = 2955.04'],
  ['99.9%', cluster(99.9), '92 × 32.12 = 2955.04'],
  ['100%', cluster(100), '90 × 32.12 = 2890.80'],
]);

testLines('a cluster’s relief is spread over the zones', 'network-variable', [
  [
    'in proportion',
    esv8('C22b', { ...KW, clusterSharePercent: 100 }, june({ kWh: { day: 700, night: 300 }, clusterKWh: 400 })),
    '630 × 0.2496 = 157.25',
    '270 × 0.1188 = 32.08',
  ],
]);

testLines('a cluster’s energy is free of the levies', 'renewables', [
  ['at any share', cluster(10), '60 × 3.5 = 210.00'],
  ['and industry’s relief applies to the rest', cluster(10, { intensityPercent: 41 }), '9 × 3.5 = 31.50'],
]);

const direct = (directLineKWh: unknown) => esv8('C22b', KW, june({ kWh: { day: 750, night: 250 }, directLineKWh }));

testLines('a direct line pays half the variable rate and the quality rate', 'solidarity', [
  ['one zone', esv8('B21', KW, june({ directLineKWh: 10_000 })), '10 × 81.235 = 812.35'],
  ['typed by zone', direct({ day: 1000, night: 2000 }), '1000 × 0.1569 = 156.90', '2000 × 0.0915 = 183.00'],
  ['one figure falls as the network’s energy does', direct(4000), '3000 × 0.1569 = 470.70', '1000 × 0.0915 = 91.50'],
  [
    'a change of the quality rate',
    esv8('B21', KW, period('2025-12-31', '2026-01-01', { directLineKWh: 4000 })),
    '2 × 81.235 = 162.47',
    '2 × 82.175 = 164.35',
  ],
]);

const lossy = (site: object) => blonie('B21', { ...KW, ...site }, big({ capacityHoursKWh: 10_000, maxDemandKW: 100 }));

testLines('losses in energy', 'network-variable', [
  ['a transformer’s', lossy({ lossPercent: 3 }), '103 × 66.6 = 6859.80'],
  ['taken off', lossy({ lossPercent: -2 }), '98 × 66.6 = 6526.80'],
  ['a line’s', lossy({ lineLossPercent: 1 }), '101 × 66.6 = 6726.60'],
  ['both', lossy({ lossPercent: 3, lineLossPercent: 1 }), '104.03 × 66.6 = 6928.40'],
]);

testLines('losses in the capacity hours', 'capacity', [
  ['a transformer’s', lossy({ lossPercent: 3 }), '10300 × 0.1412 = 1454.36'],
  ['a line’s', lossy({ lineLossPercent: 1 }), '10100 × 0.1412 = 1426.12'],
]);

testLines('losses in demand', 'overrun', [
  ['a transformer’s', lossy({ lossPercent: 3 }), '30 × 15.79 = 473.70'],
  ['not a line’s', lossy({ lineLossPercent: 1 })],
]);

const hours = (name: string) => month(name, { kWh: undefined, hours: 100 });
const siren = (site: object = {}) =>
  esv8('R', { siren: true, ...site }, period('2025-06-01', '2025-08-31', { kWh: undefined }));

testLines('group R: power × hours, at the one-zone group’s rate', 'network-variable', [
  ['C11 at 40 kW', esv8('R', { contractedKW: 40 }, hours('2025-06')), '4000 × 0.2812 = 1124.80'],
  ['C21 above it', esv8('R', { contractedKW: 41 }, hours('2025-06')), '4100 × 0.2291 = 939.31'],
  ['B21 at medium voltage', blonie('R', { contractedKW: 10, voltage: 'SN' }, hours('2025-06')), '1 × 66.6 = 66.60'],
  ['Enea’s B11', enea('R', { contractedKW: 10, voltage: 'SN' }, hours('2026-06')), '1 × 114.08 = 114.08'],
  ['Energa’s own row', energa('R', { contractedKW: 50, voltage: 'SN' }, hours('2026-06')), '5000 × 0.4405 = 2202.50'],
  ['a siren is a kWh a month', siren({ contractedKW: 5 }), '3 × 0.2812 = 0.84'],
  ['also with no power given', siren(), '3 × 0.2812 = 0.84'],
]);

testLines('group R pays for capacity by the month', 'capacity', [
  ['at any power', legionowo('R', KW, hours('2023-11')), '1 × 13.35 = 13.35'],
  ['a siren in the lowest bracket', siren(), '3 × 2.86 = 8.58'],
]);

test.each([
  [
    'R has no subscription',
    esv8('R', KW, hours('2025-06')),
    'network-fixed network-variable quality transition renewables cogeneration capacity',
  ],
  ['a siren pays nothing by the kW', siren(KW), 'network-variable quality renewables cogeneration capacity'],
  ['2006 has no national charge', zut('C22', KW, month('2006-11')), 'network-fixed network-variable subscription'],
])('%s', (_about, input, charges) => {
  expect(chargesOf(input).join(' ')).toBe(charges);
});

const frozen = (usedKWh: number, ...readings: object[]) =>
  skawina('G11', { buysEnergy: true, freeze: { limitKWh: 3000, usedKWh } }, ...readings);
const ALL_FROZEN = '1000 × 0.2288 = 228.80';
const NONE_FROZEN = '1000 × 0.3076 = 307.60';
const HALF_FROZEN = ['500 × 0.2288 = 114.40', '500 × 0.3076 = 153.80'];

testLines('the freeze and its limit', 'network-variable', [
  ['up to the limit', frozen(2000, month('2023-12')), ALL_FROZEN],
  ['a kWh past it', frozen(2001, month('2023-12')), '999 × 0.2288 = 228.57', '1 × 0.3076 = 0.31'],
  ['used up', frozen(3000, month('2023-12')), NONE_FROZEN],
  ['not given', skawina('G11', {}, month('2023-12')), NONE_FROZEN],
  [
    'it runs down from bill to bill',
    frozen(1500, month('2023-10'), month('2023-11'), month('2023-12')),
    ALL_FROZEN,
    ...HALF_FROZEN,
    NONE_FROZEN,
  ],
  [
    '2024 starts afresh with half',
    frozen(3000, month('2023-12'), month('2024-01'), month('2024-02')),
    NONE_FROZEN,
    ALL_FROZEN,
    ...HALF_FROZEN,
  ],
  ['what was used counts against the first bill’s limit', frozen(1000, month('2024-03')), ...HALF_FROZEN],
  ['it starts on 1 January 2023', frozen(0, period('2022-12-31', '2023-01-01')), ...HALF_FROZEN.toReversed()],
  ['it ends on 30 June 2024', frozen(0, period('2024-06-30', '2024-07-01')), ...HALF_FROZEN],
  ['at the rates of a day in 2023', { ...frozen(0, month('2025-03')), ratesAsOf: '2023-12-01' }, ALL_FROZEN],
  [
    'losses use it up too',
    skawina('G11', { lossPercent: 10, freeze: { limitKWh: 1000 } }, month('2023-12')),
    ALL_FROZEN,
    '100 × 0.3076 = 30.76',
  ],
  [
    'a group with no 2022 row',
    sochaczew('B21', { ...KW, freeze: { limitKWh: 3000 } }, month('2023-12')),
    '1 × 113.77 = 113.77',
  ],
]);

testLines('the freeze on a monthly charge', 'network-fixed', [
  ['shared as the energy is', frozen(2600, month('2023-12')), '0.4 × 2.4 = 0.96', '0.6 × 3.22 = 1.93'],
  ['in half a month', frozen(2600, period('2023-11-16', '2023-11-30')), '0.2 × 2.4 = 0.48', '0.3 × 3.22 = 0.97'],
  ['with no energy used', frozen(0, month('2023-12', { kWh: 0 })), '1 × 2.4 = 2.40'],
  [
    'with em’s low rate',
    skawina('C21em', { ...KW, freeze: { limitKWh: 3000 } }, month('2023-12')),
    '100 × 1.51 = 151.00',
  ],
  [
    'not where 2022’s rate was higher',
    legionowo('C11', { contractedKW: 10, freeze: { limitKWh: 3000 } }, month('2023-12')),
    '10 × 6.99 = 69.90',
  ],
]);

testLines('the freeze on energy', 'energy', [
  ['2022’s price, then the cap', frozen(2600, month('2023-12')), '400 × 0.346 = 138.40', '0.6 × 693 = 415.80'],
]);

const secure = (reading: object = {}) => pge('C21', { ...KW, supplySecurityPercent: 20 }, month('2026-06', reading));

testLines('supply security', 'supply-security', [
  ['the agreed share of the fixed charge', secure(), '100 × 5.206 = 520.60'],
  ['less 72 of 720 hours', secure({ securityLostHours: 72 }), '90 × 5.206 = 468.54'],
]);

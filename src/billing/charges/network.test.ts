import { testLines } from '../testing/line-table';
import { blonie, enea, energa, esv8, legionowo, month, period, pge, skawina, tauron, zut } from '../testing/scenarios';

const kW = (contractedKW: number, more: object = {}) => ({ contractedKW, ...more });

testLines('the fixed network charge', 'network-fixed', [
  ['kW × months', blonie('B21', kW(250), month('2025-03')), '250 × 15.79 = 3947.50'],
  ['a rate printed per MW', esv8('B21', kW(420), month('2025-06')), '0.42 × 18700 = 7854.00'],
  ['20 days of 31', esv8('C21', kW(85), period('2025-05-12', '2025-05-31')), '54.8387 × 23.18 = 1271.16'],
  ['14 days of a leap February', legionowo('C11', kW(29), period('2024-02-01', '2024-02-14')), '14 × 6.99 = 97.86'],
  [
    'months as given',
    blonie('B21', kW(100), period('2025-03-04', '2025-05-05', { months: 2 })),
    '200 × 15.79 = 3158.00',
  ],
  [
    'a bill’s own power',
    blonie('B21', kW(100), month('2025-03'), month('2025-04', kW(120))),
    '100 × 15.79 = 1579.00',
    '120 × 15.79 = 1894.80',
  ],
  ['one line across the new year', esv8('C21', kW(85), period('2025-12-15', '2026-01-14')), '85 × 23.18 = 1970.30'],
  ['a household by the month, whatever its power', skawina('G11', kW(12), month('2024-03')), '1 × 3.22 = 3.22'],
  ['three phases by default', pge('G11', {}, month('2026-03')), '1 × 9.98 = 9.98'],
  ['one phase', pge('G11', { phases: 1 }, month('2026-03')), '1 × 5.5 = 5.50'],
  [
    'reduced power, the rate unrounded',
    blonie('B21', kW(250, { powerReduced: true }), month('2025-03')),
    '250 × 17.369 = 4342.25',
  ],
]);

const dayAndNight = (day: number, night: number, more: object = {}) => ({ kWh: { day, night }, ...more });
const threeZones = { kWh: { 'morning-peak': 3100, 'afternoon-peak': 620, rest: 6200 } };

testLines('the variable network charge', 'network-variable', [
  ['half a grosz rounds up', blonie('B21', kW(250), month('2025-03', { kWh: 25 })), '0.025 × 66.6 = 1.67'],
  [
    'one line a zone',
    esv8('C22b', kW(50), month('2025-06', dayAndNight(700, 300))),
    '700 × 0.2496 = 174.72',
    '300 × 0.1188 = 35.64',
  ],
  [
    'one rate for all zones is still one line a zone',
    enea('C12b', kW(20), month('2026-03', dayAndNight(50, 50))),
    '50 × 0.1967 = 9.84',
    '50 × 0.1967 = 9.84',
  ],
  [
    'a one-zone group adds up typed zones',
    blonie('B21', kW(50), month('2025-06', dayAndNight(700, 300))),
    '1 × 66.6 = 66.60',
  ],
  [
    '2006 adds the system rate',
    zut('C12', kW(20), month('2007-02', { kWh: { peak: 420, 'off-peak': 910 } })),
    '420 × 0.201 = 84.42',
    '910 × 0.1219 = 110.93',
  ],
  [
    '16 days of winter and 15 of summer',
    energa('C23', kW(50), period('2026-03-16', '2026-04-15', threeZones)),
    ...['1600 × 0.3148 = 503.68', '1500 × 0.3032 = 454.80'],
    ...['320 × 0.4563 = 146.02', '300 × 0.4362 = 130.86'],
    ...['3200 × 0.1106 = 353.92', '3000 × 0.1082 = 324.60'],
  ],
  [
    'the bill’s own days choose the season, also with the rates of a winter day',
    { ...energa('C23', kW(50), month('2025-09', threeZones)), ratesAsOf: '2026-12-01' },
    ...['3100 × 0.3032 = 939.92', '620 × 0.4362 = 270.44', '6200 × 0.1082 = 670.84'],
  ],
  [
    'an even load puts 21 of June’s 30 days at the rates of working days',
    tauron(
      'G13s',
      { loadShape: 'round-the-clock' },
      month('2026-06', { kWh: { 'day-peak': 300, 'day-off-peak': 600, night: 100 } }),
    ),
    ...['210 × 0.2842 = 59.68', '90 × 0.1176 = 10.58'],
    ...['420 × 0.1 = 42.00', '180 × 0.04 = 7.20'],
    '100 × 0.1094 = 10.94',
  ],
  [
    'zones announced day by day, as typed',
    tauron('G14dynamic', {}, month('2026-06', { kWh: { s1: 100, s2: 100, s3: 10, s4: 1 } })),
    ...['100 × 0.0224 = 2.24', '100 × 0.0893 = 8.93', '10 × 0.3881 = 3.88', '1 × 2.3756 = 2.38'],
  ],
]);

const pewna = (reading: object) => enea('C11pewna', kW(14), reading);

testLines('a cheap first block', 'network-variable', [
  ['all of it', pewna(month('2026-05', { kWh: 900 })), '900 × 0.01 = 9.00'],
  ['a kWh more', pewna(month('2026-05', { kWh: 901 })), '900 × 0.01 = 9.00', '1 × 0.058 = 0.06'],
  ['whole in a part month', pewna(period('2026-05-20', '2026-05-31')), '900 × 0.01 = 9.00', '100 × 0.058 = 5.80'],
  [
    'one for a day short of two months',
    pewna(period('2026-05-01', '2026-06-29')),
    '900 × 0.01 = 9.00',
    '100 × 0.058 = 5.80',
  ],
  [
    'two for two months',
    pewna(period('2026-05-01', '2026-06-30', { kWh: 2000 })),
    '1800 × 0.01 = 18.00',
    '200 × 0.058 = 11.60',
  ],
  [
    'one where another rate changes',
    pewna(period('2026-01-15', '2026-02-14')),
    '900 × 0.01 = 9.00',
    '100 × 0.058 = 5.80',
  ],
]);

const g12as = (site: object, baselineKWh?: number) =>
  skawina('G12as', site, month('2024-01', dayAndNight(400, 600, { baselineKWh })));
const DAY = '400 × 0.3076 = 123.04';

testLines('G12as: the night is cheap for the growth over the baseline', 'network-variable', [
  ['no growth', g12as({}, 1000), DAY, '600 × 0.3076 = 184.56'],
  ['a kWh of growth', g12as({}, 999), DAY, '599 × 0.3076 = 184.25', '1 × 0.0308 = 0.03'],
  ['more growth than night', g12as({}, 300), DAY, '0 × 0.3076 = 0.00', '600 × 0.0308 = 18.48'],
  ['no baseline', g12as({}), DAY, '600 × 0.3076 = 184.56'],
  ['no baseline at a new site', g12as({ supplyFrom: '2023-06-01' }), DAY, '0 × 0.3076 = 0.00', '600 × 0.0308 = 18.48'],
  [
    '31 days of a year’s baseline',
    g12as({ baselineAnnualKWh: 7300 }),
    DAY,
    '220 × 0.3076 = 67.67',
    '380 × 0.0308 = 11.70',
  ],
]);

testLines('the fire service', 'network-variable', [
  ['its printed row at Błonie', blonie('S', kW(60), month('2025-06')), '1 × 53.28 = 53.28'],
  ['its printed row at 40 kW', esv8('C11s', kW(40), month('2025-06')), '1000 × 0.225 = 225.00'],
  ['80% of C21 above 40 kW, to four places', esv8('C11s', kW(40.1), month('2025-06')), '1000 × 0.1833 = 183.30'],
  ['80% of C21 above 300 kW too', esv8('C11s', kW(350), month('2025-06')), '1000 × 0.1833 = 183.30'],
  [
    '80% of B21 at medium voltage, to two places',
    esv8('C11s', kW(30, { voltage: 'SN' }), month('2025-06')),
    '1 × 78.58 = 78.58',
  ],
  [
    'the printed 0.2691 whatever the fuse',
    legionowo('C11s', kW(30, { fuseA: 80 }), month('2023-11')),
    '1000 × 0.2691 = 269.10',
  ],
  [
    'Energa’s own row at any voltage and power',
    energa('C11s', kW(90, { voltage: 'SN' }), month('2026-06')),
    '1000 × 0.325 = 325.00',
  ],
  ['80% of Enea’s C11', enea('C11s', kW(40), month('2026-06')), '1000 × 0.1843 = 184.30'],
  ['80% of Enea’s B11', enea('C11s', kW(40, { voltage: 'SN' }), month('2026-06')), '1 × 91.26 = 91.26'],
  ['80% of Enea’s B21', enea('C11s', kW(41, { voltage: 'SN' }), month('2026-06')), '1 × 54 = 54.00'],
  ['80% of Enea’s A21', enea('C11s', kW(41, { voltage: 'WN' }), month('2026-06')), '1 × 20.68 = 20.68'],
]);

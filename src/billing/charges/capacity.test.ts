import { testLines } from '../testing/line-table';
import { blonie, enea, esv8, legionowo, month, period, pge, skawina } from '../testing/scenarios';

const small = (annualKWh: number) => esv8('C11', { contractedKW: 16, annualKWh }, month('2025-06'));

testLines('the capacity charge by the month', 'capacity', [
  ['499.9 kWh a year', small(499.9), '1 × 2.86 = 2.86'],
  ['500', small(500), '1 × 6.86 = 6.86'],
  ['1200', small(1200), '1 × 6.86 = 6.86'],
  ['1200.1', small(1200.1), '1 × 11.44 = 11.44'],
  ['2800', small(2800), '1 × 11.44 = 11.44'],
  ['2800.1', small(2800.1), '1 × 16.01 = 16.01'],
  ['a household at any power', pge('G11', { contractedKW: 30 }, month('2026-03')), '1 × 24.05 = 24.05'],
  [
    '17 days of 2025 and 14 of 2026',
    esv8('C11', { contractedKW: 16 }, period('2025-12-15', '2026-01-14')),
    '0.5484 × 16.01 = 8.78',
    '0.4516 × 24.05 = 10.86',
  ],
]);

const home = (reading: object) => skawina('G11', {}, reading);

testLines('households paid none from July 2024 to June 2025', 'capacity', [
  ['June 2024', home(month('2024-06')), '1 × 14.9 = 14.90'],
  ['July 2024', home(month('2024-07')), '1 × 0 = 0.00'],
  ['June 2025', home(month('2025-06')), '1 × 0 = 0.00'],
  ['July 2025', home(month('2025-07')), '1 × 16.01 = 16.01'],
  ['half a bill', home(period('2024-06-16', '2024-07-15')), '0.5 × 14.9 = 7.45', '0.5 × 0 = 0.00'],
  ['a small business still paid', skawina('C11', { contractedKW: 10 }, month('2024-07')), '1 × 14.9 = 14.90'],
  ['so did group R', skawina('R', { contractedKW: 10 }, month('2024-07')), '1 × 14.9 = 14.90'],
]);

const HOURS = { capacityHoursKWh: 620 };
const classed = (capacityClass?: string) => ({ contractedKW: 50, capacityClass });

testLines('the capacity charge by the kWh', 'capacity', [
  ['above 16 kW', esv8('C11', { contractedKW: 16.1 }, month('2025-06', HOURS)), '620 × 0.1412 = 87.54'],
  [
    'at medium voltage, at any power',
    enea('B11', { contractedKW: 10 }, month('2026-06', HOURS)),
    '620 × 0.2194 = 136.03',
  ],
  [
    'each bill by its own power',
    esv8('C11', { contractedKW: 16 }, month('2025-06'), month('2025-07', { ...HOURS, contractedKW: 17 })),
    '1 × 16.01 = 16.01',
    '620 × 0.1412 = 87.54',
  ],
  ['K1', blonie('B21', classed('K1'), month('2025-06', HOURS)), '620 × 0.024004 = 14.88'],
  ['K2', blonie('B21', classed('K2'), month('2025-06', HOURS)), '620 × 0.0706 = 43.77'],
  ['K3', blonie('B21', classed('K3'), month('2025-06', HOURS)), '620 × 0.117196 = 72.66'],
  ['K4 by default', blonie('B21', classed(), month('2025-06', HOURS)), '620 × 0.1412 = 87.54'],
  [
    'the factor reaches medium voltage in 2022',
    legionowo('B21', classed('K2'), period('2021-12-15', '2022-01-14', HOURS)),
    '340 × 0.0762 = 25.91',
    '280 × 0.0513 = 14.36',
  ],
  [
    'and low voltage in 2025',
    legionowo('C21', classed('K2'), period('2024-12-15', '2025-01-14', HOURS)),
    '340 × 0.1267 = 43.08',
    '280 × 0.0706 = 19.77',
  ],
  [
    'also where a day of 2025 gives the rates',
    { ...legionowo('C21', classed('K2'), month('2023-11', HOURS)), ratesAsOf: '2025-01-01' },
    '620 × 0.0706 = 43.77',
  ],
  [
    'an even load has 15 hours on each of 20 working days',
    blonie('B21', { ...classed(), loadShape: 'round-the-clock' }, month('2025-06', { kWh: 720 })),
    '300 × 0.1412 = 42.36',
  ],
]);

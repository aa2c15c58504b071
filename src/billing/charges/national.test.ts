import { testLines } from '../testing/line-table';
import { blonie, enea, esv8, legionowo, month, period, pge, skawina } from '../testing/scenarios';

const KW = { contractedKW: 100 };
const overNewYear = (year: number) => period(`${year - 1}-12-15`, `${year}-01-14`, { kWh: 31_000 });

testLines('the quality charge', 'quality', [
  [
    'one line for all zones',
    esv8('C22b', KW, month('2025-06', { kWh: { day: 700, night: 300 } })),
    '1000 × 0.0321 = 32.10',
  ],
  ['as printed, also in 2026', blonie('B21', KW, month('2026-01')), '1 × 32.12 = 32.12'],
  [
    'ESV8 follows the national rate from 2026, per kWh',
    esv8('C21', KW, overNewYear(2026)),
    '17000 × 0.0321 = 545.70',
    '14000 × 0.0331 = 463.40',
  ],
  [
    'or per MWh, as its variable rate is',
    esv8('B21', KW, overNewYear(2026)),
    '17 × 32.12 = 546.04',
    '14 × 33.06 = 462.84',
  ],
  [
    'it changes on 1 February',
    pge('B21', KW, period('2026-01-31', '2026-02-01', { kWh: 2000 })),
    '1 × 33.06 = 33.06',
    '1 × 33.16 = 33.16',
  ],
  ['2027 keeps the last national rate', enea('B21', KW, month('2027-03')), '1 × 33.16 = 33.16'],
  [
    'unless the user gives one',
    { ...enea('C21', KW, month('2027-03')), nationalRates: [{ year: 2027, qualityPerMWh: '40.26' }] },
    '1000 × 0.0403 = 40.30',
  ],
  ['a special customer’s rate', pge('B21', { ...KW, specialCustomer: true }, month('2026-03')), '1 × 3.27 = 3.27'],
]);

const home = (annualKWh: number) => skawina('G11', { annualKWh }, month('2024-03'));

testLines('the transition charge', 'transition', [
  ['December 2025 has it', esv8('B21', KW, month('2025-12')), '100 × 0.19 = 19.00'],
  ['January 2026 has none', esv8('B21', KW, month('2026-01'))],
  ['17 days of 31', esv8('B21', KW, overNewYear(2026)), '54.8387 × 0.19 = 10.42'],
  ['none at the rates of 2026', { ...esv8('B21', KW, month('2025-12')), ratesAsOf: '2026-01-01' }],
  ['a household of 499.9 kWh a year', home(499.9), '1 × 0.02 = 0.02'],
  ['500', home(500), '1 × 0.1 = 0.10'],
  ['1200', home(1200), '1 × 0.1 = 0.10'],
  ['1200.1', home(1200.1), '1 × 0.33 = 0.33'],
]);

const across = (year: number) => legionowo('B21', KW, overNewYear(year));

testLines('the renewables charge follows the bill’s dates', 'renewables', [
  ['before the table, its first rate', across(2021), '31 × 2.2 = 68.20'],
  ['into 2022', across(2022), '17 × 2.2 = 37.40', '14 × 0.9 = 12.60'],
  ['into 2023', across(2023), '17 × 0.9 = 15.30', '14 × 0 = 0.00'],
  ['into 2024', across(2024), '31 × 0 = 0.00'],
  ['into 2025', across(2025), '17 × 0 = 0.00', '14 × 3.5 = 49.00'],
  ['into 2026', across(2026), '17 × 3.5 = 59.50', '14 × 7.3 = 102.20'],
  ['past the table, its last rate', across(2027), '31 × 7.3 = 226.30'],
  [
    'or the user’s own',
    { ...across(2027), nationalRates: [{ year: 2027, renewablesPerMWh: 9 }] },
    '17 × 7.3 = 124.10',
    '14 × 9 = 126.00',
  ],
  ['one day’s rates give one line', { ...across(2026), ratesAsOf: '2025-06-01' }, '31 × 3.5 = 108.50'],
]);

testLines('so does the cogeneration charge', 'cogeneration', [
  ['into 2022', across(2022), '17 × 0 = 0.00', '14 × 4.06 = 56.84'],
  ['into 2024', across(2024), '17 × 4.96 = 84.32', '14 × 6.18 = 86.52'],
  ['into 2026', across(2026), '31 × 3 = 93.00'],
]);

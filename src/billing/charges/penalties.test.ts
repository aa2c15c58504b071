import { testLines } from '../testing/line-table';
import { blonie, enea, esv8, legionowo, month, period, pge, skawina, zut } from '../testing/scenarios';

const KW = { contractedKW: 100 };
const peak = (maxDemandKW: number, name = '2025-06') => month(name, { maxDemandKW });

testLines('an overrun from the maximum demand', 'overrun', [
  ['none at the contracted power', blonie('B21', KW, peak(100))],
  ['ten times the excess', blonie('B21', KW, peak(100.1)), '1 × 15.79 = 15.79'],
  ['at a rate printed per MW', esv8('B21', KW, peak(110)), '0.1 × 18700 = 1870.00'],
  [
    'whole in a part month',
    blonie('B21', KW, period('2025-06-01', '2025-06-10', { maxDemandKW: 101 })),
    '10 × 15.79 = 157.90',
  ],
  [
    'once in a bill of two months',
    blonie('B21', KW, period('2025-12-01', '2026-01-31', { maxDemandKW: 101 })),
    '10 × 15.79 = 157.90',
  ],
  [
    'over the bill’s own power',
    blonie('B21', KW, month('2025-06', { maxDemandKW: 101, contractedKW: 99 })),
    '20 × 15.79 = 315.80',
  ],
  ['at em’s lower rate', blonie('B21em', KW, peak(101)), '10 × 3.95 = 39.50'],
  ['at the rate of reduced power', blonie('B21', { ...KW, powerReduced: true }, peak(101)), '10 × 17.369 = 173.69'],
  [
    'never at a frozen rate',
    skawina('C21', { ...KW, freeze: { limitKWh: 3000 } }, peak(101, '2023-12')),
    '10 × 8.08 = 80.80',
  ],
  ['not for a household', pge('G11', KW, peak(200, '2026-03'))],
  ['2006: the one excess at twice the rate', zut('C22', KW, peak(108, '2006-11')), '8 × 17.58 = 140.64'],
]);

const inductive = (inductiveKvarh: number, kWh = 100_000) => month('2025-06', { kWh, inductiveKvarh });
const BILLED = { ...KW, reactiveBilled: true };

// With tg φ = 0.75 and tg φ0 = 0.4, √(1.5625 ÷ 1.16) − 1 = 0.160596.
testLines('inductive energy', 'reactive-inductive', [
  ['none at tg φ = 0.4', blonie('B21', KW, inductive(40_000))],
  ['a kvarh above it', blonie('B21', KW, inductive(40_001)), '0.0003 × 759.29 = 0.26'],
  ['tg φ = 0.75', blonie('B21', KW, inductive(75_000)), '16.0596 × 759.29 = 12193.88'],
  ['none at an agreed tg φ0 of 0.2', blonie('B21', { ...KW, tanPhi0: 0.2 }, inductive(20_000))],
  ['a kvarh above that', blonie('B21', { ...KW, tanPhi0: 0.2 }, inductive(20_001)), '0.0002 × 759.29 = 0.15'],
  ['all of it with no active energy', blonie('B21', KW, inductive(310, 0)), '0.31 × 759.29 = 235.38'],
  ['none at low voltage', esv8('C21', KW, inductive(75_000))],
  ['unless it is billed, at k = 3', esv8('C21', BILLED, inductive(75_000)), '16.0596 × 2277.87 = 36581.65'],
  ['losses raise the active energy alone', blonie('B21', { ...KW, lossPercent: 3 }, inductive(41_200))],
]);

const capacitive = (name: string) => month(name, { capacitiveKvarh: 1000 });

testLines('capacitive energy, and the price of reactive energy', 'reactive-capacitive', [
  ['the market price when the tariff was approved', blonie('B21', KW, capacitive('2025-12')), '1 × 759.29 = 759.29'],
  ['that of a 2023 tariff, at any date', legionowo('B21', KW, capacitive('2024-06')), '1 × 523.71 = 523.71'],
  ['a given price', { ...blonie('B21', KW, capacitive('2025-06')), prices: { marketPerMWh: 400 } }, '1 × 400 = 400.00'],
  ['k = 0.5 at high voltage', enea('A21', KW, capacitive('2026-06')), '1 × 259.405 = 259.41'],
  [
    '2006: twice C11’s rate, without the system rate',
    zut('C22', BILLED, capacitive('2006-11')),
    '1000 × 0.3738 = 373.80',
  ],
]);

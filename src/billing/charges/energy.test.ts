import { testLines } from '../testing/line-table';
import { blonie, esv8, month, period, skawina, zut, type Input } from '../testing/scenarios';

const KW = { contractedKW: 50 };
const zoned = month('2025-06', { kWh: { day: 700, night: 300 } });
const at = (energyPerKWh: unknown, input: Input) => ({ ...input, prices: { energyPerKWh } });
const BY_ZONE = { night: 0.4, day: 0.7 };

testLines('the seller’s energy', 'energy', [
  ['none without a price', esv8('C22b', KW, zoned)],
  ['one price is one line', at(0.6235, esv8('C22b', KW, zoned)), '1000 × 0.6235 = 623.50'],
  ['a price by zone', at(BY_ZONE, esv8('C22b', KW, zoned)), '700 × 0.7 = 490.00', '300 × 0.4 = 120.00'],
  [
    'the seller’s own zones, in a tariff that has none',
    at(BY_ZONE, blonie('B21', KW, zoned)),
    '700 × 0.7 = 490.00',
    '300 × 0.4 = 120.00',
  ],
  [
    'the group’s own price first',
    { ...esv8('C21', KW, zoned), prices: { energyPerKWh: 1, energyPerKWhByGroup: { C21: 0.5 } } },
    '1000 × 0.5 = 500.00',
  ],
  ['a seller’s price is not capped', at(0.9, skawina('G11', {}, month('2024-08'))), '1000 × 0.9 = 900.00'],
]);

const buying = (reading: object) => skawina('G11', { buysEnergy: true }, reading);

testLines('the tariff’s own energy, held to the cap for households', 'energy', [
  ['no cap in 2022', buying(month('2022-12')), '1000 × 0.8631 = 863.10'],
  ['693 zł/MWh from 2023', buying(month('2023-01')), '1 × 693 = 693.00'],
  ['500 from 1 July 2024', buying(period('2024-06-30', '2024-07-01')), '0.5 × 693 = 346.50', '0.5 × 500 = 250.00'],
  ['none from 2026', buying(period('2025-12-31', '2026-01-01')), '0.5 × 500 = 250.00', '500 × 0.8631 = 431.55'],
  [
    '2006, by zone',
    zut('C22', { ...KW, buysEnergy: true }, month('2006-11', { kWh: { peak: 100, 'off-peak': 200 } })),
    '100 × 0.2092 = 20.92',
    '200 × 0.0982 = 19.64',
  ],
]);

testLines('excise', 'excise', [
  ['on Boryszew’s own price', buying(month('2024-03')), '1 × 5 = 5.00'],
  ['not on a seller’s, which includes it', at(0.9, skawina('G11', {}, month('2024-03')))],
  ['not in 2006', zut('C11', { contractedKW: 10, buysEnergy: true }, month('2006-11'))],
]);

testLines('the seller’s fee', 'seller-fee', [
  [
    'by months, neither whole at the start nor for each meter',
    {
      ...blonie('B21', { ...KW, meters: 2, supplyFrom: '2025-06-16' }, period('2025-06-16', '2025-06-30')),
      prices: { sellerFeePerMonth: 49 },
    },
    '0.5 × 49 = 24.50',
  ],
]);

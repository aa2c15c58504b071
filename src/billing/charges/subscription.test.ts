import { testLines } from '../testing/line-table';
import { blonie, enea, energa, legionowo, month, period, pge, zut } from '../testing/scenarios';

const b21 = (site: object, ...readings: object[]) => blonie('B21', { contractedKW: 50, ...site }, ...readings);

testLines('the subscription’s months', 'subscription', [
  ['for each meter', b21({ meters: 3 }, month('2025-06')), '3 × 50 = 150.00'],
  ['a part month by days', b21({}, period('2025-06-16', '2025-06-30')), '0.5 × 50 = 25.00'],
  ['the first month whole', b21({ supplyFrom: '2025-06-16' }, period('2025-06-16', '2025-06-30')), '1 × 50 = 50.00'],
  [
    'not for a bill a day later',
    b21({ supplyFrom: '2025-06-15' }, period('2025-06-16', '2025-06-30')),
    '0.5 × 50 = 25.00',
  ],
  ['the last month whole', b21({ supplyTo: '2025-06-15' }, period('2025-06-01', '2025-06-15')), '1 × 50 = 50.00'],
  [
    'both ends whole',
    b21({ supplyFrom: '2025-06-29', supplyTo: '2025-07-02' }, period('2025-06-29', '2025-07-02')),
    '2 × 50 = 100.00',
  ],
  [
    'the first month once, over two invoices',
    b21({ supplyFrom: '2025-06-10' }, period('2025-06-10', '2025-06-15'), period('2025-06-16', '2025-06-30')),
    '0.5 × 50 = 25.00',
    '0.5 × 50 = 25.00',
  ],
  [
    'given months outrank the contract’s dates',
    b21({ supplyFrom: '2025-06-16' }, period('2025-06-16', '2025-06-30', { months: 0.5 })),
    '0.5 × 50 = 25.00',
  ],
]);

testLines('the subscription’s end', 'subscription', [
  ['September 2026 has it', b21({}, month('2026-09')), '1 × 50 = 50.00'],
  ['October has none', b21({}, month('2026-10'))],
  ['15 days of 30', b21({}, period('2026-09-16', '2026-10-15')), '0.5 × 50 = 25.00'],
  [
    'a first bill: 30 of the 61 days of two months',
    b21({ supplyFrom: '2026-09-20' }, period('2026-09-20', '2026-10-31')),
    '0.9836 × 50 = 49.18',
  ],
  ['a last bill: the same', b21({ supplyTo: '2026-10-05' }, period('2026-09-01', '2026-10-05')), '0.9836 × 50 = 49.18'],
  ['at the rates of 30 September', { ...b21({}, month('2026-11')), ratesAsOf: '2026-09-30' }, '1 × 50 = 50.00'],
  ['at the rates of 1 October', { ...b21({}, month('2025-06')), ratesAsOf: '2026-10-01' }],
  ['the 2006 tariff keeps it', zut('C11', { contractedKW: 10 }, month('2026-11')), '1 × 7.73 = 7.73'],
]);

const march = month('2026-03');

testLines('the subscription’s rate', 'subscription', [
  ['a monthly cycle by default', pge('G11', {}, march), '1 × 4.5 = 4.50'],
  ['a cycle of six months', pge('G11', { billingMonths: 6 }, march), '1 × 0.75 = 0.75'],
  ['a cycle that the group lacks', pge('G11', { billingMonths: 12 }, march), '1 × 4.5 = 4.50'],
  ['ten days', pge('B21', { contractedKW: 50, tenDayBilling: true }, march), '1 × 45 = 45.00'],
  ['read on site', energa('G11', { billingMonths: 2 }, march), '1 × 2.32 = 2.32'],
  ['read remotely', energa('G11', { billingMonths: 2, remoteReading: true }, march), '1 × 0.7 = 0.70'],
  ['a group that is always read remotely', energa('G11f', {}, march), '1 × 0.74 = 0.74'],
  [
    'prepaid: half, unrounded',
    legionowo('C11', { contractedKW: 9, prepaid: true, meters: 2 }, month('2023-11')),
    '2 × 5.555 = 11.11',
  ],
  ['prepaid: half of the longest cycle’s', pge('G11', { prepaid: true }, march), '1 × 0.375 = 0.38'],
  ['a group for prepaid meters is not halved again', enea('G11p', { prepaid: true }, march), '1 × 0.16 = 0.16'],
  [
    'once in 2006, with energy too',
    zut('C11', { contractedKW: 10, buysEnergy: true }, month('2006-11')),
    '1 × 7.73 = 7.73',
  ],
]);

import { expect, test } from 'vitest';
import type { NoticeCode } from './bill';
import { curveOf, dailyCurveOf } from './testing/curves';
import {
  blonie,
  enea,
  esv8,
  legionowo,
  month,
  noticesOf,
  period,
  pge,
  priced,
  skawina,
  sochaczew,
  stoen,
  zut,
  type Input,
} from './testing/scenarios';

const KW = { contractedKW: 100 };
const june = (reading: object = {}) => month('2025-06', reading);
const oneDay = (date: string) => period(date, date);
const metered = (input: Input, stepMinutes: 15 | 60 = 15) => ({
  ...input,
  curve: curveOf('2025-06-02', 1, () => 1, stepMinutes),
});
const overrunAt = (contractedKW: number) => pge('C11', { contractedKW }, month('2026-03', { maxDemandKW: 20 }));
const REACTIVE = { capacitiveKvarh: 1 };

test('a complete reading within the tariff’s term needs no notice', () => {
  expect(noticesOf(blonie('B21', { ...KW, capacityClass: 'K4' }, june({ capacityHoursKWh: 600 })))).toEqual([]);
});

test('a notice of several bills is given once', () => {
  const notices = noticesOf(blonie('B21em', KW, june(), month('2025-07')));
  expect(notices.filter((code) => code === 'year-assumed')).toHaveLength(1);
});

test.each<[NoticeCode, string, raisedBy: Input, notBy: Input]>([
  [
    'tariff-out-of-date',
    'under 14 days after the decision',
    blonie('B21', KW, oneDay('2025-01-16')),
    blonie('B21', KW, oneDay('2025-01-17')),
  ],
  [
    'tariff-out-of-date',
    'a year after the 45th day',
    blonie('B21', KW, oneDay('2026-02-17')),
    blonie('B21', KW, oneDay('2026-02-16')),
  ],
  [
    'tariff-out-of-date',
    'before a fixed term',
    pge('G11', {}, period('2025-12-31', '2026-01-30')),
    pge('G11', {}, month('2026-01')),
  ],
  [
    'tariff-out-of-date',
    'after it',
    pge('G11', {}, period('2026-12-02', '2027-01-01')),
    pge('G11', {}, month('2026-12')),
  ],
  [
    'tariff-out-of-date',
    'by the day of the rates',
    { ...blonie('B21', KW, june()), ratesAsOf: '2026-06-01' },
    { ...blonie('B21', KW, month('2022-06')), ratesAsOf: '2025-06-01' },
  ],
  [
    'national-rates-assumed',
    'after the table',
    pge('G11', {}, oneDay('2027-01-01')),
    pge('G11', {}, oneDay('2026-12-31')),
  ],
  [
    'national-rates-assumed',
    'before it',
    blonie('B21', KW, oneDay('2020-12-31')),
    blonie('B21', KW, oneDay('2021-01-01')),
  ],
  ['national-rates-assumed', 'not in 2006', blonie('B21', KW, month('2006-11')), zut('C22', KW, month('2006-11'))],
  ['year-assumed', 'only where a rate depends on the year', blonie('B21em', KW, june()), blonie('B21', KW, june())],
  [
    'year-assumed',
    'not at a new site',
    pge('G11', {}, month('2026-06')),
    pge('G11', { supplyFrom: '2026-06-01' }, month('2026-06')),
  ],
  [
    'not-eligible',
    'by any bill’s power',
    esv8('C21', KW, june(), month('2025-07', { contractedKW: 40 })),
    esv8('C21', KW, june()),
  ],
  [
    'not-eligible',
    'em is for charging stations',
    blonie('B21em', { ...KW, use: 'business' }, june()),
    blonie('B21em', KW, june()),
  ],
  [
    'over-connection-power',
    'above it',
    blonie('B21', { ...KW, connectionKW: 99 }, june()),
    blonie('B21', { ...KW, connectionKW: 100 }, june()),
  ],
  [
    'outside-supply',
    'before the contract',
    blonie('B21', { ...KW, supplyFrom: '2025-06-02' }, june()),
    blonie('B21', { ...KW, supplyFrom: '2025-06-01' }, june()),
  ],
  [
    'outside-supply',
    'after it',
    blonie('B21', { ...KW, supplyTo: '2025-06-29' }, june()),
    blonie('B21', { ...KW, supplyTo: '2025-06-30' }, june()),
  ],
  ['estimated', 'for the capacity hours', blonie('B21', KW, june()), blonie('B21', KW, june({ capacityHoursKWh: 1 }))],
  ['estimated', 'for zones', pge('G12', {}, june()), pge('G12', {}, june({ kWh: { day: 1, night: 1 } }))],
  [
    'zones-assumed',
    'only where the hours matter',
    enea('G12', {}, june()),
    enea('G12', {}, june({ kWh: { day: 1, night: 1 } })),
  ],
  [
    'class-assumed',
    'once the factor applies',
    legionowo('C21', KW, oneDay('2025-01-01')),
    legionowo('C21', KW, oneDay('2024-12-31')),
  ],
  ['baseline-missing', 'in G12as', skawina('G12as', {}, june()), skawina('G12as', {}, june({ baselineKWh: 0 }))],
  [
    'overrun-ceiling',
    'from a maximum',
    blonie('B21', KW, june({ maxDemandKW: 101 })),
    blonie('B21', KW, june({ maxDemandKW: 100 })),
  ],
  ['overrun-understated', 'from hourly means', metered(blonie('B21', KW), 60), metered(blonie('B21', KW))],
  ['overrun-not-monitored', 'under PGE’s 16 kW', overrunAt(15.9), overrunAt(16)],
  [
    'market-price-unconfirmed',
    'unless it is given',
    pge('B21', KW, june(REACTIVE)),
    { ...pge('B21', KW, june(REACTIVE)), prices: { marketPerMWh: 1 } },
  ],
  ['vat-unconfirmed', 'in 2022', blonie('B21', KW, oneDay('2022-12-31')), blonie('B21', KW, oneDay('2023-01-01'))],
  [
    'cycle-not-offered',
    'for a year at PGE',
    pge('G11', { billingMonths: 12 }, june()),
    pge('G11', { billingMonths: 6 }, june()),
  ],
  [
    'subscription-ended',
    'from October 2026',
    pge('G11', {}, oneDay('2026-10-01')),
    pge('G11', {}, oneDay('2026-09-30')),
  ],
  [
    'freeze-used-up',
    'while it lasted',
    skawina('G11', {}, oneDay('2024-06-30')),
    skawina('G11', {}, oneDay('2024-07-01')),
  ],
  [
    'freeze-used-up',
    'for a household in any group',
    legionowo('C21', { ...KW, use: 'household' }, month('2023-11')),
    legionowo('C21', KW, month('2023-11')),
  ],
  ['net-metering-not-covered', 'for a prosumer', pge('G11', { prosumer: true }, june()), pge('G11', {}, june())],
  [
    'prosumer-not-netted',
    'with daily data',
    { ...pge('G11', { prosumer: true }), curve: dailyCurveOf('2025-06-02', [5]) },
    metered(pge('G11', { prosumer: true })),
  ],
  ['cluster-awaits-decision', 'with its energy', esv8('B21', KW, june({ clusterKWh: 1 })), esv8('B21', KW, june())],
  ['branches-only', 'for PGE’s A24', pge('A24', KW, june()), pge('A23', KW, june())],
  ['second-hand', 'for Stoen', stoen('G11', {}, june()), pge('G11', {}, june())],
])('%s: %s', (code, _about, raisedBy, notBy) => {
  expect(noticesOf(raisedBy)).toContain(code);
  expect(noticesOf(notBy)).not.toContain(code);
});

const FREEZE = { ...KW, freeze: { limitKWh: 3000 } };
const K1 = { ...KW, capacityClass: 'K1' };
const STORAGE = { ...KW, use: 'storage' };
const withPrices = (input: Input, prices: object) => ({ ...input, prices });
const unusedIn = (input: Input) =>
  priced(input).notices.flatMap(({ code, values }) => (code === 'field-unused' ? values!.field : []));

test.each<[string, unusedIn: Input, usedIn: Input]>([
  ['site.capacityClass', legionowo('C21', K1, month('2023-11')), legionowo('B21', K1, month('2023-11'))],
  ['site.reactiveBilled', esv8('C21', KW, june(REACTIVE)), esv8('B21', KW, june(REACTIVE))],
  [
    'site.buysEnergy',
    withPrices(skawina('G11', { buysEnergy: true }, june()), { energyPerKWh: 1 }),
    skawina('G11', { buysEnergy: true }, june()),
  ],
  ['site.prosumer', metered(pge('G11', { prosumer: true })), pge('G11', { prosumer: true }, june())],
  ['site.freeze', skawina('B21', FREEZE, oneDay('2024-07-01')), skawina('B21', FREEZE, oneDay('2024-06-30'))],
  ['site.freeze', sochaczew('B21', FREEZE, month('2023-11')), sochaczew('C21', FREEZE, month('2023-11'))],
  [
    'site.clusterSharePercent',
    esv8('B21', { ...KW, clusterSharePercent: 70 }, june()),
    esv8('B21', { ...KW, clusterSharePercent: 70 }, june({ clusterKWh: 1 })),
  ],
  ['site.use', esv8('B21', STORAGE, june({ directLineKWh: 1 })), esv8('B21', STORAGE, june())],
  ['site.siren', esv8('R', { siren: true }, june()), esv8('R', { siren: true }, june({ kWh: undefined }))],
  ['readings.maxDemandKW', pge('G11', {}, june({ maxDemandKW: 9 })), pge('C21', KW, june({ maxDemandKW: 9 }))],
  [
    'prices.marketPerMWh',
    withPrices(zut('C22', KW, june()), { marketPerMWh: 1 }),
    withPrices(blonie('B21', KW, june()), { marketPerMWh: 1 }),
  ],
])('says where %s changes nothing', (field, unused, used) => {
  expect(unusedIn(unused)).toEqual([field]);
  expect(unusedIn(used)).toEqual([]);
});

import { expect, test } from 'vitest';
import { amounts, BLONIE, BORYSZEW, ENEA, ENERGA, ESV8, LEGIONOWO, PGE, refusal, ZUT } from './testing/price';

const TABLE = [
  { damage: 'meter-replacement', meterPrice: '400' },
  ...['direct', 'semi-direct', 'indirect'].map((metering) => ({ damage: 'resealing', metering })),
  { damage: 'legalisation' },
];
const OF_2023 = '400.00 + 64.68 + 151.47 + 189.39 + 252.51 + 147.45 + 64.68';
const OF_2026 = '400.00 + 74.57 + 174.63 + 218.34 + 291.12 + 169.99 + 74.57';

test.each([
  [BLONIE, '400.00 + 68.95 + 169.54 + 211.98 + 282.64 + 165.04 + 72.40'],
  [ESV8, '400.00 + 72.40 + 169.54 + 211.98 + 282.64 + 165.04 + 72.40'],
  [BORYSZEW, OF_2023],
  [LEGIONOWO, OF_2023],
  [PGE, OF_2026],
  [ENERGA, OF_2026],
  [ENEA, OF_2026],
])('the table of %s', async (tariff, expected) => {
  expect(await amounts(tariff, 'meter-damage', { damages: TABLE })).toBe(expected);
});

const seal = { damages: [{ damage: 'demand-seal' }] };

test.each<[string, string, object, string]>([
  ['75 kW × 23.18', ESV8, { group: 'C21', site: { contractedKW: 50 } }, '1738.50'],
  ['0.6 MW × 18 700', ESV8, { group: 'B21', site: { contractedKW: 400 } }, '11220.00'],
  ['375 kW × 3.95', BLONIE, { group: 'B21em', site: { contractedKW: 250, annualKWh: 108_000 } }, '1481.25'],
])('a demand seal: %s', async (_, tariff, fields, expected) => {
  expect(await amounts(tariff, 'meter-damage', { ...seal, ...fields })).toBe(expected);
});

test.each<[string, object, string]>([
  [ZUT, { damages: TABLE }, 'fee: case-not-in-tariff'],
  [ESV8, seal, 'group: required'],
  [BLONIE, { ...seal, group: 'B21em', site: { contractedKW: 250 } }, 'site.annualKWh: required'],
  [BORYSZEW, { ...seal, area: 'skawina', group: 'G11' }, 'damages[0].damage: not-applicable'],
  [ESV8, { damages: TABLE, group: 'C11' }, 'group: not-applicable'],
  [ESV8, { damages: [{ damage: 'legalisation', metering: 'direct' }] }, 'damages[0].metering: not-applicable'],
  [ESV8, { damages: [{ damage: 'meter-replacement' }] }, 'damages[0].meterPrice: required'],
])('refuses %s %j', async (tariff, fields, expected) => {
  expect(await refusal(tariff, 'meter-damage', fields)).toBe(expected);
});

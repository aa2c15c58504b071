import { describe, expect, test } from 'vitest';
import {
  amounts,
  BLONIE,
  BORYSZEW,
  ENEA,
  ENERGA,
  ESV8,
  LEGIONOWO,
  noticeCodes,
  PGE,
  price,
  refusal,
  ZUT,
} from './testing/price';

const low = { voltage: 'nN', kW: '40', line: 'cable' };
const medium = { voltage: 'SN', kW: '900', actualCost: '412300' };
const charging = { applicant: 'charging' };
const storage = { applicant: 'storage' };
const rebuilt = { ...low, kW: '60', previousKW: '25', rebuild: true, actualCost: '9800' };

describe('printed rates: 10 kW and 10 m past the 200', () => {
  test.each([
    [BLONIE, 'customer', '893.40 + 424.60', '153.80 + 313.60', '100.00'],
    [BLONIE, 'charging', '223.40 + 106.30', '38.50 + 78.40', '25.10'],
    [ESV8, 'customer', '893.40 + 424.60', '153.80 + 313.60', '100.00'],
    [ESV8, 'charging', '223.40 + 106.30', '38.50 + 78.40', '25.10'],
    [LEGIONOWO, 'customer', '798.20 + 379.40', '137.40 + 280.20', '89.30'],
    [LEGIONOWO, 'charging', '199.60 + 94.90', '34.40 + 70.10', '22.40'],
    [PGE, 'customer', '920.20 + 437.30', '158.40 + 323.00', '103.00'],
    [PGE, 'charging', '230.10 + 109.50', '39.70 + 80.80', '25.90'],
    [ENERGA, 'customer', '593.60 + 437.30', '416.40 + 323.00', '103.10'],
    [ENERGA, 'charging', '148.40 + 109.50', '104.10 + 80.80', '25.80'],
    [ENEA, 'customer', '599.80 + 437.30', '170.70 + 323.00', '100.30'],
    [ENEA, 'charging', '150.00 + 109.50', '42.60 + 80.80', '25.90'],
  ])('%s, %s', async (tariff, applicant, cable, overhead, existing) => {
    const by = (line: string) =>
      amounts(tariff, 'connection', { voltage: 'nN', kW: 10, lengthM: 210, applicant, line });
    expect([await by('cable'), await by('overhead'), await by('existing')]).toEqual([cable, overhead, existing]);
  });
});

test.each<[string, string, object, string]>([
  ['200 m is included', BLONIE, { ...low, lengthM: '200' }, '3573.60'],
  ['the 201st metre is not', BLONIE, { ...low, lengthM: '201' }, '3573.60 + 42.46'],
  ['by cable', BORYSZEW, { ...low, lengthM: '200' }, '2554.80'],
  ['overhead', BORYSZEW, { ...low, line: 'overhead' }, '1229.20'],
  ['a charging station', BORYSZEW, { ...low, ...charging }, '638.40'],
  ['a supplied rate for the metre', BORYSZEW, { ...low, lengthM: '260', perMetre: '30' }, '2554.80 + 1800.00'],
  [
    'a supplied length: 110 × 30',
    BORYSZEW,
    { ...low, lengthM: 260, includedM: 150, perMetre: 30 },
    '2554.80 + 3300.00',
  ],
  ['a supplied rate for more power', BORYSZEW, { voltage: 'nN', kW: 40, previousKW: 25, perKW: '60' }, '900.00'],
  ['a quoted rebuild', BORYSZEW, { rebuild: true, quotedFee: '5000' }, '5000.00'],
  ['a quarter above 1 kV', ESV8, medium, '103075.00'],
  ['a quarter at 110 kV', PGE, { ...medium, voltage: 'WN' }, '103075.00'],
  ['a sixteenth for charging', ESV8, { ...medium, ...charging }, '25768.75'],
  ['half for storage', LEGIONOWO, { ...medium, ...storage }, '206150.00'],
  ['half for storage at low voltage', ESV8, { ...medium, ...storage, voltage: 'nN' }, '206150.00'],
  ['all for a source', ESV8, { ...medium, applicant: 'source' }, '412300.00'],
  ['half for a small renewable', ESV8, { ...medium, applicant: 'small-renewable' }, '206150.00'],
  ['nothing for a micro-installation', ESV8, { applicant: 'micro' }, '0.00'],
  ['all for a reserve supply', ESV8, { ...medium, reserve: true }, '412300.00'],
  ['more power: 15 × 89.34', ESV8, { ...low, previousKW: '25' }, '1340.10'],
  ['more power for charging: 15 × 19.96', LEGIONOWO, { ...low, ...charging, previousKW: '25' }, '299.40'],
  ['more power above 1 kV', BORYSZEW, { ...medium, previousKW: '300' }, '103075.00'],
  ['4.4 leaves charging out', ESV8, { ...medium, ...charging, previousKW: '300' }, '25768.75'],
  ['4.4 takes charging in', LEGIONOWO, { ...medium, ...charging, previousKW: '300' }, '103075.00'],
  ['4.4 leaves storage out', BLONIE, { ...medium, ...storage, previousKW: '300' }, '206150.00'],
  ['4.4 takes storage in', BORYSZEW, { ...medium, ...storage, previousKW: '300' }, '103075.00'],
  ['4.7 leaves storage out', BLONIE, { ...low, ...storage, previousKW: '25', actualCost: '900' }, '450.00'],
  ['4.7 takes storage in: 15 × 79.82', LEGIONOWO, { ...low, ...storage, previousKW: '25' }, '1197.30'],
  ['a rebuild', ESV8, { rebuild: true, actualCost: '9800' }, '9800.00'],
  ['a rebuild at the same power', ESV8, { ...rebuilt, kW: '25' }, '9800.00'],
  ['9800 × 25 ÷ 60 + 35 × 89.34, and no metres', ESV8, { ...rebuilt, lengthM: '300' }, '4083.33 + 3126.90'],
  ['4.10 names the charging rate: 35 × 22.34', ESV8, { ...rebuilt, ...charging }, '4083.33 + 781.90'],
  ['4.10 names only the ordinary rate: 35 × 79.82', LEGIONOWO, { ...rebuilt, ...charging }, '4083.33 + 2793.70'],
  ['a third, and a quarter of the rest', ESV8, { ...medium, previousKW: '300', rebuild: true }, '137433.33 + 68716.67'],
])('%s (%s)', async (_, tariff, fields, expected) => {
  expect(await amounts(tariff, 'connection', fields)).toBe(expected);
});

test.each<[string, object, string]>([
  [ZUT, low, 'fee: case-not-in-tariff'],
  ['tauron-2026', low, 'fee: no-fee-data'],
  [BORYSZEW, { ...low, lengthM: '201' }, 'lengthM: missing-from-text'],
  [BORYSZEW, { ...low, previousKW: '25' }, 'previousKW: missing-from-text'],
  [BORYSZEW, rebuilt, 'rebuild: missing-from-text'],
  [BORYSZEW, { ...medium, voltage: 'WN' }, 'voltage: case-not-in-tariff'],
  [ESV8, { ...low, lengthM: '260', perMetre: '30' }, 'perMetre: not-applicable'],
  [ESV8, { ...low, includedM: '150' }, 'includedM: not-applicable'],
  [ESV8, { ...low, previousKW: '40' }, 'kW: no-more-power'],
  [ESV8, { ...rebuilt, line: 'existing' }, 'line: not-one-of'],
  [ESV8, { ...rebuilt, reserve: true }, 'rebuild: not-applicable'],
  [ESV8, { voltage: 'nN', kW: '40' }, 'line: required'],
  [ESV8, { kW: '40', line: 'cable' }, 'voltage: required'],
  [ESV8, { voltage: 'SN', kW: '900' }, 'actualCost: required'],
  [ESV8, { ...low, dayKWh: '5' }, 'dayKWh: unknown-field'],
])('refuses %s %j', async (tariff, fields, expected) => {
  expect(await refusal(tariff, 'connection', fields)).toBe(expected);
});

test.each<[object, string[]]>([
  [{ ...low, lengthM: '100' }, []],
  [low, ['length-assumed']],
  [{ ...rebuilt, lengthM: '300' }, ['not-counted', 'doubtful-rate']],
  [{ ...medium, applicant: 'small-renewable', kW: '5000' }, ['advance-due']],
  [{ ...medium, applicant: 'small-renewable', kW: '5001' }, ['above-source-limit', 'advance-due']],
])('notices for %j', async (fields, expected) => {
  expect(await noticeCodes(ESV8, 'connection', fields)).toEqual(expected);
});

test.each<[object, string[]]>([
  [{ lengthM: 100 }, ['not-printed']],
  [{ lengthM: 260, perMetre: 30 }, ['not-printed']],
  [{ lengthM: 100, includedM: 150 }, []],
  [{ lengthM: 100, includedM: 150, perMetre: 30 }, ['not-counted']],
  [{ line: 'existing' }, []],
])('a length that the text lacks never passes as printed: %j', async (fields, expected) => {
  expect(await noticeCodes(BORYSZEW, 'connection', { ...low, ...fields })).toEqual(expected);
});

test('adds the VAT of the date', async () => {
  const { net, vat, gross } = await price(BLONIE, 'connection', { ...low, lengthM: '260' });
  expect([net, vat, gross].map((total) => total.toFixed(2))).toEqual(['6121.20', '1407.88', '7529.08']);
});

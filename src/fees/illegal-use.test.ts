import { expect, test } from 'vitest';
import { amounts, BLONIE, BORYSZEW, ENERGA, ESV8, noticeCodes, price, refusal, ZUT } from './testing/price';

const small = { group: 'C11', site: { contractedKW: 10 } };
const found = { ...small, date: '2025-03-20' };
const noContract = { ...found, kind: 'no-contract', phases: 1, fuseA: 25 };
const bypass = { ...noContract, kind: 'bypass' };
const tampering = { ...found, kind: 'tampering' };
const proven = { ...small, kind: 'bypass', readings: [{ from: '2025-03-01', to: '2025-03-31', kWh: 3100 }] };
const in2006 = { date: '2006-11-20' };

test.each<[string, string, object, string]>([
  [
    'five times each rate and the market price, on 3125 kWh',
    ESV8,
    noContract,
    '275.00 + 4393.75 + 501.56 + 25.00 + 4.00 + 54.69 + 46.88 + 80.05 + 11863.91',
  ],
  [
    'twice, and the market price changes on 31 March',
    ESV8,
    proven,
    '110.00 + 1743.44 + 199.02 + 10.00 + 1.60 + 21.70 + 18.60 + 32.02 + 4555.74 + 103.76',
  ],
  [
    'a household, on 3000 kWh at 523.71 zł/MWh',
    BORYSZEW,
    { kind: 'tampering', phases: 1, area: 'skawina', group: 'G11', date: '2023-12-15' },
    '6.44 + 1845.60 + 145.20 + 2.00 + 0.66 + 0.00 + 29.76 + 26.70 + 3142.26',
  ],
  [
    'its own energy price, on 9375 kWh',
    ZUT,
    { ...noContract, ...in2006, phases: 3 },
    '15.00 + 10832.81 + 38.65 + 6131.25',
  ],
  [
    'any group without a contract, and less than the lump',
    ZUT,
    { ...noContract, ...in2006, group: 'C12', kWh: { peak: 100, 'off-peak': 200 } },
    '15.00 + 100.50 + 121.90 + 77.35 + 107.80 + 101.30',
  ],
  [
    'twice for a proven month',
    ZUT,
    { ...proven, readings: [{ from: '2006-11-01', to: '2006-11-30', kWh: 1000 }] },
    '6.00 + 462.20 + 15.46 + 261.60',
  ],
])('%s (%s)', async (_, tariff, fields, expected) => {
  expect(await amounts(tariff, 'illegal-use', fields)).toBe(expected);
});

test.each<[object, number]>([
  [{ ...bypass, phases: 2, fuseA: 16 }, 4000],
  [{ ...bypass, phases: 3, fuseA: 16, unfused: true }, 9375],
  [{ ...bypass, fuseA: 32, unfused: true }, 4000],
  [{ ...bypass, kWh: 900 }, 900],
  [{ ...tampering, phases: 1 }, 3000],
  [{ ...tampering, phases: 3, meterA: 20 }, 6000],
  [{ ...tampering, phases: 3, meterA: 21 }, 6300],
  [{ ...tampering, metering: 'semi-direct', meterA: 15 }, 4500],
  [{ ...tampering, metering: 'indirect', meterA: 20, transformerKV: 15 }, 225_000],
  [{ ...tampering, metering: 'indirect', meterA: 20, transformerKV: 15, loadsA: 8 }, 90_000],
])('the energy of %j, at twice the price', async (fields, kWh) => {
  const { lines } = await price(ESV8, 'illegal-use', { ...fields, marketPerMWh: 500 });
  expect(lines.at(-1)?.amount.toNumber()).toBe(kWh);
});

test('is a ceiling only where the operator may charge less, and is shown net', async () => {
  expect(await noticeCodes(ESV8, 'illegal-use', noContract)).toEqual([
    'ceiling',
    'lump-maximum',
    'year-assumed',
    'shown-net',
  ]);
  expect(await noticeCodes(ZUT, 'illegal-use', { ...noContract, ...in2006 })).toEqual(['lump-maximum', 'shown-net']);
});

test('cites the clause that makes the lump quantity a maximum, until a smaller one is given', async () => {
  const { notices } = await price(ZUT, 'illegal-use', { ...noContract, ...in2006 });
  expect(notices[0]?.values?.clause).toBe('7.6');
  expect(await noticeCodes(ZUT, 'illegal-use', { ...noContract, ...in2006, kWh: 100 })).toEqual(['shown-net']);
});

test.each([
  ['semi-direct', {}, true],
  ['indirect', { transformerKV: 15 }, false],
])('the misnamed item of Boryszew’s 6.5, for %s metering', async (metering, more, isDoubtful) => {
  const fields = { ...tampering, area: 'skawina', date: '2023-12-15', metering, meterA: 15, ...more };
  const { lines } = await price(BORYSZEW, 'illegal-use', fields);
  expect(lines.some(({ doubt }) => doubt?.en.includes('6.5'))).toBe(isDoubtful);
});

test('zones that a load shape supplied are marked', async () => {
  const { estimated } = await price(ENERGA, 'illegal-use', { ...bypass, group: 'C12a', date: '2026-02-02' });
  expect(estimated).toBe(true);
});

test.each<[string, object, string]>([
  [ESV8, { ...noContract, group: 'C22b' }, 'group: case-not-in-tariff'],
  [ESV8, { ...bypass, group: 'R' }, 'group: case-not-in-tariff'],
  [BLONIE, bypass, 'group: case-not-in-tariff'],
  [ESV8, { ...bypass, kWh: 3126 }, 'kWh: above-lump'],
  [ESV8, { ...bypass, group: 'C22b', kWh: { day: 1 } }, 'kWh: wrong-zones'],
  [ESV8, { ...bypass, date: undefined }, 'date: required'],
  [ESV8, { ...bypass, site: {} }, 'site.contractedKW: required'],
  [ESV8, { ...bypass, meterA: 20 }, 'meterA: not-applicable'],
  [ESV8, { ...tampering, phases: 2 }, 'phases: case-not-in-tariff'],
  [ESV8, { ...proven, kind: 'no-contract' }, 'readings: not-applicable'],
  [ESV8, { ...proven, fuseA: 25 }, 'fuseA: not-applicable'],
  [ESV8, { ...proven, readings: [...proven.readings, ...proven.readings] }, 'readings[1].from: overlap'],
  [ZUT, { ...tampering, metering: 'indirect' }, 'metering: case-not-in-tariff'],
  [ZUT, { ...bypass, marketPerMWh: 100 }, 'marketPerMWh: not-applicable'],
])('refuses %s %j', async (tariff, fields, expected) => {
  expect(await refusal(tariff, 'illegal-use', fields)).toBe(expected);
});

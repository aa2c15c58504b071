import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../base/problem';
import { BLONIE, BORYSZEW, ESV8, PGE, price, ZUT } from '../fees/testing/price';
import { feeLineName } from '../text/fee-names.text';
import { feeJson } from './fee-json';

test('a credit names its standard, and shows its working and its doubt', async () => {
  const result = await price(BLONIE, 'service-credit', { point: 11, count: 2 });
  expect(feeLineName(result.lines[0]!, 'pl')).toContain('spóźniona odpowiedź');
  expect(feeJson(result)).toMatchObject({
    credit: true,
    net: '57.24',
    lines: [{ clause: '3.4.5 (11)', steps: [{ formula: '7155.48 zł ÷ 250', result: '28.62 zł' }] }],
    notices: [{ code: 'shown-net' }, { code: 'doubtful-rate' }],
  });
});

const some = fc.constantFrom('0', '0.5', '12', '260');
const yes = fc.boolean();
const voltage = fc.constantFrom('nN', 'SN', 'WN');
const any = (fields: Record<string, fc.Arbitrary<unknown>>) => fc.record(fields, { requiredKeys: [] });
const site = { group: 'C11', site: { contractedKW: 10 } };
const june = { from: '2025-06-01', to: '2025-06-30' };

test.each<[string, object, fc.Arbitrary<object>]>([
  [
    'connection',
    { voltage: 'nN', line: 'cable', kW: 40, actualCost: 900 },
    any({
      applicant: fc.constantFrom('charging', 'storage', 'source', 'micro'),
      voltage,
      previousKW: some,
      lengthM: some,
      rebuild: yes,
      reserve: yes,
    }),
  ],
  ['voltage-credit', { deviationPercent: 3, dayKWh: 5 }, any({ deviationPercent: some, hours: some })],
  ['illegal-use', { ...site, kind: 'bypass', date: june.to, phases: 3, fuseA: 25 }, any({ kWh: some, unfused: yes })],
  [
    'correction',
    { ...site, readings: [{ ...june, kWh: 0, capacityHoursKWh: 0 }] },
    any({ errorPercent: some, reference: some.map((kWh) => ({ from: '2025-05-01', to: '2025-05-07', kWh })) }),
  ],
])('any %s is refused, or else put wholly into words and figures', async (fee, base, changes) => {
  let priced = 0;
  const property = fc.asyncProperty(fc.constantFrom(ESV8, BORYSZEW, PGE, ZUT), changes, async (tariff, fields) => {
    const result = await price(tariff, fee, { ...base, ...fields }).catch((error) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (!result) return;
    priced++;
    expect(JSON.stringify(feeJson(result))).not.toMatch(/undefined|NaN|Infinity|"-0\.00"/);
    expect(result.lines.filter(({ clause }) => !clause)).toEqual([]);
  });
  await fc.assert(property, { seed: 6 });
  expect(priced).toBeGreaterThan(10);
});

import { expect, test } from 'vitest';
import { amounts, BLONIE, BORYSZEW, ENEA, ENERGA, ESV8, LEGIONOWO, PGE, price, refusal, ZUT } from './testing/price';

const TABLE = [
  { service: 'interruption', voltage: 'nN' },
  { service: 'interruption', voltage: 'SN' },
  { service: 'meter-check', metering: 'direct' },
  { service: 'meter-check', metering: 'semi-direct' },
  { service: 'meter-check', metering: 'indirect' },
  { service: 'lab-test' },
  { service: 'meter-move' },
  { service: 'supervision', hours: 1 },
  { service: 'work-site', voltage: 'nN' },
  { service: 'work-site', voltage: 'SN' },
  { service: 'seals', seals: 2 },
  { service: 'quality-recorder' },
];
const OF_2026 = '119.33 178.97 119.33 178.97 253.52 169.99 + 74.57 149.15 74.57 328.09 477.20 41.67 + 8.74 160.88';

test.each([
  [BLONIE, '115.85 173.76 115.85 173.76 217.21 165.04 + 72.40 144.81 72.40 318.53 463.30 40.46 + 8.49 156.19'],
  [ESV8, '115.85 173.76 115.85 173.76 246.14 165.04 + 72.40 144.81 72.40 318.53 463.30 40.46 + 8.49 156.19'],
  [BORYSZEW, '103.50 155.24 103.50 155.24 219.91 147.45 + 64.68 129.37 64.68 284.58 413.92 36.14 + 7.59 139.54'],
  [LEGIONOWO, '103.50 155.24 103.50 154.24 219.91 147.45 + 64.68 129.37 64.68 284.58 413.92 36.14 + 7.59 139.54'],
  [PGE, OF_2026],
  [ENERGA, OF_2026],
  [ENEA, OF_2026],
])('the table of %s', async (tariff, expected) => {
  const prices = await Promise.all(TABLE.map((order) => amounts(tariff, 'services', { services: [order] })));
  expect(prices.join(' ')).toBe(expected);
});

const move = { service: 'meter-move' };
const seals = { service: 'seals', seals: 4 };

test.each<[string, string, object[], string]>([
  ['high voltage', ESV8, [{ service: 'work-site', voltage: 'WN' }], '651.62'],
  ['an outside laboratory', ESV8, [{ service: 'lab-test', invoice: '310' }], '310.00 + 72.40'],
  ['an expert opinion', ESV8, [{ service: 'expert-opinion', invoice: '800' }], '800.00'],
  ['part of an hour', ESV8, [{ service: 'supervision', hours: '2.5' }], '181.00'],
  ['one trip', ESV8, [move, seals, move], '144.81 + 40.46 + 25.47 + -31.96 + 144.81 + -31.96'],
  ['one trip', BORYSZEW, [move, move], '129.37 + 129.37 + -28.56'],
  ['one trip', ENERGA, [move, move], '149.15 + 149.15 + -32.92'],
  ['no fee below zero', ESV8, [move, { service: 'supervision', hours: '0.25' }], '144.81 + 18.10 + -18.10'],
  ['a waiver covers the refitting', ESV8, [{ service: 'lab-test', waived: true }], '165.04 + 72.40 + -237.44'],
  ['the first paid service bears the trip', ESV8, [{ ...move, waived: true }, move], '144.81 + -144.81 + 144.81'],
  ['no reduction', ZUT, [{ service: 'interruption' }, seals], '66.75 + 23.40 + 15.00'],
  ['a check', ZUT, [{ service: 'meter-check', metering: 'semi-direct' }], '100.13'],
  ['a laboratory', ZUT, [{ service: 'lab-test', invoice: '90' }], '90.00 + 41.72'],
])('%s (%s)', async (_, tariff, services, expected) => {
  expect(await amounts(tariff, 'services', { services })).toBe(expected);
});

test.each<[string, object, string]>([
  [ZUT, move, 'service: case-not-in-tariff'],
  [ZUT, { service: 'lab-test' }, 'invoice: required'],
  [ZUT, { service: 'meter-check', metering: 'indirect' }, 'metering: case-not-in-tariff'],
  [ZUT, { service: 'meter-check', metering: 'direct', waived: true }, 'waived: not-applicable'],
  [BORYSZEW, { service: 'work-site', voltage: 'WN' }, 'voltage: case-not-in-tariff'],
  [ESV8, { ...move, hours: 2 }, 'hours: not-applicable'],
  [ESV8, { service: 'interruption' }, 'voltage: required'],
])('refuses %s %j', async (tariff, order, expected) => {
  expect(await refusal(tariff, 'services', { services: [order] })).toBe(`services[0].${expected}`);
});

test('a doubtful price carries its doubt, and its neighbour does not', async () => {
  const services = ['indirect', 'direct'].map((metering) => ({ service: 'meter-check', metering }));
  const { lines } = await price(BLONIE, 'services', { services });
  expect(lines[0]!.doubt?.en).toContain('246.14');
  expect(lines[1]!.doubt).toBeUndefined();
});

test.each([
  [BLONIE, undefined, '173.76'],
  [ESV8, 'nN', '115.85'],
  [BORYSZEW, 'SN', '155.24'],
  [LEGIONOWO, 'nN', '103.50'],
  [PGE, 'WN', '223.73'],
  [ENERGA, 'SN', '178.97'],
  [ENEA, 'nN', '119.33'],
])('reconnection under %s at %s', async (tariff, voltage, expected) => {
  expect(await amounts(tariff, 'reconnection', { voltage })).toBe(expected);
});

test('reconnection is refused where the tariff has no price', async () => {
  expect(await refusal(BLONIE, 'reconnection', { voltage: 'nN' })).toBe('voltage: case-not-in-tariff');
  expect(await refusal(ZUT, 'reconnection', {})).toBe('fee: case-not-in-tariff');
});

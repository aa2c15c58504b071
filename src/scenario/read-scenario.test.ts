import { expect, test } from 'vitest';
import { refusalsOf } from '../base/testing/refusals';
import { esv8, month, period, type Input } from '../billing/testing/scenarios';
import { readScenario, tariffOf } from './read-scenario';

const withSite = (site: object) => esv8('B21', site, month('2025-06'));
const withReadings = (...readings: object[]) => esv8('B21', {}, ...readings);
const withReading = (reading: object) => withReadings(month('2025-06', reading));

test.each<[string, Input]>([
  ['version: required', { ...withSite({}), version: undefined }],
  ['version: newer-version', { ...withSite({}), version: 2 }],
  ['group: required', { ...withSite({}), group: undefined }],
  ['ratesAsOf: not-a-date', { ...withSite({}), ratesAsOf: '2025-13-01' }],
  ['prices.energy: unknown-field', { ...withSite({}), prices: { energy: 1 } }],
  ['site.tanPhi: unknown-field', withSite({ tanPhi: 0.3 })],
  ['site.tanPhi0: out-of-range', withSite({ tanPhi0: 0.19 })],
  ['site.tanPhi0: out-of-range', withSite({ tanPhi0: 0.41 })],
  ['site.contractedKW: not-positive', withSite({ contractedKW: 0 })],
  ['site.voltage: not-one-of', withSite({ voltage: 'NN' })],
  ['site.use: not-one-of', withSite({ use: 'farm' })],
  ['site.phases: not-one-of', withSite({ phases: 2 })],
  ['site.loadShape: not-one-of', withSite({ loadShape: 'bakery' })],
  ['site.clusterSharePercent: out-of-range', withSite({ clusterSharePercent: 101 })],
  ['site.freeze.limitKWh: required', withSite({ freeze: { usedKWh: 1 } })],
  ['site.supplyTo: ends-before-start', withSite({ supplyFrom: '2025-06-01', supplyTo: '2025-05-31' })],
  ['readings[0].kWh: negative', withReading({ kWh: -5 })],
  ['readings[0].kWh.night: negative', withReading({ kWh: { day: 1, night: -1 } })],
  ['readings[0].kwh: unknown-field', withReading({ kwh: 5 })],
  ['readings[0].months: not-positive', withReading({ months: 0 })],
  ['readings[0].capacityHoursKWh: more-than-all-energy', withReading({ kWh: 5, capacityHoursKWh: 5.001 })],
  ['readings[0].clusterKWh: more-than-all-energy', withReading({ kWh: { day: 2, night: 3 }, clusterKWh: 6 })],
  ['readings[0].turbineM3: required', withReading({ pumpedM3: 5 })],
  ['readings[0].to: ends-before-start', withReadings(period('2025-06-02', '2025-06-01'))],
  ['readings[1].from: overlap', withReadings(month('2025-06'), period('2025-06-30', '2025-07-29'))],
  ['readings[0].from: overlap', withReadings(period('2025-06-10', '2025-06-11'), month('2025-06'))],
  ['readings[1].to: span-too-long', withReadings(month('2010-01'), period('2024-12-01', '2025-01-01'))],
])('%s', (refusal, input) => {
  expect(refusalsOf(() => readScenario(input))).toEqual([refusal]);
});

test.each<[string, Input]>([
  ['tg φ0 of 0.2', withSite({ tanPhi0: 0.2 })],
  ['tg φ0 of 0.4', withSite({ tanPhi0: 0.4 })],
  ['no site', { ...withSite({}), site: undefined }],
  ['all the energy in the capacity hours', withReading({ kWh: 5, capacityHoursKWh: 5 })],
  [
    'more than a prosumer’s netted energy in them',
    esv8('B21', { prosumer: true }, month('2025-06', { capacityHoursKWh: 1200 })),
  ],
  ['a reading of one day', withReadings(period('2025-06-01', '2025-06-01'))],
  ['readings that touch, newest first', withReadings(month('2025-07'), month('2025-06'))],
  ['readings over exactly 15 years', withReadings(month('2010-01'), month('2024-12'))],
])('accepts %s', (_about, input) => {
  expect(refusalsOf(() => readScenario(input))).toEqual([]);
});

test.each(['pge-2025', 'national', '../package'])('%s is no tariff', async (tariff) => {
  await expect(tariffOf({ tariff })).rejects.toThrow('tariff: unknown-tariff');
});

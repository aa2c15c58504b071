import { expect, test } from 'vitest';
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

const day = { dayKWh: '2100', marketPerMWh: '759.29' };

test.each<[string, string, object, string]>([
  ['0.16 × 2100 × 0.75929', BLONIE, { ...day, deviationPercent: '4' }, '255.12'],
  ['at the limit, no hours', BLONIE, { ...day, deviationPercent: '10', hours: '3.5' }, '1594.51'],
  ['past the limit', BLONIE, { ...day, deviationPercent: '10.01', hours: '3.5' }, '1594.51 + 52.50'],
  [
    '2100 × 6 ÷ 24 kWh',
    PGE,
    { lastWeekDayKWh: 2100, hours: 6, deviationPercent: 12, marketPerMWh: 500 },
    '262.50 + 90.00',
  ],
  ['0.25 × 200 × 0.1308', ZUT, { dayKWh: '200', deviationPercent: '5' }, '6.54'],
  [
    '200 × 0.2156 + 4 × 1.50',
    ZUT,
    { dayKWh: 200, deviationPercent: 11, hours: 4, group: 'C12', zone: 'peak' },
    '43.12 + 6.00',
  ],
])('voltage: %s', async (_, tariff, fields, expected) => {
  expect(await amounts(tariff, 'voltage-credit', fields)).toBe(expected);
});

const outage = { voltage: 'nN', undeliveredKWh: '100' };
const estimate = { voltage: 'nN', lastWeekDayKWh: '48', allowedHours: '24', marketPerMWh: '500' };

test.each<[string, string, object, string]>([
  ['ten times at low voltage', ESV8, outage, '759.29'],
  ['five times above it', ESV8, { ...outage, voltage: 'SN' }, '379.65'],
  ['the price of the approval', BORYSZEW, outage, '523.71'],
  ['the last day of a price', BORYSZEW, { ...outage, date: '2024-03-30' }, '523.71'],
  ['the first day of the next', BORYSZEW, { ...outage, date: '2024-03-31' }, '759.29'],
  ['6 hours too many at 2 kWh each', ENEA, { ...estimate, hours: '30' }, '60.00'],
  ['within the allowed time', ENEA, { ...estimate, hours: '20' }, '0.00'],
  ['five times its own price', ZUT, outage, '65.40'],
])('outage: %s', async (_, tariff, fields, expected) => {
  expect(await amounts(tariff, 'outage-credit', fields)).toBe(expected);
});

test.each([
  [BLONIE, '143.11', '477.03', '715.55', '28.62'],
  [ESV8, '163.63', '545.45', '818.17', '32.73'],
  [BORYSZEW, '126.92', '423.08', '634.62', '25.38'],
  [LEGIONOWO, '126.92', '423.08', '634.62', '25.38'],
  [PGE, '163.63', '545.45', '818.17', '32.73'],
  [ENERGA, '163.63', '545.45', '818.17', '32.73'],
  [ENEA, '163.63', '545.45', '818.17', '32.73'],
])('the thirteen standards of %s', async (tariff, by50, by15, by10, by250) => {
  const expected = [by50, by15, by50, by50, by10, by15, by15, by10, by15, by50, by250, by250, by15];
  const credits = expected.map((_, index) => amounts(tariff, 'service-credit', { point: index + 1 }));
  expect(await Promise.all(credits)).toEqual(expected);
});

test('the fixed sums of 2006', async () => {
  const credits = [1, 2, 3, 4, 7, 9, 10, 11].map((point) => amounts(ZUT, 'service-credit', { point }));
  expect((await Promise.all(credits)).join(' ')).toBe('15.81 75.91 7.59 15.18 75.91 75.91 7.59 2.28');
});

test('a credit is rounded before it is counted, and bears no VAT', async () => {
  const { net, vat, gross, notices } = await price(ESV8, 'service-credit', { point: 11, count: 9 });
  expect([net, vat, gross].map((total) => total.toFixed(2))).toEqual(['294.57', '0.00', '294.57']);
  expect(notices.map(({ code }) => code)).toEqual(['shown-net']);
});

test.each<[string, string, object, string]>([
  [ESV8, 'service-credit', { point: 4, voltage: 'SN' }, 'voltage: other-voltage'],
  [ESV8, 'service-credit', { point: 4, voltage: 'nN' }, 'not refused'],
  [ESV8, 'service-credit', { point: 5, voltage: 'nN' }, 'voltage: other-voltage'],
  [ESV8, 'service-credit', { point: 14 }, 'point: out-of-range'],
  [ZUT, 'service-credit', { point: 5 }, 'point: case-not-in-tariff'],
  [ZUT, 'outage-credit', { ...outage, voltage: 'SN' }, 'voltage: case-not-in-tariff'],
  [ZUT, 'outage-credit', { ...outage, marketPerMWh: '100' }, 'marketPerMWh: not-applicable'],
  [ZUT, 'outage-credit', { ...outage, group: 'C12' }, 'zone: required'],
  [ESV8, 'outage-credit', { ...outage, group: 'C11' }, 'group: not-applicable'],
  [ESV8, 'outage-credit', { ...outage, hours: '3' }, 'hours: not-applicable'],
  [ESV8, 'voltage-credit', { ...day, deviationPercent: '12' }, 'hours: required'],
])('%s %s %j', async (tariff, fee, fields, expected) => {
  expect(await refusal(tariff, fee, fields)).toBe(expected);
});

test('says what it assumed of the market price', async () => {
  expect(await noticeCodes(ESV8, 'outage-credit', outage)).toContain('date-assumed');
  expect(await noticeCodes(ESV8, 'outage-credit', { ...outage, marketPerMWh: '1' })).toEqual(['shown-net']);
});

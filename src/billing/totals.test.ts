import { expect, test } from 'vitest';
import { blonie, energa, month, months, period, priced, zut } from './testing/scenarios';

test('a real Energa invoice comes out to the grosz', () => {
  const site = { billingMonths: 2, remoteReading: true, annualKWh: 9000 };
  const reading = period('2026-02-04', '2026-04-05', { months: 2, kWh: 2159 });
  const { bills, gross } = priced({
    ...energa('G11', site, reading),
    prices: { energyPerKWh: '0.6114', sellerFeePerMonth: '16.18' },
  });
  expect(bills[0]!.lines.map(({ charge, amount }) => `${charge} ${amount.toFixed(2)}`)).toEqual([
    'network-fixed 23.54',
    'network-variable 752.41',
    'quality 71.68',
    'subscription 1.40',
    'renewables 15.76',
    'cogeneration 6.48',
    'capacity 48.10',
    'energy 1320.01',
    'seller-fee 32.36',
  ]);
  expect(gross.toFixed(2)).toBe('2794.24');
});

test.each([
  ['2010-12-31', '22'],
  ['2011-01-01', '23'],
  ['2021-12-31', '23'],
  ['2022-01-01', '5'],
  ['2022-12-31', '5'],
  ['2023-01-01', '23'],
])('a bill that ends on %s has %s percent VAT', (to, percent) => {
  const [bill] = priced(blonie('B21', { contractedKW: 50 }, period('2010-12-01', to))).bills;
  expect(bill!.vatRate.value.toString()).toBe(percent);
});

test('VAT is that of the day whose rates price the bill', () => {
  const [bill] = priced({ ...blonie('B21', { contractedKW: 50 }, month('2022-06')), ratesAsOf: '2025-06-01' }).bills;
  expect(bill!.vatRate.value.toString()).toBe('23');
});

test('VAT is rounded once in each bill, and the totals add the bills up', () => {
  // A month is 3.00 + 7.73 = 10.73 zł, of which 22% is 2.3606. On the year's 128.76 zł it would be 28.33.
  const { net, vat, gross } = priced(zut('C11', { contractedKW: 10 }, ...months('2006-10', 12, { kWh: 0 })));
  expect([net, vat, gross].map((amount) => amount.toFixed(2))).toEqual(['128.76', '28.32', '157.08']);
});

import { expect, test } from 'vitest';
import { checkInvoice } from '../../advice/invoice/check-invoice';
import { amountsOf } from '../../advice/invoice/variants';
import { decimal } from '../../base/decimal';
import { enea, month, months, pge, type Input } from '../../billing/testing/scenarios';
import { calculationOf, opened } from '../advice/testing/calculations';
import { correctionOf } from './corrections';
import { entriesOf, invoiceOf } from './invoice-entries';

const READING = { kWh: 9000, capacityHoursKWh: 5200 };
const firm = (site = {}, group = 'B21') => pge(group, { contractedKW: 250, ...site }, month('2026-04', READING));
const home = (site = {}) => enea('G11', { annualKWh: 2000, ...site }, month('2026-03', { kWh: 170 }));
const withPowers = (...powers: number[]) =>
  pge('B21', {}, ...months('2026-04', 2, (at) => ({ ...READING, contractedKW: powers[at] })));

test.each<[string, Input, Input]>([
  ['class', firm(), firm({ capacityClass: 'K2' })],
  ['power', firm(), firm({ contractedKW: 310 })],
  ['surcharge', firm(), firm({ powerReduced: true })],
  ['group', firm(), firm({}, 'B22')],
  ['phases', home(), home({ phases: 1 })],
  ['cycle', home(), home({ billingMonths: 6 })],
  ['power of one bill among others', withPowers(250, 200), withPowers(310, 200)],
])('correcting the %s gives the operator’s bills', (_, ours, theirs) => {
  const { site, prepared } = opened(ours);
  const billed = opened(theirs).priced;
  const { bill, rows } = checkInvoice(prepared, 0, { amounts: amountsOf(billed.bills[0]!) });
  const correct = correctionOf(prepared, bill, rows.find(({ explanation }) => explanation)!.explanation!)!;
  expect(calculationOf(correct(site.form)).priced.net).toEqual(billed.net);
});

test('a charge counts once each of its lines is typed, and keeps amounts for lines that it has lost', () => {
  const [zoned, plain] = ['B22', 'B21'].map((group) => opened(firm({}, group)).priced.bills[0]!);
  const typed = (...lines: string[]) => ({ lines: { 'network-variable': lines } });
  expect(invoiceOf(zoned!, typed('10.50')).amounts).toEqual({});
  expect(invoiceOf(zoned!, typed('10.50', '0')).amounts).toEqual({ 'network-variable': decimal('10.5') });
  expect(invoiceOf(plain!, typed('10.50', '2')).amounts).toEqual({ 'network-variable': decimal('12.5') });
  expect(entriesOf(plain!, typed('10.50', ''), 'network-variable')).toEqual(['10.50']);
});

import { expect, test } from 'vitest';
import { savingsOf } from '../../advice/savings';
import { decimal } from '../../base/decimal';
import { months, pge } from '../../billing/testing/scenarios';
import { undone, withContract, withPower } from './form-changes';
import { calculationOf, firm, opened } from './testing/calculations';

const OWN_POWERS = pge(
  'B21',
  {},
  ...months('2026-01', 3, (at) => ({ kWh: 9000, maxDemandKW: 90, contractedKW: 150 + at })),
);

test.each([
  ['a power', firm('B23', { contractedKW: 450 }, { kWh: 75_000, maxDemandKW: 300 })],
  ['a group across 40 kW', firm('C21', { contractedKW: 60 }, { kWh: 5200, maxDemandKW: 34 })],
  ['em with a power', firm('B21', { contractedKW: 170, use: 'charging' }, { kWh: 4000, maxDemandKW: 120 })],
  ['one power for bills that had their own', OWN_POWERS],
  ['a household’s group', firm('G11', {}, { kWh: 300 })],
])('the form gives the total that was promised for %s', (_, input) => {
  const { site, prepared, comparison } = opened(input);
  const { items, joint } = savingsOf(prepared, comparison);
  expect(items).not.toEqual([]);
  for (const { changes, priced } of [...items, ...(joint ? [joint] : [])]) {
    expect(calculationOf(withContract(site.form, changes)).priced.net).toEqual(priced.net);
  }
});

test('undoing keeps what was edited since', () => {
  const before = opened(OWN_POWERS).site.form;
  const after = withPower(before, decimal(90));
  const edited = (form: typeof before) => {
    const copy = structuredClone(form);
    copy.name = 'Młyn';
    copy.site.connectionKW = '200';
    copy.invoices[1]!.maxDemandKW = { unread: 'sto' };
    return copy;
  };
  expect(undone(edited(after), before, after)).toEqual(edited(before));
});

test('undoing leaves the table as it is once a row was added or removed', () => {
  const before = opened(OWN_POWERS).site.form;
  const after = withPower(before, decimal(90));
  const invoices = after.invoices.slice(1);
  expect(undone({ ...after, invoices }, before, after).invoices).toEqual(invoices);
});

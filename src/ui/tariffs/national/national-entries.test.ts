import { expect, test } from 'vitest';
import { EMPTY_FORM } from '../../form/model/form-values';
import { doubtOf, entriesOf, NATIONAL_FIELDS, withEntries } from './national-entries';

const SITE = { id: '1', form: EMPTY_FORM, nationalRates: [{ year: 2025, vatPercent: '8' }] };

test('only what a scenario accepts is applied, and all that was typed is kept', () => {
  const typed = { renewablesPerMWh: '8.10', vatPercent: '123', excisePerMWh: '-1', capacityPerKWh: { unread: 'x' } };
  const site = withEntries(SITE, 2027, typed);
  expect(site.nationalRates).toEqual([...SITE.nationalRates, { year: 2027, renewablesPerMWh: '8.10' }]);
  expect(entriesOf(site, 2027)).toEqual(typed);
});

test('one bracket of the monthly capacity charge takes the others from the nearest year', () => {
  expect(withEntries(SITE, 2027, { capacityPerMonth2: '19.99' }).nationalRates?.[1]).toEqual({
    year: 2027,
    capacityPerMonth: ['4.29', '10.31', '19.99', '24.05'],
  });
});

test("a scenario's rates show in the fields, and clearing them leaves no override", () => {
  expect(entriesOf(SITE, 2025)).toMatchObject({ vatPercent: '8', renewablesPerMWh: undefined });
  expect(withEntries(SITE, 2025, {}).nationalRates).toBeUndefined();
});

test.each([
  ['renewablesPerMWh', '7.30', undefined],
  ['renewablesPerMWh', '0', undefined],
  ['renewablesPerMWh', '0.0073', { likely: '7.30' }],
  ['capacityPerKWh', '219.4', { likely: '0.2194' }],
  ['vatPercent', '0.23', {}],
])('%s of %s is doubted: %o', (name, value, expected) => {
  expect(
    doubtOf(
      NATIONAL_FIELDS.find((field) => field.name === name)!,
      value,
    ),
  ).toEqual(expected);
});

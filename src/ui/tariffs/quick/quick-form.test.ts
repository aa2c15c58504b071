import { expect, test } from 'vitest';
import { TARIFFS } from '../../../billing/testing/scenarios';
import { parseDay } from '../../../calendar/day';
import { isComplete } from '../../../tariff/groups';
import { EMPTY_FORM } from '../../form/model/form-values';
import type { QuickDraft } from '../tariff-work';
import { quickDefaults, quickFormOf } from './quick-form';

const tariffOf = (id: string) => TARIFFS.find(({ about }) => about.id === id)!;
const SITE = { id: '1', form: { ...EMPTY_FORM, group: 'G12' } };
const defaults = (id: string, newer: boolean, today: string) =>
  quickDefaults(SITE, tariffOf(id), newer, parseDay(today));

const DRAFT: QuickDraft = {
  ...defaults('pge-2026', false, '2027-01-10'),
  operator: 'Elektrownia',
  group: 'B21',
  rates: {
    'network-fixed': { value: '18.43', unit: 'zł/kW/month' },
    'network-variable': { value: '64.46', unit: 'zł/MWh' },
    quality: { value: '0.0332', unit: 'zł/kWh' },
  },
};

test.each([
  ['pge-2026', true, '2026-06-01', { operator: 'PGE Dystrybucja', year: 2026, group: 'G12' }],
  ['pge-2026', true, '2026-12-21', { year: 2027 }],
  ['boryszew-2023', true, '2026-12-21', { year: 2026 }],
  ['pge-2026', false, '2026-12-21', { operator: '', year: 2026, group: 'G12' }],
  ['tauron-2026', false, '2026-12-21', { operator: 'TAURON Dystrybucja', group: 'C11' }],
])('from %s (newer: %s) on %s the form starts with %o', (id, newer, today, expected) => {
  expect(defaults(id, newer, today)).toMatchObject(expected);
});

test.each([
  [false, ['B21']],
  [true, ['B21', 'B21em']],
])('with fillDerived %s the groups that have rates are %o', (fillDerived, expected) => {
  const { tariff } = quickFormOf({ ...DRAFT, fillDerived });
  expect(tariff!.groups.filter(({ rates }) => isComplete(rates)).map(({ id }) => id)).toEqual(expected);
});

test('text that is no figure keeps the tariff from being made, even in a field that may be empty', () => {
  const rates = { ...DRAFT.rates, subscription: { value: { unread: 'brak' }, unit: 'zł/month' } } as const;
  const form = quickFormOf({ ...DRAFT, year: 2026, rates });
  expect([form.tariff, form.problems]).toMatchObject([undefined, [{ code: 'not-a-number', field: 'subscription' }]]);
});

test.each(TARIFFS.map((tariff) => [tariff.about.id, tariff] as const))('every group of %s has a form', (_, source) => {
  for (const { id, area = '' } of source.groups) {
    const { group, rates, problems } = quickFormOf({ ...DRAFT, group: id, area, rates: {} }, source);
    expect([group.id, rates.length > 1]).toEqual([id, true]);
    expect(new Set(problems.map(({ code }) => code))).toEqual(new Set(['required']));
  }
});

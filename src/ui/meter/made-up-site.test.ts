import { expect, test } from 'vitest';
import { TARIFFS } from '../../billing/testing/scenarios';
import { summaryOf } from '../../metering/curve-summary';
import { madeUpYear } from '../../metering/made-up-year';
import { EMPTY_FORM, type FormValues } from '../form/model/form-values';
import { yearSpanOf } from '../form/model/periods';
import { situationOf } from '../form/model/situation';
import { madeUpSiteOf } from './made-up-site';

function siteFor(form: Partial<FormValues>, id = 'pge-2026') {
  const tariff = TARIFFS.find(({ about }) => about.id === id)!;
  return madeUpSiteOf(situationOf({ ...EMPTY_FORM, tariff: id, group: 'C21', ...form }, tariff));
}

const site = { contractedKW: '100' };

test.each<[string, Partial<FormValues>, number, number?]>([
  ['the typed year', { site, year: { kWh: { total: '90000' } } }, 90_000, 110],
  ['the year’s zones', { site, group: 'C22b', year: { kWh: { zones: { day: '700', night: '300' } } } }, 1000, 110],
  ['only a power', { site }, 250_000, 110],
  ['a charging station', { site, use: 'charging' }, 50_000, 110],
  ['more energy than the power allows', { site, year: { kWh: { total: '9000000' } } }, 600_000, 110],
  ['a power that cannot be read', { site: { contractedKW: { unread: 'x' } } }, 100_000, 44],
  ['a household', { group: 'G11', use: 'household' }, 2500, undefined],
])('a made-up year follows %s', (_, form, kWh, kW) => {
  const { annualKWh, peakKW } = siteFor(form);
  expect([Number(annualKWh), peakKW && Number(peakKW)]).toEqual([kWh, kW]);
});

test('it covers the tariff’s own twelve months, also where they start in mid-year', () => {
  const { about } = TARIFFS.find((tariff) => tariff.about.id === 'blonie-pass-2025')!;
  const made = siteFor({ site }, about.id);
  expect(made.month).toBeGreaterThan(1);
  expect(summaryOf(madeUpYear(made)).span).toEqual(yearSpanOf({ yearStart: '' }, about));
});

import { expect, test } from 'vitest';
import { seededRandom } from '../../base/seeded-random';
import { curveOf } from '../../billing/testing/curves';
import { parseDay } from '../../calendar/day';
import { packLink } from '../../scenario/link';
import { loadBundledTariff } from '../../tariff/catalogue';
import { EMPTY_FORM } from '../form/model/form-values';
import { linkOf, MAX_LENGTH_WITH_METER, siteOfLink } from './site-link';

const TARIFF = await loadBundledTariff('pge-2026');
const FORM = {
  ...EMPTY_FORM,
  energyPrice: { total: '0.6' },
  tariff: 'pge-2026',
  group: 'C11',
  site: { contractedKW: '20' },
  mode: 'meter',
};

async function linkWithDays(days: number) {
  const random = seededRandom(1);
  const meter = { curve: curveOf('2026-01-01', days, () => Math.round(random() * 5000) / 250), fileNames: ['a.csv'] };
  const link = await linkOf({ id: '1', form: FORM, meter, laterField: [1] }, TARIFF, parseDay('2026-12-21'));
  return { ...link, meter, site: await siteOfLink(link.text) };
}

test('a month of quarter-hours fits in a link, with fields that links know nothing of', async () => {
  const { text, lacksMeter, meter, site } = await linkWithDays(31);
  expect(text.length).toBeLessThanOrEqual(MAX_LENGTH_WITH_METER);
  expect(lacksMeter).toBe(false);
  expect(site).toEqual({ form: FORM, meter, laterField: [1] });
});

test('a year of them is left out', async () => {
  const { lacksMeter, site } = await linkWithDays(365);
  expect(lacksMeter).toBe(true);
  expect(site).toEqual({ form: FORM, laterField: [1] });
});

test('a link’s scenario is checked as a file’s is', async () => {
  const scenario = { version: 1, tariff: 'pge-2026', group: 'C11', site: { contractedKW: '-1' } };
  await expect(siteOfLink(await packLink({ scenario }))).rejects.toThrow('site.contractedKW: not-positive');
});

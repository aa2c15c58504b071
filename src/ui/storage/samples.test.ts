/** The files in samples/ are what released versions wrote. Never edit one: a new version of a format adds its own. */
import { expect, test } from 'vitest';
import { parseDay } from '../../calendar/day';
import { readTariff } from '../../tariff/read-tariff';
import { billSite, withComparison } from '../calculation/calculate';
import { fetchTariffOf } from '../calculation/tariff-query';
import { siteOfScenario } from '../files/open-scenario';
import { siteOfLink } from '../sharing/site-link';
import type { SavedSite } from '../workspace/saved-site';
import { readBackup } from './backup';
import { fromPlainJson } from './plain-json';
import { partOf, workspaceOf } from './records';
import { readJournal } from './replay-journals';
import backup from './samples/backup-1.json';
import journal from './samples/journal-1.json?raw';
import link from './samples/link-1.txt?raw';
import stored from './samples/records-1.json';
import scenario from './samples/scenario-1.json';
import tariff from './samples/tariff-1.json';

async function billOf(site: SavedSite) {
  const { calculation, problems } = withComparison(billSite(site, await fetchTariffOf(site), parseDay('2026-12-21')));
  expect(problems).toEqual([]);
  return `${site.form.name}: ${calculation!.priced.kWh} kWh, ${calculation!.priced.net.toFixed(2)} zł`;
}

const BILLS = ['Piekarnia: 750 kWh, 357.38 zł', 'Warsztat: 326.25 kWh, 158.81 zł'];

test('browser records, version 1', async () => {
  const { records, meters } = fromPlainJson(stored);
  const parts = Object.entries(records).map(([key, record]) => [key, partOf(key, record, meters[key])]);
  const workspace = workspaceOf(parts, '12');
  expect(workspace).toMatchObject({ activeId: '12', ownTariffs: [tariff], laterField: { note: 'kept' } });
  expect(await Promise.all(workspace.sites.map(billOf))).toEqual(BILLS);
});

test('a journal, version 1', () => {
  expect(readJournal(journal)).toMatchObject([
    { key: 'site:11', base: '101', value: { form: { name: 'Piekarnia Kłos' } } },
  ]);
  expect(readJournal(journal.replace('"version": 1', '"version": 2'))).toBeUndefined();
  expect(readJournal(journal.slice(0, 50))).toBeUndefined();
});

test('a backup, version 1', async () => {
  const read = readBackup(backup);
  expect(read).toMatchObject({ ownTariffs: [tariff], drafts: { offerAuthor: 'Biuro handlowe' } });
  expect(read.sites[0]).toMatchObject({ laterField: { note: 'kept' } });
  expect(await Promise.all(read.sites.map(billOf))).toEqual(BILLS);
});

test('a link, version 1', async () => {
  const site = await siteOfLink(link);
  expect(site).toMatchObject({ laterField: { note: 'kept' }, nationalRates: scenario.nationalRates });
  expect(await billOf(site)).toBe('Chłodnia: 326.25 kWh, 195.31 zł');
});

test('a scenario file, version 1', async () => {
  expect(await billOf(await siteOfScenario(scenario))).toBe('Chłodnia: 7500 kWh, 3332.80 zł');
});

test('an own tariff, version 1', () => {
  expect(readTariff(tariff)).toEqual(tariff);
});

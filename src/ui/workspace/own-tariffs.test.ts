import { beforeEach, expect, test } from 'vitest';
import { TARIFFS } from '../../billing/testing/scenarios';
import { setRate } from '../../tariff/editing/edit-rates';
import { readTariff } from '../../tariff/read-tariff';
import type { Tariff } from '../../tariff/schema';
import { EMPTY_FORM } from '../form/model/form-values';
import { isSameTariff, keepTariff, removeTariff, replaceTariff } from './own-tariffs';
import { workspaceStore } from './workspace';

const ONE = TARIFFS.find(({ about }) => about.id === 'esv8-2025')!;
const withRate = (value: string) => setRate(ONE, { groupIndex: 0, rateIndex: 0 }, value);
const [NAMESAKE, EDITED] = [withRate('1'), withRate('2')];
const throughFile = (tariff: Tariff) => readTariff(JSON.parse(JSON.stringify(tariff)));
const ids = () => workspaceStore.get().ownTariffs.map(({ about }) => about.id);
const carried = () => workspaceStore.get().sites.map(({ ownTariff }) => ownTariff);

beforeEach(() =>
  workspaceStore.set(() => ({
    activeId: '0',
    ownTariffs: [],
    sites: [throughFile(ONE), NAMESAKE, undefined].map((ownTariff, index) => ({
      id: String(index),
      ownTariff,
      form: { ...EMPTY_FORM, tariff: ONE.about.id },
    })),
  })),
);

test.each(TARIFFS.map((tariff) => [tariff.about.id, tariff] as const))(
  '%s is kept from its file unchanged',
  (_, tariff) => {
    const kept = keepTariff(throughFile(tariff));
    expect(kept).toEqual(tariff);
    expect(isSameTariff(kept, tariff)).toBe(true);
  },
);

test('a different tariff with a taken id gets another, and opening either again adds nothing', () => {
  for (const tariff of [ONE, NAMESAKE, throughFile(ONE), throughFile(NAMESAKE)]) keepTariff(tariff);
  expect(ids()).toEqual(['esv8-2025', 'own-esv8']);
  expect(workspaceStore.get().ownTariffs[0]).toBe(ONE);
});

test('saving changes the sites that use the tariff, and no namesake', () => {
  keepTariff(ONE);
  replaceTariff(ONE, EDITED);
  expect(workspaceStore.get().ownTariffs).toEqual([EDITED]);
  expect(carried()).toEqual([EDITED, NAMESAKE, undefined]);
});

test('a tariff that only a site carried joins the list, and takes the site along to a free id', () => {
  keepTariff(ONE);
  replaceTariff(NAMESAKE, EDITED);
  expect(ids()).toEqual(['esv8-2025', 'own-esv8']);
  expect(workspaceStore.get().sites.map(({ form }) => form.tariff)).toEqual(['esv8-2025', 'own-esv8', 'esv8-2025']);
  expect(carried()[1]?.groups).toEqual(EDITED.groups);
});

test('a site keeps its copy of a removed tariff', () => {
  removeTariff(keepTariff(ONE));
  expect([ids(), carried()[0]]).toEqual([[], ONE]);
});

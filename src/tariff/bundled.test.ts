import { expect, test } from 'vitest';
import { BUNDLED, loadBundledTariff } from './catalogue';
import { readTariff } from './read-tariff';

test.each(BUNDLED.map(({ id }) => id))('%s survives export and import unchanged', async (id) => {
  const tariff = await loadBundledTariff(id);
  expect(readTariff(JSON.parse(JSON.stringify(tariff)))).toEqual(tariff);
});

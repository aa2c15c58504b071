import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { checkBundled } from '../../scripts/check-bundled';
import { BUNDLED, loadBundledTariff } from './catalogue';
import { checkTariff, failures } from './checks/check-tariff';
import { readTariff } from './read-tariff';
import { draft, rateIn } from './testing/drafts';

describe.each(BUNDLED.map(({ id }) => id))('%s', (id) => {
  test('passes every check', async () => {
    expect(failures(checkTariff(await loadBundledTariff(id)))).toEqual([]);
  });

  test('survives export and import unchanged', async () => {
    const tariff = await loadBundledTariff(id);
    expect(readTariff(JSON.parse(JSON.stringify(tariff)))).toEqual(tariff);
  });
});

test.each([
  [
    'stoen-2026.json',
    JSON.stringify(draft('stoen-2026', (tariff) => (rateIn(tariff, 'G11', 2).unit = 'zł/MWh'))),
    'tariffs/stoen-2026.json: groups[0].rates[2].value: G11',
  ],
  ['stoen-2027.json', JSON.stringify(draft('stoen-2026')), 'tariffs/stoen-2027.json: about.id'],
  ['stoen-2026.json', '{', 'tariffs/stoen-2026.json: The file is not valid JSON'],
  ['national.json', '{}', 'tariffs/national.json: sources'],
])('the build stops at a bad %s', (file, content, message) => {
  const folder = mkdtempSync(join(tmpdir(), 'tariffs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(new URL('../../tariffs/national.json', import.meta.url), join(folder, 'national.json'));
  writeFileSync(join(folder, file), content);
  expect(() => checkBundled(folder)).toThrow(message);
});

test('the example in the docs passes every check', () => {
  const docs = readFileSync(new URL('../../docs/tariffs.md', import.meta.url), 'utf8');
  expect(checkTariff(JSON.parse(/```json(.*?)```/s.exec(docs)![1]!))).toEqual([]);
});

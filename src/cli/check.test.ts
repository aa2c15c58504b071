import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { Tariff } from '../tariff/schema';
import { draft, rateIn } from '../tariff/testing/drafts';
import { check } from './check';
import { Refusal } from './command';
import { tariffs } from './tariffs';

function checkFile(tariff: Tariff) {
  const folder = mkdtempSync(join(tmpdir(), 'taryfy-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'tariff.json'), JSON.stringify(tariff));
  return check.run([join(folder, 'tariff.json')], {});
}

test('check sums up a sound file, with its notes', async () => {
  expect(JSON.parse(await checkFile(draft('legionowo-2023')))).toMatchObject({
    id: 'legionowo-2023',
    ok: true,
    exceptions: 3,
    notes: [{ code: 'group-left-out', group: 'C22a' }],
  });
});

test('check refuses errors and warnings alike, a line a field', async () => {
  const tariff = draft('stoen-2026');
  rateIn(tariff, 'G11', 2).unit = 'zł/MWh';
  rateIn(tariff, 'G12', 2).zone = 'noon';
  const refusal = await checkFile(tariff).catch((error) => error);
  expect(refusal).toBeInstanceOf(Refusal);
  expect(refusal.message.match(/^[^:]+/gm)).toEqual(['groups[1].rates[2].zone', 'groups[0].rates[2].value']);
});

test.each([
  ['2026-12-31T22:59:00Z', 'in-force'],
  ['2026-12-31T23:00:00Z', 'expired'],
])('tariffs gives the standing on the Warsaw day of %s', async (now, standing) => {
  vi.setSystemTime(now);
  onTestFinished(() => void vi.useRealTimers());
  expect(JSON.parse(await tariffs.run([], {})).tariffs).toContainEqual(
    expect.objectContaining({ id: 'stoen-2026', standing, areas: [], groups: ['G11', 'G12', 'G12w'] }),
  );
});

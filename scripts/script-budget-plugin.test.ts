import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, expect, test } from 'vitest';
import { scriptBudget } from './script-budget-plugin';

/** A string that gzip cannot bring much below this many bytes. */
const noise = (outputLength: number) =>
  JSON.stringify(createHash('shake256', { outputLength }).update(String(outputLength)).digest('base64'));

const root = mkdtempSync(join(tmpdir(), 'taryfy-'));
mkdirSync(join(root, 'tariffs'));
const FILES = {
  'index.html': '<script type="module" src="./main.js"></script>',
  'main.js': `import './shared.js'; console.log(${noise(10_000)}, () => import('./lazy.js'), import.meta.glob('./tariffs/*'));`,
  'shared.js': `console.log(${noise(20_000)});`,
  'lazy.js': `import './shared.js'; console.log(${noise(80_000)});`,
  'tariffs/small-2026.json': noise(15_000),
  'tariffs/large-2026.json': noise(40_000),
};
for (const [name, content] of Object.entries(FILES)) writeFileSync(join(root, name), content);

afterAll(() => rmSync(root, { recursive: true }));

function buildWithin(budgetBytes: number) {
  const codeSplitting = { groups: [{ name: 'shared', test: /shared\.js/ }] };
  return build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [scriptBudget(budgetBytes)],
    build: { rolldownOptions: { output: { codeSplitting } } },
  });
}

test('the entry, its static imports and the largest tariff count, and nothing else does', async () => {
  await expect(buildWithin(70_000)).rejects.toThrow(/7\d{4} of 70000 bytes/);
  await expect(buildWithin(75_000)).resolves.toBeDefined();
});

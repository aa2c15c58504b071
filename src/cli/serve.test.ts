import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request, type RequestOptions } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { serveFolder } from './serve';

const folder = mkdtempSync(join(tmpdir(), 'taryfy-'));
for (const name of ['dist', 'dist-cli']) mkdirSync(join(folder, name));
writeFileSync(join(folder, 'dist/index.html'), 'the page');
writeFileSync(join(folder, 'dist-cli/taryfy.js'), 'not the page');
writeFileSync(join(folder, 'package.json'), 'not the page');

const server = await serveFolder(join(folder, 'dist'), 0);
const { address, port } = server.address() as AddressInfo;

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Unlike `fetch`, this sends the path as it is written. */
function ask(path: string, options: RequestOptions = {}) {
  return new Promise<string>((resolve, reject) => {
    request({ host: address, port, path, agent: false, ...options }, async (response) =>
      resolve(`${response.statusCode} ${await text(response)}`.trim()),
    )
      .on('error', reject)
      .end();
  });
}

test('it listens on localhost only', () => {
  expect(address).toBe('127.0.0.1');
});

test.each([
  '/package.json',
  '/../package.json',
  '/%2e%2e/package.json',
  '/..%2fpackage.json',
  '/..%5cpackage.json',
  '/../dist-cli/taryfy.js',
  '/%',
  '/%E0%A4%A',
  '/%00',
  '//[',
])('%s is not found, and the page is still served', async (path) => {
  expect(await ask(path)).toBe('404');
  expect(await ask('/')).toBe('200 the page');
});

test('a backward range gets the whole file', async () => {
  expect(await ask('/', { headers: { Range: 'bytes=5-2' } })).toBe('200 the page');
});

test('it takes nothing in', async () => {
  expect(await ask('/', { method: 'PUT' })).toBe('405');
});

test('it follows a new build', async () => {
  const script = join(folder, 'dist/next.js');
  writeFileSync(script, 'new');
  expect(await ask('/next.js')).toBe('200 new');
  rmSync(script);
  expect(await ask('/next.js')).toBe('404');
});

import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import type { Page } from '@playwright/test';
import { expect, summary, test } from './support/page';

// Each install builds the project, and one from git first installs its tools.
test.describe.configure({ timeout: 900_000 });

const STATION = {
  version: 1,
  tariff: 'blonie-pass-2025',
  group: 'B21em',
  site: { contractedKW: '250', annualKWh: '108000' },
  readings: [{ from: '2025-03-01', to: '2025-03-31', kWh: '9000', capacityHoursKWh: '5200' }],
};
const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];

/** A user's shell has none of what `npm test`, or a git hook around it, sets. Settings of the registry stay. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(GIT_|INIT_CWD|npm_(?!config_)|npm_config_local_prefix)/.test(name),
  ),
);

let folder: string;
const at = (...path: string[]) => join(folder, ...path);

async function run(place: string, command: string, ...args: string[]) {
  return (await promisify(execFile)(command, args, { cwd: at(place), env })).stdout.trim();
}

/** A repository of the files that git would track, whether or not this checkout is a repository itself. */
test.beforeEach(async () => {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'taryfy-')));
  await run('.', 'git', 'init', '--bare', 'source.git');
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = [
    '-C',
    process.cwd(),
    `--git-dir=${at('source.git')}`,
    '--work-tree=.',
    ...settings.flatMap((setting) => ['-c', setting]),
  ];
  await run('.', 'git', ...git, 'add', '--all');
  await run('.', 'git', ...git, 'commit', '--quiet', '--no-verify', '--message=Release');
  mkdirSync(at('user'));
  writeFileSync(at('user/package.json'), '{}');
  writeFileSync(at('user/station.json'), JSON.stringify(STATION));
});

test.afterEach(() => rmSync(folder, { recursive: true }));

async function expectWorking(page: Page, taryfy: string) {
  expect(JSON.parse(await run('user', taryfy, 'bill', 'station.json'))).toMatchObject({ net: '3365.62' });
  const server = spawn(taryfy, ['--port', '0'], { cwd: at('user'), env, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    expect(String(printed)).toMatch(/http:\/\/localhost:\d+/);
    const [url] = /http\S+/.exec(String(printed))!;
    await page.goto(url);
    await expect(summary(page)).toBeVisible();
    expect((await page.request.get(`${url}package.json`)).status()).toBe(404);
  } finally {
    await page.close();
    server.kill();
  }
}

test('from the tarball of npm pack, taryfy prices a bill and serves the page', async ({ page }) => {
  // Packing builds, so it is done in a clone: the other tests are reading this checkout's build.
  await run('.', 'git', 'clone', '--quiet', 'source.git', 'clone');
  symlinkSync(realpathSync('node_modules'), at('clone/node_modules'));
  const tarball = await run('clone', 'npm', 'pack', '--silent', '--pack-destination', folder);
  rmSync(at('clone'), { recursive: true });
  await run('user', 'npm', ...INSTALL, at(tarball));
  expect(readdirSync(at('user/node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['kalkulator-taryf']);
  await expectWorking(page, at('user/node_modules/.bin/taryfy'));
});

test('from a git URL, taryfy prices a bill and serves the page', async ({ page }) => {
  await run('user', 'npm', ...INSTALL, `git+${pathToFileURL(at('source.git'))}`);
  await expectWorking(page, at('user/node_modules/.bin/taryfy'));
});

test('and so it does when it is installed globally from git', async ({ page }) => {
  await run('user', 'npm', ...INSTALL, '--global', '--prefix', at('global'), `git+${pathToFileURL(at('source.git'))}`);
  await expectWorking(page, at('global/bin/taryfy'));
});

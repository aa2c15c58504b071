import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { version } from '../../package.json';
import { blonie, month } from '../billing/testing/scenarios';
import { COMMANDS } from './commands';

const folder = mkdtempSync(join(tmpdir(), 'taryfy-'));
const march = month('2025-03', { kWh: 9000, capacityHoursKWh: 5200 });
const site = { contractedKW: 250, annualKWh: 108_000 };

const FILES = {
  'package.json': JSON.stringify({ type: 'module' }),
  'station.json': JSON.stringify(blonie('B21em', site, march)),
  'misspelt.json': JSON.stringify(blonie('B21em', { ...site, tanPhi: 0.3 }, march)),
  'peaks.json': JSON.stringify(blonie('B21', site, { ...march, maxDemandKW: 180 })),
  'no-group.json': JSON.stringify(blonie('C11', site, march)),
  'credit.json': JSON.stringify({ version: 1, tariff: 'blonie-pass-2025', fee: 'service-credit', point: 11, count: 2 }),
  'meter.csv': 'start;kWh\n2025-03-03 00:00;1,5\n2025-03-03 01:00;2\n2025-03-03 02:00;0,5\n',
  'broken.json': '{\n"version": 1\n"group": "B21"\n}',
};

beforeAll(async () => {
  await build({ configFile: 'vite.cli.config.ts', logLevel: 'error', build: { outDir: folder, emptyOutDir: false } });
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
}, 120_000);

afterAll(() => rmSync(folder, { recursive: true }));

function taryfy(line: string) {
  return spawnSync(process.execPath, ['taryfy.js', ...line.split(' ')], { cwd: folder, encoding: 'utf8' });
}

test('bill prints JSON, and nothing on standard error', () => {
  const { status, stdout, stderr } = taryfy('bill station.json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const totals = { net: '3365.62', vat: '774.09', gross: '4139.71' };
  const result = JSON.parse(stdout);
  expect(result).toMatchObject({
    ...totals,
    bills: [{ from: '2025-03-01', to: '2025-03-31', ...totals }],
    notices: [{ code: 'class-assumed' }],
  });
  expect(result.bills[0].lines[1]).toMatchObject({
    charge: 'network-variable',
    quantity: '9',
    unit: 'MWh',
    rate: '133.20',
    amount: '1198.80',
    clause: expect.stringContaining('2.1.11'),
  });
});

test('compare lists the eligible groups first, by net', () => {
  expect(JSON.parse(taryfy('compare station.json').stdout).options).toMatchObject([
    { group: 'B21em', eligible: true, estimated: false, net: '3365.62' },
    { group: 'B21', eligible: true, estimated: false, net: '5726.22' },
    { group: 'S', eligible: false, reason: 'audience' },
    { group: 'R', eligible: false, reason: 'audience' },
  ]);
});

test('--best-power adds the cheapest power where the demand is known', () => {
  const [known, unknown] = ['peaks', 'station'].map((name) =>
    JSON.parse(taryfy(`compare ${name}.json --best-power`).stdout),
  );
  expect(known.options[0]).toMatchObject({ group: 'B21', net: '5726.22', bestKW: '180', netAtBest: '4607.62' });
  expect(unknown.options[0]).not.toHaveProperty('bestKW');
});

test('--format csv is for Polish Excel', () => {
  const { stdout } = taryfy('bill station.json --format csv');
  expect(stdout).toMatch(/^\ufeffOd;Do;Opłata;/);
  expect(stdout).toContain(';Razem netto;;;;;3365,62;');
});

test.each([
  ['bill station.json --format table', /Total net +3,365\.62\n/],
  ['bill station.json --format table --language pl', /Razem netto +3\s365,62\n/],
  ['compare station.json --format table', /\nB21 +5,726\.22 /],
  ['compare station.json --format csv --language en', /\nB21;5726,22;1317,03;7043,25;-2360,60;no;/],
  ['fee credit.json --format table', /Total net +57\.24\n/],
  ['meter meter.csv --format csv', /\nmarzec 2025;4,000\r/],
  ['tariffs --format table', /\nzut-zagorz-2006 .* expired /],
])('"%s" prints %s', (line, printed) => {
  expect(taryfy(line)).toMatchObject({ status: 0, stdout: expect.stringMatching(printed) });
});

test.each([
  ['bill station.json --format xml', '--format: must be one of json, table, csv'],
  ['bill station.json --language pl', '--language'],
  ['bill misspelt.json --format csv', 'site.tanPhi: '],
  ['bill misspelt.json', 'site.tanPhi: '],
  ['compare no-group.json', 'group: '],
  ['bill broken.json', 'line 3'],
  ['bill absent.json', 'absent.json: there is no such file'],
  ['bill .', 'it is a folder'],
  ['bill', 'Usage: taryfy bill'],
  ['bill station.json --fast', '--fast'],
  ['invoice', 'no command "invoice"'],
  ['serve --port 70000', '--port'],
])('"%s" exits with 2, prints nothing, and names %j', (line, named) => {
  expect(taryfy(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(named) });
});

test('--help lists every command', () => {
  const { status, stdout } = taryfy('--help');
  expect(status).toBe(0);
  for (const { usage } of Object.values(COMMANDS)) expect(stdout).toContain(`taryfy ${usage}`);
});

test('a command has its own help', () => {
  expect(taryfy('bill --help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage: taryfy bill /) });
});

test('--version is that of the package', () => {
  expect(taryfy('--version').stdout).toBe(`${version}\n`);
});

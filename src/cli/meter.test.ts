import { mkdtemp, rm, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { stampedLines } from '../metering/testing/read-lines';
import { bill } from './bill';
import { meter } from './meter';

const folder = await mkdtemp(join(tmpdir(), 'taryfy-meter-'));
afterAll(() => rm(folder, { recursive: true }));

async function saved(name: string, ...lines: string[]): Promise<string> {
  await writeFile(join(folder, name), lines.join('\n'));
  return join(folder, name);
}

test('files are joined and added up by month', async () => {
  const files = [
    await saved('a.csv', 'Data;Pobór', '2025-01-30;1,5', '2025-01-31;2'),
    await saved('b.csv', 'Data;Pobór;Oddanie', '2025-02-02;3;0,25'),
  ];
  const { stepMinutes, missingIntervals, months, gaps } = JSON.parse(await meter.run(files, {}));
  expect({ stepMinutes, missingIntervals, months, gaps }).toEqual({
    stepMinutes: 1440,
    missingIntervals: 1,
    months: { '2025-01': { importKWh: '3.5' }, '2025-02': { importKWh: '3', exportKWh: '0.25' } },
    gaps: [{ start: '2025-01-31T23:00:00.000Z', end: '2025-02-01T23:00:00.000Z', intervals: 1 }],
  });
});

test('a question names the row, the cause and the flags that settle it', async () => {
  const file = await saved('dates.csv', 'Data;kWh', ...stampedLines('01/02/2025', [1, 2]));
  await expect(meter.run([file], {})).rejects.toThrow(
    /dates.csv, row 2: .*01\/02\/2025.*\n {2}--date-order dmy: .*\n {2}--date-order mdy/,
  );
  expect(JSON.parse(await meter.run([file], { 'date-order': 'mdy' })).from).toBe('2025-01-02');
});

test('a conflict names both rows, and is settled by --prefer', async () => {
  const files = [
    await saved('c.csv', 'Data;kWh', '2025-01-15;1'),
    await saved('d.csv', 'Data;kWh', '2025-01-14;4', '2025-01-15;2'),
  ];
  await expect(meter.run(files, {})).rejects.toThrow(
    /1 kWh \(.*c.csv, row 2\) and 2 kWh \(.*d.csv, row 3\).*--prefer/s,
  );
  expect(JSON.parse(await meter.run(files, { prefer: 'last' })).totals.importKWh).toBe('6');
});

test.each([
  [{ clock: 'summer' }, '--clock: must be one of local, winter, utc.'],
  [{ column: ['B=import'] }, '--column: "B=import" must be N=ROLE'],
  [{ 'header-row': '-1' }, '--header-row'],
])('the flag %j is refused', async (flags, message) => {
  await expect(meter.run(['any.csv'], flags)).rejects.toThrow(message);
});

test('an oversized file is refused with the limit', async () => {
  const file = await saved('huge.csv');
  await truncate(file, 250_000_001);
  await expect(meter.run([file], {})).rejects.toThrow('250 MB');
});

test('a bill says whether its gaps were left or filled', async () => {
  const scenario = await saved(
    'site.json',
    JSON.stringify({ version: 1, tariff: 'blonie-pass-2025', group: 'B21', site: { contractedKW: '100' } }),
  );
  const file = await saved('gappy.csv', 'Czas;kWh', ...stampedLines('2025-06-02', [2, '', 2]));
  const billed = async (flags: object) => {
    const { kWh, notices } = JSON.parse(await bill.run([scenario], { meter: [file], ...flags }));
    return [kWh, notices.map(({ code }: { code: string }) => code).filter((code: string) => code.startsWith('meter'))];
  };
  expect(await billed({})).toEqual(['4', ['meter-gaps']]);
  expect(await billed({ 'fill-gaps': true })).toEqual(['6', ['meter-filled']]);
  await expect(bill.run([scenario], { clock: 'winter' })).rejects.toThrow(
    '--clock: applies only together with --meter.',
  );
});

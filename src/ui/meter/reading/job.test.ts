import { expect, test } from 'vitest';
import { readMeterFiles } from '../../../metering/files/read-meter-files';
import { stampedLines } from '../../../metering/testing/read-lines';
import { answered, corrected, firstQuestionOf, hasSameFiles, meterDataOf, withFiles, type Job } from './job';

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

function file(name: string, date: string, kWhAt: (hour: number) => number, header = 'Data;Pobór [kWh]') {
  return new File([[header, ...stampedLines(date, HOURS.map(kWhAt))].join('\n')], name);
}

const register = (hour: number) => 5000 + hour * hour;
const jobOf = (...files: File[]) => withFiles({ sources: [] }, files);

async function read({ sources, prefer, earlier }: Job) {
  const files = sources.map(async ({ file, overrides }) => ({
    name: file.name,
    content: await file.text(),
    overrides,
  }));
  return readMeterFiles(await Promise.all(files), { prefer, onto: earlier?.curve });
}

async function dataOf(job: Job) {
  const reading = await read(job);
  return meterDataOf({ job, reading }, reading.curve!);
}

test('one answer serves the files of one layout that ask the same, and no others', async () => {
  const job = jobOf(
    file('clean', '2026-06-01', () => 1),
    file('a', '2026-06-02', register),
    file('b', '2026-06-03', register),
    file('other', '2026-06-04', register, 'Czas;Energia [kWh]'),
  );
  const open = firstQuestionOf(await read(job))!;
  expect(open.indexes).toEqual([1, 2]);
  const next = await read(answered(job, open, open.question.answers[1]!));
  expect(next.files.map(({ status }) => status)).toEqual(['read', 'read', 'read', 'question']);
});

test('corrections add up, leave other files alone, and can be dropped', () => {
  const job = jobOf(new File([], 'a'), new File([], 'b'));
  const twice = corrected(corrected(job, [1], { unit: 'Wh' }), [1], { labels: 'end' });
  expect(twice.sources.map(({ overrides }) => overrides)).toEqual([undefined, { unit: 'Wh', labels: 'end' }]);
  expect(corrected(twice, [1]).sources[1]!.overrides).toBeUndefined();
  expect(hasSameFiles(job, twice)).toBe(true);
  expect(hasSameFiles(job, jobOf(new File([], 'a'), new File([], 'b')))).toBe(false);
});

test.each([
  ['the next day', '2026-06-02', 1, undefined, '48'],
  ['the same figures again', '2026-06-01', 1, undefined, '24'],
  ['other figures, unsettled', '2026-06-01', 2, undefined, undefined],
  ['other figures, with the saved ones kept', '2026-06-01', 2, 'first', '24'],
  ['other figures, with the new ones taken', '2026-06-01', 2, 'last', '48'],
] as const)('saved data joined by %s', async (_, date, kWh, prefer, total) => {
  const earlier = await dataOf(jobOf(file('saved', '2026-06-01', () => 1)));
  const reading = await read({ ...jobOf(file('new', date, () => kWh)), earlier, prefer });
  expect(reading.summary?.totals.import).toBe(total);
});

test('joined data names all its files, and a further file is asked about afresh', async () => {
  const earlier = await dataOf(jobOf(file('saved', '2026-06-01', () => 1)));
  const job = withFiles({ sources: [], earlier, prefer: 'last' }, [file('new', '2026-06-02', () => 1)]);
  expect(job.prefer).toBeUndefined();
  expect(await dataOf(job)).toMatchObject({
    fileNames: ['saved', 'new'],
    reports: [{ name: 'saved' }, { name: 'new' }],
  });
});

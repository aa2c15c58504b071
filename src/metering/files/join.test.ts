import { expect, test } from 'vitest';
import { writeLayout } from '../testing/layout-writers';
import { randomCurve } from '../testing/random-curve';
import { curveFrom, outline, stampedLines } from '../testing/read-lines';
import { readMeterFiles, type ReadOptions } from './read-meter-files';

const file = (name: string, date: string, values: (number | string)[], step = 60) => [
  `Czas;${name}`,
  ...stampedLines(date, values, { step }),
];
const read = (files: string[][], options?: ReadOptions) =>
  readMeterFiles(
    files.map((lines, index) => ({ name: `${index}.csv`, content: lines.join('\n') })),
    options,
  );
const all = (length: number, value: number) => Array<number>(length).fill(value);

test('files join in any order, with what lies between them as a gap', () => {
  const reading = read([file('kWh', '2025-01-17', all(24, 3)), file('kWh', '2025-01-15', all(24, 1))]);
  expect(outline(reading).import).toEqual([...all(24, 1), ...all(24, NaN), ...all(24, 3)]);
  expect(reading.summary?.gaps).toEqual([
    { fromMs: Date.parse('2025-01-15T23:00Z'), untilMs: Date.parse('2025-01-16T23:00Z'), intervals: 24 },
  ]);
});

test('equal duplicates count once, whatever their unit or step', () => {
  const reading = read([
    file('kW', '2025-01-15', all(8, 2), 15),
    file('Wh', '2025-01-15', all(8, 500), 15),
    file('kWh', '2025-01-15', [2, 2]),
  ]);
  expect(outline(reading)).toMatchObject({ step: 15, import: all(8, 0.5) });
});

test('a conflict names both places, and leaves no curve until one side is preferred', () => {
  const files = [file('kWh', '2025-01-15', [1, 2, 3]), file('kWh', '2025-01-15', [1, 5, 6, 7])];
  const { curve, conflicts } = read(files);
  expect(curve).toBeUndefined();
  expect(conflicts).toEqual([
    {
      series: 'import',
      count: 2,
      startMs: Date.parse('2025-01-15T00:00Z'),
      stepMinutes: 60,
      first: { file: 0, row: 3, value: '2' },
      last: { file: 1, row: 3, value: '5' },
    },
  ]);
  expect(outline(read(files, { prefer: 'first' })).import).toEqual([1, 2, 3, 7]);
  expect(outline(read(files, { prefer: 'last' })).import).toEqual([1, 5, 6, 7]);
});

test('a file may conflict with itself', () => {
  const files = [[...file('kWh', '2025-01-15', [1, 2, 3]), '2025-01-15 01:00;9']];
  expect(read(files).conflicts).toMatchObject([{ first: { row: 3, value: '2' }, last: { row: 5, value: '9' } }]);
  expect(outline(read(files, { prefer: 'last' })).import).toEqual([1, 9, 3]);
});

test('hours that disagree with their quarters are a conflict, and either may be taken', () => {
  const files = [file('kWh', '2025-01-15', all(8, 1), 15), file('kWh', '2025-01-15', [4, 5])];
  expect(read(files).conflicts).toMatchObject([
    { count: 1, stepMinutes: 60, first: { value: '4' }, last: { value: '5' } },
  ]);
  expect(outline(read(files, { prefer: 'first' })).import).toEqual(all(8, 1));
  expect(outline(read(files, { prefer: 'last' })).import).toEqual([4, 5]);
});

test('mixed steps are added up to the coarser, and say so', () => {
  const reading = read([
    file('kWh', '2025-01-15', all(24, 2)),
    file('kWh', '2025-01-16', [1, 1, 1, 1, 1, '', 1, 1], 15),
  ]);
  expect(outline(reading)).toMatchObject({ step: 60, import: [...all(24, 2), 4, 3] });
  expect(reading.notes).toEqual([
    { code: 'coarsened', values: { minutes: 60 } },
    { code: 'partial-intervals', values: { count: 1 } },
  ]);
});

test('hourly export keeps the import’s quarter-hours, and daily export does not', () => {
  const drawn = file('Pobór', '2025-01-15', all(96, 1), 15);
  expect(outline(read([drawn, file('Oddanie', '2025-01-15', all(24, 2))]))).toMatchObject({
    step: 15,
    export: all(96, 0.5),
  });
  expect(outline(read([drawn, ['Data;Oddanie', '2025-01-15;7']]))).toMatchObject({
    step: 1440,
    import: [96],
    export: [7],
  });
});

test('balanced figures stand in only where there are no raw ones', () => {
  const reading = read([file('Pobór po zbilansowaniu', '2025-01-15', [1, 1, 1]), file('Pobór', '2025-01-15', [5, 5])]);
  expect(outline(reading).import).toEqual([5, 5, 1]);
  expect(reading.curve?.balanced).toBeUndefined();
});

test('raw export is not netted off balanced import again', () => {
  const reading = read([file('Pobór po zbilansowaniu', '2025-01-15', [1, 1]), file('Oddanie', '2025-01-15', [5, 5])]);
  expect(outline(reading)).toMatchObject({ import: [1, 1], export: undefined });
  expect(reading.notes.map(({ code }) => code)).toContain('raw-export-unused');
});

test('the winter clock that March shows holds for July too', () => {
  const reading = read([file('kWh', '2025-07-01', all(24, 1)), file('kWh', '2025-03-30', all(24, 1))]);
  expect(reading.files[0]).toMatchObject({ understood: { clock: 'winter', clockAssumed: false } });
});

test('a lone zero in the skipped hour does not put one file of a winter meter on the local clock', () => {
  const returned = all(24, 5).with(2, 0);
  const reading = read([file('Pobór', '2025-03-30', all(24, 1)), file('Oddanie', '2025-03-30', returned)]);
  expect(outline(reading).export).toEqual(returned);
});

test('fifteen years are read, and a day more is refused', () => {
  const daily = (from: string, days: number) => writeLayout('plain', randomCurve({ from, days, stepMinutes: 1440 }));
  expect(curveFrom(readMeterFiles(daily('2010-01-01', 5479))).import).toHaveLength(5479);
  expect(readMeterFiles(daily('2010-01-01', 5480)).files[0]).toMatchObject({
    problem: { code: 'span-too-long', values: { years: 15 } },
  });
  expect(readMeterFiles([...daily('2010-01-01', 3), ...daily('2025-01-01', 3)]).problem).toMatchObject({
    code: 'span-too-long',
  });
});

test('progress grows to 1 over all the files', () => {
  const files = ['2025-01-01', '2025-05-01'].flatMap((from) =>
    writeLayout('plain', randomCurve({ from, days: 100, stepMinutes: 15 })),
  );
  const shares: number[] = [];
  readMeterFiles(files, { onProgress: (share) => shares.push(share) });
  expect(shares.length).toBeGreaterThan(4);
  expect(shares).toEqual(shares.toSorted((one, other) => one - other));
  expect(shares.at(-1)).toBe(1);
});

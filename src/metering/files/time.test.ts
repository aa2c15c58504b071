import { describe, expect, test } from 'vitest';
import { faultOf, outline, readLines, stampedLines } from '../testing/read-lines';
import { timeText } from '../testing/save-table';

const count = (length: number) => Array.from({ length }, (_, index) => index + 1);
const labelled = (date: string, labels: string, between = ' ') =>
  labels.split(',').map((label, index) => `${date}${between}${label};${index + 1}`);
const hours = (from: number, to: number) =>
  count(to - from + 1)
    .map((hour) => timeText(60 * (from + hour - 1)))
    .join(',');

describe('a stamp', () => {
  test.each([
    ['2025-01-15T00:00:00', '2025-01-15T01:00:00.000'],
    ['2025/01/15 0:00', '2025/01/15 1:00'],
    ['15-01-2025 00.00', '15-01-2025 01.00'],
    ['15.01.2025 r. godz. 00:00', '15.01.2025 r. godz. 01:00'],
    ['śr., 15 stycznia 2025, 00:00', 'śr., 15 stycznia 2025, 01:00'],
    ['15 I 2025 00:00', '15 I 2025 01:00'],
    ['Jan 15, 2025 12:00 AM', 'Jan 15, 2025 1:00 AM'],
    ['00:00 15.01.2025', '01:00 15.01.2025'],
    ['202501150000', '202501150100'],
    ['2025-01-15', '2025-01-15 01:00'],
    ['45672', '45672,0416666667'],
    ['2025-01-14T23:00Z', '2025-01-15T00:00Z'],
    ['2025-01-14T18:00:00-05:00', '2025-01-14T19:00:00-0500'],
    ['2025-01-15 00:00 CET', '2025-01-15 01:00 +01'],
    ['2025-01-15 00:00-01:00', '2025-01-15 01:00 – 02:00'],
    ['15.01.2025 00:00 - 15.01.2025 01:00', '15.01.2025 01:00 - 15.01.2025 02:00'],
    ['2025-01-15 00:59', '2025-01-15 01:59:59'],
    ['2025-01-15 01:00', '2025-01-15 02:00'],
  ])('may be spelled %s', (first, second) => {
    expect(outline(readLines(['Data;kWh', `${first};1`, `${second};2`]))).toMatchObject({
      start: '2025-01-14T23:00',
      step: 60,
      import: [1, 2],
    });
  });

  test.each([
    ['Data;Godzina;kWh', '2025-01-15;1', '2025-01-15;2'],
    ['Date;Hour;kWh', '2025-01-15;0', '2025-01-15;1'],
    ['Data;Godzina;kWh', '2025-01-15;0-1', ';1-2'],
    ['Data;Czas;kWh', '2025-01-15;0', '2025-01-15;0,0416667'],
    ['Data;Od;Do;kWh', '2025-01-15;00:00;01:00', '2025-01-15;01:00;02:00'],
    ['Do;Od;kWh', '2025-01-15 01:00;2025-01-15 00:00', '2025-01-15 02:00;2025-01-15 01:00'],
    ['Time (UTC);kWh', '2025-01-14 23:00', '2025-01-15 00:00'],
  ])('may be spread over %s', (header, first, second) => {
    expect(outline(readLines([header, `${first};1`, `${second};2`]))).toMatchObject({
      start: '2025-01-14T23:00',
      step: 60,
      import: [1, 2],
    });
  });

  test.each([
    ['2025-02-29 01:00', 'bad-date'],
    ['2025-02-28 1:75', 'bad-date'],
    ['2025-02-28 25:00', 'bad-time'],
    ['2025-02-28 02:07', 'off-step'],
    ['2045-02-28 02:00', 'span-too-long'],
    ['', 'bad-date'],
  ])('“%s” is refused with its row', (stamp, code) => {
    const lines = ['Data;kWh', ...stampedLines('2025-02-28', count(8))];
    expect(faultOf(readLines(lines.with(3, `${stamp};1`)))).toMatchObject({ code, row: 4 });
  });
});

describe('the autumn hour', () => {
  const day = { start: '2025-10-25T22:00', step: 60, import: count(25) };

  test.each([
    ['twice, as starts', `00:00,01:00,02:00,${hours(2, 23)}`],
    ['twice, as ends', `01:00,02:00,03:00,${hours(3, 24)}`],
    ['as 2A', `01:00,02:00,2A:00,${hours(3, 24)}`],
    ['as 2A and 2B', `00:00,01:00,2A:00,2B:00,${hours(3, 23)}`],
    ['named as winter time', `01:00,02:00,03:00:00,03:00:00 czasu zimowego,${hours(4, 24)}`],
    ['before a same-date midnight', `01:00,02:00,03:00,${hours(3, 23)},00:00`],
  ])('%s', (_, labels) => {
    expect(outline(readLines(['Data;kWh', ...labelled('2025-10-26', labels)]))).toMatchObject(day);
  });

  test('counted through to 25', () => {
    expect(outline(readLines(['Data;Godzina;kWh', ...labelled('2025-10-26', count(25).join(), ';')]))).toMatchObject(
      day,
    );
  });

  test.each(['02:15,02:30,02:45,03:00', 'Dodatkowa 1,Dodatkowa 2,Dodatkowa 3,Dodatkowa 4'])(
    'in the extra columns %s',
    (extra) => {
      const header = ['Data', ...count(96).map((quarter) => timeText(15 * quarter)), ...extra.split(','), 'Suma'];
      const { import: values } = outline(readLines([header.join(';'), `2025-10-26;${count(100).join(';')};5050`]));
      expect(values).toEqual(count(96).toSpliced(12, 0, 97, 98, 99, 100));
    },
  );

  test('is not doubled when the day is in the file twice', () => {
    const lines = labelled('2025-10-26', `01:00,02:00,03:00,${hours(3, 24)}`);
    expect(outline(readLines(['Data;kWh', ...lines, ...lines]))).toMatchObject(day);
    expect(outline(readLines(['Data;kWh', ...lines.flatMap((line) => [line, line])]))).toMatchObject(day);
  });

  test.each([
    ['interleaved', '02:00,02:15,02:15,02:30,02:30,02:45,02:45,03:00,03:00,03:15', [1, 2, 4, 6, 8, 3, 5, 7, 9, 10]],
    ['with a letter after', '02:00,02:15,02:30,02:45,03:00,02:15A,02:30A,02:45A,03:00A,03:15', count(10)],
    ['with a letter inside', '02:00,02:15,02:30,02:45,03:00,02a:15,02a:30,02a:45,03a:00,03:15', count(10)],
    [
      'with a gap in its first pass',
      '02:00,02:15,02:45,03:00,02:15,02:30,02:45,03:00,03:15',
      [1, 2, NaN, 3, 4, 5, 6, 7, 8, 9],
    ],
  ])('in quarter-hours, %s', (_, labels, values) => {
    const reading = readLines(['Data;kWh', ...labelled('2025-10-26', labels)], { labels: 'end' });
    expect(outline(reading)).toMatchObject({ start: '2025-10-25T23:45', import: values });
  });

  test('is halved where one row is 200% complete', () => {
    const rows = ['01:00;1;100', '02:00;2;100', '03:00;0,443;200', '04:00;4;100'].map((row) => `2025-10-26 ${row}`);
    const reading = readLines(['Data i godzina;Wartosc[kWh/kvar];Kompletnosc[%]', ...rows]);
    expect(outline(reading).import).toEqual([1, 2, 0.2215, 0.2215, 4]);
    expect(reading.files[0]).toMatchObject({ understood: { notes: [{ code: 'hour-split' }] } });
  });

  test('when missing, is asked about, unless the layout follows the clock', () => {
    const lines = labelled('2025-10-26', hours(1, 24));
    expect(faultOf(readLines(['Data;kWh', ...lines]))).toMatchObject({ code: 'clock' });
    expect(outline(readLines(['Data;kWh', ...lines], { clock: 'winter' }))).toMatchObject({
      start: '2025-10-25T23:00',
      import: count(24),
    });
    expect(readLines(['Data;Wartość;Rodzaj', ...lines.map((line) => `${line};pobór`)]).summary?.missingIntervals).toBe(
      1,
    );
  });
});

describe('the spring day', () => {
  const day = { start: '2025-03-29T23:00', import: count(23) };

  test.each([`00:00,01:00,${hours(3, 23)}`, `01:00,02:00,${hours(4, 24)}`, `01:00,${hours(3, 24)}`])(
    'has 23 hours: %s',
    (labels) => {
      expect(outline(readLines(['Data;kWh', ...labelled('2025-03-30', labels)]))).toMatchObject(day);
    },
  );

  test.each([
    ['a zero for the skipped hour', count(23).toSpliced(2, 0, 0)],
    ['the last hour empty', [...count(23), '']],
    ['the last hour zero', [...count(23), 0]],
  ])('in one row may have %s', (_, values) => {
    expect(outline(readLines([`Data;${count(24).join(';')}`, `2025-03-30;${values.join(';')}`]))).toMatchObject(day);
  });

  test('with 24 hours shows a winter clock, and cannot be read on the local one', () => {
    const lines = ['Data;kWh', ...labelled('2025-03-30', hours(0, 23))];
    expect(readLines(lines).files[0]).toMatchObject({
      understood: { clock: 'winter', notes: [{ code: 'winter-clock' }] },
    });
    expect(faultOf(readLines(lines, { clock: 'local' }))).toMatchObject({ code: 'skipped-hour', row: 4 });
  });
});

describe('the step', () => {
  test('may change within a file', () => {
    const reading = readLines([
      'Data;kW',
      ...stampedLines('2025-01-15', Array(24).fill(8)),
      ...stampedLines('2025-01-16', Array(96).fill(4), { step: 15 }),
    ]);
    expect(outline(reading)).toMatchObject({ step: 60, import: [...Array(24).fill(8), ...Array(24).fill(4)] });
  });

  test.each([5, 10, 30])('of %i minutes is refused', (step) => {
    expect(faultOf(readLines(['Data;kWh', ...stampedLines('2025-01-15', count(12), { step })]))).toMatchObject({
      code: 'unsupported-step',
      values: { minutes: step },
    });
  });

  test('of a month is refused', () => {
    expect(faultOf(readLines(['Od;Do;kWh', '2025-01-01;2025-01-31;300']))).toMatchObject({ code: 'unsupported-step' });
    expect(faultOf(readLines(['Data;kWh', '2025-01-01;300', '2025-02-01;280', '2025-03-01;310']))).toMatchObject({
      code: 'unsupported-step',
    });
  });

  test.each([
    ['2025-03-30 00:00', '2025-03-31 00:00'],
    ['2025-03-30 24:00', '2025-03-31 24:00'],
    ['2025-03-29T23:00Z', '2025-03-30T22:00Z'],
  ])('of a day, stamped %s, takes a mean power over the day’s own hours', (first, second) => {
    expect(outline(readLines(['Data;kW', `${first};1`, `${second};1`]))).toMatchObject({
      start: '2025-03-29T23:00',
      step: 1440,
      import: [23, 24],
    });
  });
});

test('rows in no order are put in their places', () => {
  const lines = stampedLines('2025-01-15', count(24));
  expect(outline(readLines(['Data;kWh', ...lines.map((_, index) => lines[(7 + 11 * index) % 24]!)])).import).toEqual(
    count(24),
  );
});

test('same-date midnights still close their days once a spreadsheet has sorted them to the front', () => {
  const reading = readLines([
    'Data, godzina;Pobór energii [kWh];Oddanie [kWh]',
    ...stampedLines('2021-03-01', [24, ...count(23)]),
  ]);
  expect(outline(reading)).toMatchObject({ start: '2021-02-28T23:00', import: count(24) });
});

import { expect, test } from 'vitest';
import { faultOf, outline, readLines, stampedLines } from '../testing/read-lines';
import type { MeterQuestion } from './faults';
import { withOverrides } from './overrides';

const table = (header: string, ...values: (string | number)[]) => [
  header,
  ...stampedLines('2025-01-15', values, { step: 15 }),
];

/** The question, the file, and the curve that each answer gives. */
const CASES: [string, string[], Record<string, object>][] = [
  [
    'dateOrder',
    ['Data;kWh', ...stampedLines('01/02/2025', [1, 2])],
    { dmy: { start: '2025-01-31T23:00' }, mdy: { start: '2025-01-01T23:00' } },
  ],
  ['decimalMark', table('Czas;kWh', 987, '1.234'), { comma: { import: [987, 1234] }, point: { import: [987, 1.234] } }],
  [
    'decimalMark',
    table('Czas;kWh', '0.5', '1,234'),
    { comma: { import: [0.5, 1.234] }, point: { import: [0.5, 1234] } },
  ],
  [
    'labels',
    ['Czas;kWh', ...stampedLines('2025-01-15', [1, 2], { first: 600 })],
    { start: { start: '2025-01-15T09:00' }, end: { start: '2025-01-15T08:00' } },
  ],
  [
    'labels',
    ['Data;Wartość;Rodzaj', '2025-01-15 00:00;1;pobór', '2025-01-16 00:00;2;pobór'],
    { start: { start: '2025-01-14T23:00' }, end: { start: '2025-01-13T23:00' } },
  ],
  ['stepMinutes', table('Czas;kW', 4), { 15: { import: [1] }, 60: { import: [4] }, 1440: { import: [96] } }],
  ['unit', table('Czas;Energia [kW]', 4, 4), { kWh: { import: [4, 4] }, kW: { import: [1, 1] } }],
  ['column', table('Czas;Hala [kWh];Biuro [kWh]', '1;2', '1;2'), { 2: { import: [1, 1] }, 3: { import: [2, 2] } }],
  [
    'negatives',
    table('Czas;kWh', 1, -2, 3),
    { opposite: { import: [1, 0, 3], export: [0, 2, 0] }, gap: { import: [1, NaN, 3] } },
  ],
  [
    'figures',
    table('Czas;Stan licznika', '100,5', '101', '103'),
    { interval: { import: [100.5, 101, 103] }, register: { start: '2025-01-14T23:00', import: [0.5, 2] } },
  ],
  [
    'figures',
    table('Czas;kWh', 5000, 5001, 5003, 5003, 5007, 5008),
    { interval: { import: [5000, 5001, 5003, 5003, 5007, 5008] }, register: { import: [1, 2, 0, 4, 1] } },
  ],
  [
    'point',
    [...table('Czas;PPE;kWh', 'PL01;1', 'PL01;2'), ...table('', 'PL02;10', 'PL02;20')],
    { 1: { import: [1, 2] }, 2: { import: [10, 20] }, sum: { import: [11, 22] } },
  ],
];

test.each(CASES)('%s is asked, and each answer settles it (%#)', (code, lines, outcomes) => {
  const question = faultOf(readLines(lines)) as MeterQuestion;
  expect(question.code).toBe(code);
  const answered = question.answers.map(({ value, overrides }) => [
    value,
    outline(readLines(lines, withOverrides({}, overrides))),
  ]);
  expect(answered).toHaveLength(Object.keys(outcomes).length);
  expect(Object.fromEntries(answered)).toMatchObject(outcomes);
});

test('an unknown kind of energy is asked about, never taken as import or dropped', () => {
  const lines = [
    ...table('Data;Wartość;Rodzaj', '1;pobór', '2;pobór'),
    ...table('', '3;Einspeisung [kWh]', '4;Einspeisung [kWh]'),
  ];
  expect(faultOf(readLines(lines, { labels: 'start' }))).toMatchObject({ code: 'kind', row: 5 });
  const reading = readLines(lines, { labels: 'start', kinds: { 'einspeisung [kWh]': 'export' } });
  expect(outline(reading)).toMatchObject({ import: [1, 2], export: [3, 4] });
});

test('a date such as 01/02/2025 is settled by the days that follow it', () => {
  const days = (...dates: string[]) => ['Data;kWh', ...dates.flatMap((date) => stampedLines(date, [1, 2]))];
  expect(outline(readLines(days('01/02/2025', '02/02/2025'))).start).toBe('2025-01-31T23:00');
  expect(outline(readLines(days('01/02/2025', '01/03/2025'))).start).toBe('2025-01-01T23:00');
  expect(faultOf(readLines(['Data;kWh', '01/01/2025;1', '01/02/2025;2', '01/03/2025;1']))).toMatchObject({
    code: 'dateOrder',
  });
});

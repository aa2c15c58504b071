import { describe, expect, test } from 'vitest';
import { faultOf, outline, readLines, stampedLines } from '../testing/read-lines';

const table = (header: string, ...values: (string | number)[]) => [
  header,
  ...stampedLines('2025-01-15', values, { step: 15 }),
];

describe('a header', () => {
  test.each([
    ['Energia', 4],
    ['anything at all', 4],
    ['Zużycie w Wh', 0.004],
    ['energy_mwh', 4000],
    ['importKWh', 4],
    ['Pobór [kW/h]', 4],
    ['Pobór K Wh', 4],
    ['P (W)', 0.001],
    ['Moc w kW', 1],
    ['Moc czynna', 1],
    ['Load, MW', 1000],
    ['Energia pobrana w strefie 1', 4],
  ])('“%s” gives its unit', (name, kWh) => {
    expect(outline(readLines(table(`Czas;${name}`, 4, 4))).import).toEqual([kWh, kWh]);
  });

  test.each([
    ['A+;A-;R+;R-', { import: [1, 1], export: [2, 2], inductive: [3, 3], capacitive: [4, 4] }],
    ['2.8.0;1.8.0;8.8.0;5.8.0', { import: [2, 2], export: [1, 1], inductive: [4, 4], capacitive: [3, 3] }],
    ['Cena [zł/kWh];Zużycie;Temperatura;Produkcja PV', { import: [2, 2], export: undefined }],
    ['Moc [kW];Energia [kWh];Moc umowna [kW];tg φ', { import: [2, 2] }],
    ['Zużycie;Pobór z sieci;Oddanie do sieci;Autokonsumpcja', { import: [2, 2], export: [3, 3] }],
    ['Strefa 1;Strefa 2;Suma;Lp.', { import: [3, 3] }],
    ['Dzień [kWh];Noc [kWh];Koszt;Uwagi', { import: [3, 3] }],
    ['Energia (1.8.1);Energia (1.8.2);Energia (2.8.1);Energia (2.8.2)', { import: [3, 3], export: [7, 7] }],
    ['Pobór;Indukcyjna pobrana;Indukcyjna oddana;Pojemnościowa oddana', { inductive: [2, 2], capacitive: [4, 4] }],
  ])('%s', (names, expected) => {
    expect(outline(readLines(table(`Data;${names}`, '1;2;3;4', '1;2;3;4')))).toMatchObject(expected);
  });

  test.each([
    ['a row of units below', ['Czas;Pobór;Oddanie', ';[kW];[kW]']],
    ['group names above', [';Moc czynna [kW];', 'Czas;pobrana;oddana']],
    ['a merged name over two', ['Czas;Moc czynna [kW];', ';pobrana;oddana']],
    ['the unit in a title', ['Profil 15-minutowy [kW]', '', 'Czas;Pobór;Oddanie']],
    [
      'details of the export above',
      ['sep=;', 'Data wydruku;2025-02-01 10:00;Strona;1', '2025-01-15;2025-01-15', 'Czas;Pobór [kW];Oddanie [kW]'],
    ],
  ])('may have %s', (_, head) => {
    expect(outline(readLines([...head, ...table('', '4;8', '4;8')]))).toMatchObject({ import: [1, 1], export: [2, 2] });
  });

  test.each(['Moc umowna [kW];120 kW', 'Plik;export.csv', 'Data eksportu;2025-02-01'])(
    'takes nothing from “%s” above it',
    (title) => {
      expect(outline(readLines([title, ...table('Czas;Wartość', 4, 4)])).import).toEqual([4, 4]);
    },
  );

  test('may be missing, as in pasted cells', () => {
    const reading = readLines(stampedLines('15.01.2025', ['0,5', '1'], { separator: '\t' }));
    expect(outline(reading).import).toEqual([0.5, 1]);
    expect(reading.files[0]).toMatchObject({
      table: { headerRow: 0 },
      understood: { channels: [{ unit: 'kWh', unitAssumed: true }] },
    });
  });

  test('may leave a day’s hours unnamed', () => {
    const hours = Array.from({ length: 24 }, (_, hour) => hour + 1);
    const reading = readLines([
      `a;b;c;${hours.map(() => 'x').join(';')}`,
      `590322400100200300;20250115;En.Czynna Pobrana;${hours.join(';')}`,
    ]);
    expect(outline(reading)).toMatchObject({ start: '2025-01-14T23:00', import: hours });
  });
});

describe('a figure', () => {
  test.each([
    [
      ['3,456', '14,143'],
      [3.456, 14.143],
    ],
    [
      ['3.456', '14.143'],
      [3.456, 14.143],
    ],
    [
      ['1.234,5', '1.234'],
      [1234.5, 1234],
    ],
    [
      ['1,234.5', '1,234'],
      [1234.5, 1234],
    ],
    [
      ['1 234,5', '1\u202f234'],
      [1234.5, 1234],
    ],
    [
      ['1,5E-03', '2.8248E+01', '1.1E+00', ',5'],
      [0.0015, 28.248, 1.1, 0.5],
    ],
    [
      ['4 kW', '2,5 kW'],
      [1, 0.625],
    ],
    [
      ['="1,5"', "'2"],
      [1.5, 2],
    ],
    [
      ['1', '---', 'b.d.', '', '#N/D', '2'],
      [1, NaN, NaN, NaN, NaN, 2],
    ],
  ])('%j', (cells, kWh) => {
    expect(outline(readLines(table('Czas;Wartość', ...cells))).import).toEqual(kWh);
  });

  test.each([
    ['1,2,3', 'bad-number'],
    ['1 23', 'bad-number'],
    ['1234 567', 'bad-number'],
    ['01.maj', 'bad-number'],
    ['5 MWh', 'bad-number'],
    ['999999999', 'value-too-large'],
  ])('“%s” is refused with its row', (cell, code) => {
    expect(faultOf(readLines(table('Czas;kWh', '1 kWh', cell, 2, 1)))).toMatchObject({ code, row: 3 });
  });

  test('that an unquoted comma has split is refused', () => {
    expect(faultOf(readLines(['time,kWh', '2025-01-15 00:00,1', '2025-01-15 01:00,0,5']))).toMatchObject({
      code: 'split-number',
      row: 3,
    });
  });

  test('of zero whose status says that it is missing is a gap', () => {
    expect(outline(readLines(table('Czas;kWh;Status', '1;ok', '0;Brak danych', '0;ok'))).import).toEqual([1, NaN, 0]);
  });

  test('of export may be written with a minus, but not only sometimes', () => {
    expect(outline(readLines(table('Czas;Pobór;Oddanie', '1;-2', '1;0'))).export).toEqual([2, 0]);
    expect(faultOf(readLines(table('Czas;Pobór;Oddanie', '1;2', '1;-2')))).toMatchObject({ code: 'negative', row: 3 });
  });

  test('of a signed balance is split into netted import and export', () => {
    const reading = readLines(table('Czas;Bilans energii', 2, -3));
    expect(outline(reading)).toMatchObject({ import: [2, 0], export: [0, 3] });
    expect(reading.curve?.balanced).toBe(true);
  });
});

describe('rows that are not data', () => {
  const [header, first, second] = table('Data;kWh', 1, 2) as [string, string, string];

  test.each(['', ';;', 'Suma;3', 'Razem 2025-01-15;3', 'Średnia;1,5', 'DATA;kWh', '|---|---|'])(
    '“%s” is passed over',
    (line) => {
      expect(outline(readLines([header, first, line, second, line])).import).toEqual([1, 2]);
    },
  );

  test('a footer is passed over, but the same row amid the data is not', () => {
    expect(outline(readLines([header, first, second, 'Liczba wierszy;2'])).import).toEqual([1, 2]);
    expect(faultOf(readLines([header, first, 'Liczba wierszy;2', second]))).toMatchObject({ code: 'bad-date', row: 3 });
  });

  test('a day’s total is not added to its hours or its zones', () => {
    expect(
      outline(readLines(['Data;Godzina;kWh', '2025-01-15;01:00;1', '2025-01-15;02:00;2', '2025-01-15;Suma;3'])).import,
    ).toEqual([1, 2]);
    expect(
      outline(readLines(['Data;Strefa;kWh', '2025-01-15;T1;1', '2025-01-15;T2;2', '2025-01-15;Suma;3'])).import,
    ).toEqual([3]);
  });

  test('a second table under another header is refused', () => {
    expect(faultOf(readLines([header, first, 'Data;Moc [kW]', second]))).toMatchObject({
      code: 'second-table',
      row: 3,
    });
  });

  test('a stray quote swallows nothing', () => {
    expect(outline(readLines(['Data;kWh;Uwagi', `${first};"wymiana`, `${second};`])).import).toEqual([1, 2]);
  });
});

test.each([
  ['lines that a spreadsheet quoted whole', ['"Czas,Moc [kW]"', '"2025-01-15 00:00,""0,4"""', '"2025-01-15 00:15,8"']],
  ['spaces', ['Czas Moc [kW]', '2025-01-15 00:00 0,4', '2025-01-15 00:15 8']],
  ['a Markdown table', ['| Czas | Moc [kW] |', '|---|---|', '| 2025-01-15 00:00 | 0,4 |', '| 2025-01-15 00:15 | 8 |']],
])('cells may be parted by %s', (_, lines) => {
  expect(outline(readLines(lines)).import).toEqual([0.1, 2]);
});

test.each([
  ['Raport_A-_2025.csv', { import: [NaN, NaN], export: [1, 2] }],
  ['export.csv', { import: [1, 2], export: undefined }],
])('the name %s gives the direction of unnamed figures', (name, expected) => {
  expect(outline(readLines(table('Data;Strefa 1 [kWh]', 1, 2), {}, name))).toMatchObject(expected);
});

test('an unknown layout can be mapped by hand', () => {
  const lines = ['x;y;z;w', '7;2025-01-15;0;1000', '8;2025-01-15;1;2000'];
  const reading = readLines(lines, {
    headerRow: 1,
    columns: { 1: 'export', 2: 'date', 3: 'time', 4: 'import' },
    unit: 'Wh',
  });
  expect(outline(reading)).toMatchObject({ step: 60, import: [1, 2], export: [0.007, 0.008] });
});

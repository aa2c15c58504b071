import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { decimal } from '../base/decimal';
import { parseDay } from '../calendar/day';
import { moneyCell, type Cell, type Table } from './table';
import { readXlsx } from './testing/read-xlsx';
import { writeCsv } from './write-csv';
import { writeText } from './write-text';
import { writeXlsx } from './write-xlsx';

const FORMULAS = ['=1+1', '+48 600', '-Hala', '@SUM(A1)', '\t=1', '\r=1', ' =1', '=A1\nB2', '＝1'];

const costs: Table = {
  name: 'Koszty',
  header: ['Nazwa', 'Od', 'Stawka', 'Kwota', 'Uwagi'],
  rows: [
    ['Żabia; "Wola"', { day: parseDay('2025-03-01') }, { value: decimal('3.9'), places: 3 }, moneyCell(decimal(1234))],
    ['Korekta', undefined, { value: decimal(1).div(3) }, moneyCell(decimal('-12.5'))],
  ],
  foot: [['Razem', '', '', moneyCell(decimal('1221.5'))]],
};

const columnOf = (...cells: Cell[]): Table => ({ name: 'A', header: ['A'], rows: cells.map((cell) => [cell]) });
const workbook = async (...tables: Table[]) => readXlsx(new Uint8Array(await (await writeXlsx(tables)).arrayBuffer()));
const csvCell = (cell: Cell) =>
  Papa.parse<string[]>(writeCsv([columnOf(cell)]), { delimiter: ';', newline: '\r\n' }).data[1]![0];

describe('CSV', () => {
  test('has a byte order mark, semicolons and decimal commas, and a negative number stays a number', () => {
    expect(writeCsv([costs, columnOf('b')]).split('\r\n')).toEqual([
      '\ufeffNazwa;Od;Stawka;Kwota;Uwagi',
      '"Żabia; ""Wola""";2025-03-01;3,900;1234,00;',
      'Korekta;;0,333333333333;-12,50;',
      'Razem;;;1221,50;',
      ';;;;',
      'A;;;;',
      'b;;;;',
      '',
    ]);
  });

  test.each([...FORMULAS, '590243000000000001', '1/2', '007', '1e5'])('%j stays text', (name) => {
    expect(csvCell(name)).toBe(`'${name}`);
  });

  test.each(['Hala A-1', '3 Maja 12', 'a=b'])('%j is left alone', (name) => {
    expect(csvCell(name)).toBe(name);
  });

  test('any text comes back whole, in one cell that starts no formula', () => {
    const name = fc.string({ unit: fc.constantFrom(...'=+-@\t\r\n;,"\' 1ą'), minLength: 1 });
    fc.assert(
      fc.property(name, (text) => {
        expect([text, `'${text}`]).toContain(csvCell(text));
        expect(csvCell(text)).not.toMatch(/^[=+\-@\t\r]/);
      }),
      { seed: 8 },
    );
  });
});

describe('XLSX', () => {
  test('numbers and dates are number cells with their formats, under a frozen header', async () => {
    const { sheetNames, sheets, xml } = await workbook(costs, columnOf('b'));
    expect(sheetNames).toEqual(['Koszty', 'A']);
    expect(sheets[0]).toEqual([
      costs.header,
      ['Żabia; "Wola"', 45717, 3.9, 1234],
      ['Korekta', 0.333333333333, -12.5],
      ['Razem', 1221.5],
    ]);
    for (const format of ['#,##0.00', '#,##0.000', 'yyyy-mm-dd']) expect(xml).toContain(`formatCode="${format}"`);
    expect(xml).toContain('state="frozen"');
  });

  test('a name is a text cell, unchanged, and never a formula', async () => {
    const names = [...FORMULAS, '<b>&', '007'];
    const { sheets, xml } = await workbook(columnOf(...names));
    expect(sheets[0]!.slice(1).flat()).toEqual(names);
    expect(xml).not.toContain('<f>');
  });
});

describe('text', () => {
  test('numbers line up on the right, and an empty column is left out', () => {
    expect(writeText([costs], 'en').split('\n')).toEqual([
      'Nazwa          Od            Stawka     Kwota',
      '---------------------------------------------',
      'Żabia; "Wola"  2025-03-01     3.900  1,234.00',
      'Korekta                    0.333333    −12.50',
      '---------------------------------------------',
      'Razem                                1,221.50',
      '',
    ]);
  });

  test('a name cannot break a line or colour the terminal', () => {
    expect(writeText([columnOf('a\r\nb\u001b[31m')], 'en')).toBe('A\n-\na b [31m\n');
  });
});

import { expect, test } from 'vitest';
import { TARIFFS } from '../../../billing/testing/scenarios';
import { EMPTY_FORM, type InvoiceRow } from '../model/form-values';
import { situationOf } from '../model/situation';
import { columnsOf } from './columns';
import { pasteCells } from './paste';
import { dateEntryOf } from './typed-date';

const JANUARY: InvoiceRow = { from: '2026-01-01', to: '2026-01-31' };

/** The table after a paste, a row a line. Unread text is marked with `?`. */
function pasted(text: string, column: number, group = 'B21', invoices = [JANUARY]) {
  const tariff = TARIFFS.find(({ about }) => about.id === 'pge-2026')!;
  const { columns } = columnsOf(situationOf({ ...EMPTY_FORM, group, invoices }, tariff), []);
  const result = pasteCells(text, invoices, columns, { row: 0, column }, 'pl');
  if ('tooMany' in result) return ['too many'];
  const cells = (row: InvoiceRow) =>
    columns.map(({ get }) => get(row)).map((entry) => (typeof entry === 'string' ? entry : `?${entry.unread}`));
  return [
    ...result.rows.map((row) => cells(row).join('|')),
    ...(result.unusedColumns ? [`${result.unusedColumns} unused`] : []),
  ];
}

const TWO_MONTHS = ['2026-01-01|2026-01-31|1234.5||', '2026-02-01|2026-02-28|900||'];

test.each<[string, string, number, string[]]>([
  ['one column, with the months that follow', '1 234,5\r\n900\r\n', 2, TWO_MONTHS],
  ['a heading and a total', 'Miesiąc\tkWh\nstyczeń 2026\t1234,5\n\nlut-26\t900\nRazem\t2134,5\n', 0, TWO_MONTHS],
  [
    'dates, pasted into a figure’s cell',
    '01.01.2026\t31.01.2026\t1234,5\n2026-02-01\t28 lutego 2026\t0,9 MWh',
    3,
    TWO_MONTHS,
  ],
  ['a period in one cell', '01.01.2026 – 31.01.2026\t1234,5\n01.02.2026 - 28.02.2026\t900', 0, TWO_MONTHS],
  ['semicolons and quotes', '2026-01;"1234,5"\n02.2026;900', 0, TWO_MONTHS],
  ['three columns', '100\t60\t45', 2, ['2026-01-01|2026-01-31|100|60|45']],
  ['more columns than there are', '100\t60\t45\t7\t8', 2, ['2026-01-01|2026-01-31|100|60|45', '2 unused']],
  [
    'figures that look like months',
    '12 2026\t5\n3,2026\t6',
    2,
    ['2026-01-01|2026-01-31|?12 2026|5|', '2026-02-01|2026-02-28|3.2026|6|'],
  ],
  [
    'a figure that could mean two things, and text',
    '1.234\nbrak',
    2,
    ['2026-01-01|2026-01-31|?1.234||', '2026-02-01|2026-02-28|?brak||'],
  ],
  ['too many rows', '1\n'.repeat(601), 2, ['too many']],
])('pasting %s', (_, text, column, expected) => expect(pasted(text, column)).toEqual(expected));

test('zones pasted with their sum stay zones', () => {
  expect(pasted('60\t40\t100\t55', 2, 'B22')).toEqual(['2026-01-01|2026-01-31|60|40|100|55|']);
});

test('periods that are pasted take the place of the old rows', () => {
  const old = [JANUARY, { from: '2026-02-01', to: '2026-02-28', maxDemandKW: '9' }];
  expect(pasted('2025-05\t7', 0, 'B21', old)).toEqual(['2025-05-01|2025-05-31|7||']);
});

test.each([
  ['1.3.2026', '2026-03-01'],
  ['01/03/2026 00:00', '2026-03-01'],
  ['29 lutego 2024 r.', '2024-02-29'],
  ['1 III 2026', '2026-03-01'],
  [' ', ''],
  ['29.02.2026', { unread: '29.02.2026' }],
  ['03/31/2026', { unread: '03/31/2026' }],
  ['01.03.26', { unread: '01.03.26' }],
])('the date %s', (text, expected) => expect(dateEntryOf(text)).toEqual(expected));

/** Puts cells copied from a spreadsheet into the invoice table. */
import Papa from 'papaparse';
import { MAX_READINGS } from '../../../scenario/schema';
import type { Language } from '../../../text/language';
import { numberEntryOf, valueOf } from '../../controls/entry';
import type { InvoiceRow } from '../model/form-values';
import { datesOf } from '../model/periods';
import { rowAfter, type Column } from './columns';
import { dateEntryOf, typedMonth } from './typed-date';

const MAX_PASTED_CHARACTERS = 200_000;
const TOTAL_ROW = /^(razem|suma|ogółem|łącznie|total|sum)\b/i;

export function isBlockOfCells(text: string): boolean {
  return /[\t\n\r;]/.test(text.trim());
}

function isDate(cell: string | undefined): boolean {
  return !!valueOf(dateEntryOf(cell ?? ''));
}

/** Without the headings above the figures, and the totals under them. */
function dataRows(text: string, language: Language): string[][] {
  const { data } = Papa.parse<string[]>(text.replace(/[\r\n]+$/, ''), { delimiter: text.includes('\t') ? '\t' : ';' });
  const rows = data.map((cells) => cells.map((cell) => cell.trim()));
  const isData = (cell: string): boolean =>
    isDate(cell) ||
    !!typedMonth(cell) ||
    /^[-\d\s.,]+(\p{L}{2,5})?$/u.test(cell) ||
    !!valueOf(numberEntryOf(cell, language));
  const first = rows.findIndex((cells) => cells.some(isData));
  // An empty cell in a single column is a month with no figure; an empty row among wider ones is only a gap.
  const isGap = (cells: string[]): boolean =>
    cells.every((cell) => cell === '') && rows.some((other) => other.length > 1);
  return rows.slice(Math.max(0, first)).filter((cells) => !isGap(cells) && !TOTAL_ROW.test(cells.find(Boolean) ?? ''));
}

/** A month, or two dates in one cell, stand for the first two columns. */
function withDates(cells: string[]): string[] | undefined {
  const [first = '', ...rest] = cells;
  if (isDate(first)) return cells;
  const month = typedMonth(first);
  const dates = month ? Object.values(datesOf(month)) : first.split(/\s+[-–]\s+|\s*–\s*|\s+do\s+/);
  return dates.length === 2 && dates.every(isDate) ? [...dates, ...rest] : undefined;
}

export type Pasted = { rows: InvoiceRow[]; pastedRows: number; unusedColumns: number } | { tooMany: number };

/**
 * Fills rightwards and downwards from a cell, adding rows for the following periods. Cells that bring their own
 * periods start in the first column, and take the place of that row and all after it.
 */
export function pasteCells(
  text: string,
  table: readonly InvoiceRow[],
  columns: readonly Column[],
  at: { row: number; column: number },
  language: Language,
): Pasted {
  const block = text.length > MAX_PASTED_CHARACTERS ? undefined : dataRows(text, language);
  if (!block || at.row + block.length > MAX_READINGS) return { tooMany: MAX_READINGS };
  const hasPeriods = block.some((cells) => (withDates(cells)?.length ?? 0) > 2);
  const start = hasPeriods ? 0 : at.column;
  const rows = hasPeriods ? table.slice(0, at.row) : [...table];
  let unusedColumns = 0;
  block.forEach((pasted, offset) => {
    const cells = (start === 0 && withDates(pasted)) || pasted;
    let row = rows[at.row + offset] ?? rowAfter(rows.at(-1));
    cells.forEach((cell, index) => {
      const column = columns[start + index];
      if (!column) unusedColumns = Math.max(unusedColumns, cell ? start + index + 1 - columns.length : 0);
      else {
        const entry = column.unit ? numberEntryOf(cell, language, column.unit) : dateEntryOf(cell);
        // A total that only repeats the sum of the zones must not clear them.
        if (entry !== column.get(row) && !(cell === '' && columns[start + index - 1]?.zone && !column.zone))
          row = column.set(row, entry);
      }
    });
    rows[at.row + offset] = row;
  });
  return { rows, pastedRows: block.length, unusedColumns };
}

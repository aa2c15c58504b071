/** Tables with their columns lined up, for a terminal. */
import { formatDay } from '../calendar/day';
import { FORMATS } from '../text/formats';
import type { Language } from '../text/language';
import { allRows, holdsNumbers, isNumberCell, shownPlaces, type Cell, type Table } from './table';

/** The cell as a person reads it, on one line. A control character in a name must not reach a terminal. */
export function cellText(cell: Cell = '', language: Language): string {
  if (typeof cell === 'string') return cell.replace(/\p{Cc}+/gu, ' ');
  return isNumberCell(cell) ? FORMATS[language].number(cell.value, shownPlaces(cell)) : formatDay(cell.day);
}

function linesOf(table: Table, language: Language): string[] {
  const rows = allRows(table).map((row) => row.map((cell) => cellText(cell, language)));
  const columns = table.header
    .map((_, index) => ({
      index,
      width: Math.max(...rows.map((row) => row[index]?.length ?? 0)),
      right: holdsNumbers(table, index),
    }))
    .filter(({ index }) => rows.slice(1).some((row) => row[index]));
  const [header = '', ...lines] = rows.map((row) =>
    columns
      .map(({ index, width, right }) => (row[index] ?? '')[right ? 'padStart' : 'padEnd'](width))
      .join('  ')
      .trimEnd(),
  );
  const rule = '-'.repeat(header.length);
  const foot = lines.splice(table.rows.length);
  return [header, rule, ...lines, ...(foot.length > 0 ? [rule, ...foot] : [])];
}

/** A column with nothing in it is left out. */
export function writeText(tables: readonly Table[], language: Language): string {
  return tables.map((table) => `${linesOf(table, language).join('\n')}\n`).join('\n');
}

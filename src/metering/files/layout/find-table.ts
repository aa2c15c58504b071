/** Finds the dates, the header and the first row of data in the top of a sheet. */
import { fold } from '../cells/fold';
import { sampleNumber } from '../cells/numbers';
import { lenientStampReader, SERIAL_DATE, type Stamp } from '../cells/stamps';
import { DAY_MINUTES } from '../cells/times';
import type { ColumnRole, MeterOverrides } from '../overrides';
import type { SampleRow } from '../table/sheet';
import { WORDS } from './vocabulary';

export interface DataRow extends SampleRow {
  stamp: Stamp;
}

export interface Table {
  dateColumn: number;
  header?: SampleRow;
  /** Each column's name, from all the rows of the header. */
  names: string[];
  /** What stands above each name, spread over merged cells. */
  groups: string[];
  /** The rows above the header, folded. */
  titles: string[];
  /** Everything from this row on is data, or else a total. */
  firstRow: number;
  rows: DataRow[];
  hasNumbers: boolean;
}

export function columnsWith(role: ColumnRole, { columns = {} }: MeterOverrides): number[] {
  return Object.entries(columns).flatMap(([number, given]) => (given === role ? Number(number) - 1 : []));
}

/** Counts the distinct stamps. A column of numbers is one of dates only if it moves a day at a time at most. */
function scoreAsDates(rows: readonly DataRow[], column: number): number {
  const minutes = rows.map(({ stamp }) => stamp.day * DAY_MINUTES + stamp.time.minute);
  const isSerial = rows.every(({ cells }) => SERIAL_DATE.test(cells[column] ?? ''));
  const steps = minutes
    .slice(1)
    .filter((minute, index) => Math.abs(minute - (minutes[index] as number)) <= DAY_MINUTES);
  if (isSerial && 2 * steps.length < rows.length - 1) return 0;
  return (rows.length + new Set(minutes).size) * (isSerial ? 0.45 : 1);
}

function datedRows(sample: readonly SampleRow[], overrides: MeterOverrides): { column: number; rows: DataRow[] } {
  const width = Math.max(0, ...sample.map(({ cells }) => cells.length));
  const given = columnsWith('date', overrides);
  const free = Array.from({ length: width }, (_, column) => column).filter(
    (column) => !overrides.columns?.[column + 1],
  );
  let best = { column: 0, rows: [] as DataRow[], score: 0 };
  for (const column of given.length > 0 ? given : free) {
    const read = lenientStampReader(overrides.dateSystem ?? 1900);
    const rows = sample.flatMap((row) => {
      const stamp = row.number > (overrides.headerRow ?? 0) && read(row.cells[column] ?? '');
      return stamp ? { ...row, stamp } : [];
    });
    const score = scoreAsDates(rows, column) + given.length;
    if (score > best.score) best = { column, rows, score };
  }
  return best;
}

function holdsNumber({ cells }: SampleRow, dateColumn: number): boolean {
  return cells.some((cell, column) => column !== dateColumn && Number.isFinite(sampleNumber(cell)));
}

function filledCells({ cells }: SampleRow): number {
  return cells.filter((cell) => cell !== '').length;
}

/** Details of the export, such as "Date: 2025-02-01", may hold dates too: the table starts below the last time word. */
function headerOf(sample: readonly SampleRow[], dated: readonly DataRow[], dateColumn: number): SampleRow | undefined {
  const figures = dated.filter((row) => holdsNumber(row, dateColumn));
  const limit = (figures[2] ?? figures.at(-1) ?? dated.at(-1))?.number ?? 0;
  const isDated = new Set(dated.map(({ number }) => number));
  const timeName = ({ cells }: SampleRow): string => fold(cells[dateColumn] ?? '');
  const headers = sample.filter(
    (row) => row.number < limit && !isDated.has(row.number) && filledCells(row) > 1 && WORDS.time.test(timeName(row)),
  );
  // A header that is only repeated does not make a title of the data above it.
  const named = headers.find(
    (row, index) =>
      index === headers.length - 1 ||
      (timeName(row) === timeName(headers.at(-1) as SampleRow) &&
        figures.some(({ number }) => number === row.number + 1)),
  );
  const first = dated.find(({ number }) => number > (named?.number ?? (figures[0]?.number ?? 0) - 1));
  const above = sample.filter(({ number }) => number < (first?.number ?? 0));
  if (named && above.indexOf(named) >= above.length - 3) return named;
  const isNames = (row: SampleRow): boolean => !holdsNumber(row, dateColumn) || filledCells(row) > 20;
  return above.findLast(
    (row) => isNames(row) && row.cells.some((cell, column) => cell !== '' && column !== dateColumn),
  );
}

/** A merged cell holds its text in its first column only. */
function spread(cells: readonly string[], column: number): string {
  return cells.slice(0, column + 1).findLast((cell) => cell !== '') ?? '';
}

/** Group names stand right above the header, and leave the date's column empty or name it in a word. */
function groupsOf(above: SampleRow | undefined, dateColumn: number, width: number): string[] {
  const cells = above && !holdsNumber(above, -1) ? above.cells : [];
  const overDate = fold(cells[dateColumn] ?? '');
  const isGroups =
    (overDate === '' || (WORDS.time.test(overDate) && !overDate.includes(' '))) &&
    !cells.some((cell) => /^\d/.test(cell));
  return Array.from({ length: width }, (_, column) => (isGroups ? spread(cells, column) : ''));
}

/** A row of words right below the header, such as the units, belongs to it. */
function namesOf(header: SampleRow | undefined, lower: SampleRow | undefined, width: number): string[] {
  const cells = header?.cells ?? [];
  return Array.from({ length: width }, (_, column) => {
    const below = lower?.cells[column];
    return (below ? `${spread(cells, column)} ${below}` : (cells[column] ?? '')).trim();
  });
}

export function findTable(sample: readonly SampleRow[], overrides: MeterOverrides): Table | undefined {
  const { column: dateColumn, rows: dated } = datedRows(sample, overrides);
  const { headerRow } = overrides;
  const numbered = (wanted: number): SampleRow | undefined => sample.find(({ number }) => number === wanted);
  const header = headerRow === undefined ? headerOf(sample, dated, dateColumn) : numbered(headerRow);
  const headerAt = header?.number ?? headerRow ?? 0;
  const rows = dated.filter(({ number }) => number > headerAt);
  const [first] = rows;
  if (!first) return undefined;

  const startsLikeDate = ({ cells }: SampleRow): boolean => /^\d/.test(cells[dateColumn] ?? '');
  const between = sample.filter(({ number }) => number > headerAt && number < first.number);
  const lower = between.slice(0, header ? 1 : 0).find((row) => !holdsNumber(row, dateColumn) && !startsLikeDate(row));
  // Without a header, a spoilt first date must still be reported rather than taken for a title.
  const spoilt = between.find((row) => startsLikeDate(row) && row.cells.length > 1);
  const firstRow = header ? (lower ?? header).number + 1 : (spoilt ?? first).number;
  const width = Math.max(header?.cells.length ?? 0, ...rows.map(({ cells }) => cells.length));
  return {
    dateColumn,
    header,
    names: namesOf(header, lower, width),
    groups: groupsOf(numbered(headerAt - 1), dateColumn, width),
    titles: sample
      .filter(({ number }) => number < (header?.number ?? firstRow))
      .map(({ cells }) => fold(cells.join(' '))),
    firstRow,
    rows,
    hasNumbers: rows.some((row) => holdsNumber(row, dateColumn)),
  };
}

/** The cells of a column that are not empty. */
export function columnCells({ rows }: Table, column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? '').filter((cell) => cell !== '');
}

export function mostly(cells: readonly string[], test: (cell: string) => boolean): boolean {
  return 2 * cells.filter(test).length > cells.length;
}

import type { Choice } from '../overrides';

export const MAX_COLUMNS = 256;
const MAX_CELL_LENGTH = 300;

/** One row, whose cells are stretches of `text`. The object is reused for the next row, so nothing is allocated. */
export interface Row {
  /** Counted from 1, as an editor or a spreadsheet shows it. */
  number: number;
  /** How much of the sheet has been read, from 0 to 1. */
  progress: number;
  text: string;
  count: number;
  starts: Int32Array;
  ends: Int32Array;
  /** 1 for a workbook's numeric cell, whose point is a decimal point beyond doubt. */
  numeric: Uint8Array;
}

/** A table from text or from a workbook. */
export interface Sheet {
  name?: string;
  separator?: Choice<'separator'>;
  dateSystem?: Choice<'dateSystem'>;
  /** Goes on for as long as `visit` returns true. */
  eachRow(visit: (row: Row) => boolean): void;
}

export interface SampleRow {
  number: number;
  cells: string[];
}

export function emptyRow(text = ''): Row {
  return {
    number: 0,
    progress: 0,
    text,
    count: 0,
    starts: new Int32Array(MAX_COLUMNS),
    ends: new Int32Array(MAX_COLUMNS),
    numeric: new Uint8Array(MAX_COLUMNS),
  };
}

export function isBlank(row: Row, column: number): boolean {
  return column >= row.count || row.starts[column] === row.ends[column];
}

export function cellText(row: Row, column: number, maxLength = MAX_CELL_LENGTH): string {
  if (column >= row.count) return '';
  const start = row.starts[column] as number;
  return row.text.slice(start, Math.min(row.ends[column] as number, start + maxLength));
}

export function cellsOf(row: Row): string[] {
  return Array.from({ length: row.count }, (_, column) => cellText(row, column));
}

export function isBlankRow(row: Row): boolean {
  for (let column = 0; column < row.count; column++) if (!isBlank(row, column)) return false;
  return true;
}

const SAMPLE_ROWS = 150;
const SAMPLE_CELLS = 6000;

/** The first rows that are not empty: enough to tell the layout by. */
export function sampleOf(sheet: Sheet): SampleRow[] {
  const rows: SampleRow[] = [];
  let cells = 0;
  sheet.eachRow((row) => {
    if (isBlankRow(row)) return true;
    cells += row.count;
    return rows.push({ number: row.number, cells: cellsOf(row) }) < SAMPLE_ROWS && cells < SAMPLE_CELLS;
  });
  return rows;
}

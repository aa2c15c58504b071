/** What every export is made of, whichever format writes it. */
import { settled, type Decimal } from '../base/decimal';
import type { Day } from '../calendar/day';

export interface NumberCell {
  value: Decimal;
  /** The fewest decimals to show. */
  places?: number;
}

export interface DateCell {
  day: Day;
}

/** A string is always text, however much it looks like a number or a formula. */
export type Cell = string | NumberCell | DateCell | undefined;

export type Row = readonly Cell[];

export interface Table {
  /** It names the sheet, so it is ours and not the user's: at most 31 characters, none of `[]:*?/\`. */
  name: string;
  header: readonly string[];
  rows: readonly Row[];
  /** Totals. */
  foot?: readonly Row[];
}

/** One file. Its first table is the main one. */
export interface Report {
  /** The file's name, without an extension. */
  title: string;
  tables: readonly Table[];
}

const MAX_SHOWN_PLACES = 6;

export function moneyCell(value: Decimal): NumberCell {
  return { value, places: 2 };
}

export function isNumberCell(cell: Cell): cell is NumberCell {
  return typeof cell === 'object' && 'value' in cell;
}

export function shownPlaces({ value, places = 0 }: NumberCell): number {
  return Math.max(places, Math.min(MAX_SHOWN_PLACES, settled(value).decimalPlaces()));
}

/** Such a column is aligned to the right, and its heading with it. */
export function holdsNumbers({ rows }: Table, column: number): boolean {
  const cells = rows.map((row) => row[column]).filter(Boolean);
  return cells.length > 0 && cells.every(isNumberCell);
}

/** The header, the rows and the totals, each as long as the header. */
export function allRows({ header, rows, foot = [] }: Table): Row[] {
  return [header, ...rows, ...foot].map((row) => header.map((_, column) => row[column]));
}

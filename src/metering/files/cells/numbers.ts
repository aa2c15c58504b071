import { readTypedNumber } from '../../../base/typed-number';
import type { Choice } from '../overrides';
import { cellText, isBlank, type Row } from '../table/sheet';
import { fold } from './fold';

export type DecimalMark = Choice<'decimalMark'>;

/** What `read` gives for text that is neither a number nor a way of saying "no data", which is NaN. */
export const NOT_A_NUMBER = Infinity;

const NO_DATA = /^(-*|\?|x|b[./]?d\.?|brak( danych| odczytu)?|#?n\/?[ad]!?|nan|null|none|no data|missing)$/;
const WITH_EXPONENT = /^[-+]?\d+([.,]\d+)?e[-+]?\d\d?$/;
const UNIT_SUFFIX = /(?<=\d) ?([km]?(?:w|var)h?)$/;
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const SPACES = [0x20, 0xa0, 0x202f];
const [COMMA, POINT, ZERO, NINE] = [44, 46, 48, 57];

/** The unit that is written in the cell itself, as in `0,5 kWh`. */
export function unitSuffixOf(cell: string): string | undefined {
  return UNIT_SUFFIX.exec(fold(cell))?.[1];
}

function parseNumber(cell: string, mark: DecimalMark | undefined, unit: string | undefined): number {
  const folded = fold(cell);
  if (NO_DATA.test(folded)) return NaN;
  if (WITH_EXPONENT.test(folded)) return Number(folded.replace(',', '.'));
  const digits = unit && unitSuffixOf(folded) === unit ? folded.replace(UNIT_SUFFIX, '') : folded;
  const typed = readTypedNumber(digits.replaceAll('’', "'"), mark === 'point' ? '.' : ',');
  if (typed.kind === 'ambiguous') return Number(mark ? typed.whole : typed.fraction);
  return typed.kind === 'number' ? Number(typed.value) : NOT_A_NUMBER;
}

/** For telling columns apart: a number, NaN or `NOT_A_NUMBER`. */
export function sampleNumber(cell: string): number {
  if (/^\d+([.,]\d+)?$/.test(cell)) return Number(cell.replace(',', '.'));
  return /\d:\d/.test(cell) ? NOT_A_NUMBER : parseNumber(cell, undefined, unitSuffixOf(cell));
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}

/** A space with one to three digits before it, and exactly three after. */
function partsThousands(text: string, at: number, start: number, end: number): boolean {
  const isDigitAt = (offset: number): boolean =>
    at + offset >= start && at + offset < end && isDigit(text.charCodeAt(at + offset));
  const isGroup = isDigitAt(1) && isDigitAt(2) && isDigitAt(3) && !isDigitAt(4);
  return (
    SPACES.includes(text.charCodeAt(at)) &&
    isGroup &&
    isDigitAt(-1) &&
    !(isDigitAt(-2) && isDigitAt(-3) && isDigitAt(-4))
  );
}

interface MarkUse {
  /** Seen where it can only be a decimal mark, as in `0,5`. */
  decimal: boolean;
  /** Seen where it can only part thousands, as in `1,234.5`. */
  thousands: boolean;
  /** The first cell in which it could be either, as in `1,234`. */
  doubtful?: { row: number; value: string };
}

/** Reads a lone mark as a decimal one unless told otherwise, and keeps the evidence for and against that. */
export class NumberReader {
  readonly comma: MarkUse = { decimal: false, thousands: false, doubtful: undefined };
  readonly point: MarkUse = { decimal: false, thousands: false, doubtful: undefined };
  /** A whole number of three digits was seen, beside which `1,234` looks like a thousand and more. */
  hasHundreds = false;

  constructor(private readonly mark?: DecimalMark) {}

  /** The figure is a float, but one near enough to round to the exact milliwatt-hour. */
  read(row: Row, column: number, unitSuffix?: string): number {
    if (isBlank(row, column)) return NaN;
    if (row.numeric[column]) return Number(cellText(row, column));
    const { text } = row;
    const start = row.starts[column] as number;
    const end = row.ends[column] as number;
    let digits = 0;
    let markAt = -1;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (isDigit(code)) digits = 10 * digits + (code - ZERO);
      else if ((code === COMMA || code === POINT) && markAt < 0 && at + 1 < end) markAt = at;
      else if (markAt >= 0 || !partsThousands(text, at, start, end)) return this.readUnusual(row, column, unitSuffix);
    }
    if (markAt < 0) {
      if (end - start === 3) this.hasHundreds = true;
      return digits;
    }
    const places = end - markAt - 1;
    if (places >= POWERS_OF_TEN.length) return this.readUnusual(row, column, unitSuffix);
    const mark = text.charCodeAt(markAt) === COMMA ? 'comma' : 'point';
    const use = mark === 'comma' ? this.comma : this.point;
    if (places !== 3 || markAt === start || markAt > start + 3 || text.charCodeAt(start) === ZERO) use.decimal = true;
    else if (this.mark && this.mark !== mark) return digits;
    else use.doubtful ??= { row: row.number, value: cellText(row, column) };
    return digits / (POWERS_OF_TEN[places] as number);
  }

  private readUnusual(row: Row, column: number, unitSuffix?: string): number {
    const cell = cellText(row, column);
    const value = parseNumber(cell, this.mark, unitSuffix);
    const marks = cell.match(/[.,]/g);
    if (!marks || !Number.isFinite(value)) return value;
    const [first, last] = [marks[0], marks.at(-1)].map((mark) => (mark === ',' ? this.comma : this.point)) as [
      MarkUse,
      MarkUse,
    ];
    if (marks.length > 1) first.thousands = true;
    if (/^\D?[1-9]\d{0,2}[.,]\d{3}\D*$/.test(cell)) last.doubtful ??= { row: row.number, value: cell };
    else if (marks.length === 1 || first !== last) last.decimal = true;
    return value;
  }
}

/** CSV as Excel reads it under Polish settings: UTF-8 with a byte order mark, semicolons and decimal commas. */
import Papa from 'papaparse';
import { formatDay } from '../calendar/day';
import { figureJson } from './line-json';
import { allRows, isNumberCell, type Cell, type Table } from './table';

const BYTE_ORDER_MARK = '\ufeff';
const STARTS_A_FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
/** Excel would round an 18-digit supply point's number, and make a date of "1/2". */
const READS_AS_NUMBER = /^\s*\d[\d\s.,:/%e+-]*$/i;

function written(cell: Cell = ''): string {
  if (typeof cell === 'string') return STARTS_A_FORMULA.test(cell) || READS_AS_NUMBER.test(cell) ? `'${cell}` : cell;
  return isNumberCell(cell) ? figureJson({ ...cell, unit: '' }).replace('.', ',') : formatDay(cell.day);
}

/** The tables follow one another, with an empty row between them. Every row has the same number of cells. */
export function writeCsv(tables: readonly Table[]): string {
  const length = Math.max(...tables.map(({ header }) => header.length));
  const rows = tables
    .flatMap((table, index) => (index === 0 ? allRows(table) : [[], ...allRows(table)]))
    .map((row) => Array.from({ length }, (_, column) => written(row[column])));
  return `${BYTE_ORDER_MARK}${Papa.unparse(rows, { delimiter: ';', newline: '\r\n' })}\r\n`;
}

import writeXlsxFile, { type CellObject, type Sheet } from 'write-excel-file/universal';
import { DAY_MS } from '../calendar/day';
import { decimalJson } from './line-json';
import { allRows, holdsNumbers, isNumberCell, shownPlaces, type Cell, type Table } from './table';
import { cellText } from './write-text';

/** In characters. Longer text wraps. */
const MAX_WIDTH = 70;
const PADDING = 3;

const HEADER: CellObject = { fontWeight: 'bold', backgroundColor: '#e6f3f1', bottomBorderStyle: 'thin' };
const FOOT: CellObject = { fontWeight: 'bold' };

function written(cell: Cell): CellObject {
  if (!cell) return {};
  // The text format keeps "=1+1" a text even after the user has edited the cell, but shows a long text as ####.
  if (typeof cell === 'string') return { type: String, value: cell, format: cell.length > 255 ? undefined : '@' };
  if (!isNumberCell(cell)) return { type: Date, value: new Date(cell.day * DAY_MS), format: 'yyyy-mm-dd' };
  const places = shownPlaces(cell);
  const format = places > 0 ? `#,##0.${'0'.repeat(places)}` : '#,##0';
  return { type: Number, value: Number(decimalJson(cell.value)), format };
}

function sheetOf(table: Table): Sheet<Blob> {
  const rows = allRows(table);
  const columns = table.header.map((_, column) => {
    const longest = Math.max(...rows.map((row) => cellText(row[column], 'pl').length));
    const style: CellObject = {
      align: holdsNumbers(table, column) ? 'right' : 'left',
      alignVertical: 'top',
      wrap: longest > MAX_WIDTH,
    };
    return { width: Math.min(MAX_WIDTH, longest) + PADDING, style };
  });
  const styleOf = (index: number): CellObject => (index === 0 ? HEADER : index > table.rows.length ? FOOT : {});
  return {
    sheet: table.name,
    data: rows.map((row, index) =>
      row.map((cell, column) => ({ ...columns[column]?.style, ...styleOf(index), ...written(cell) })),
    ),
    columns: columns.map(({ width }) => ({ width })),
    stickyRowsCount: 1,
    orientation: 'landscape',
  };
}

/** A sheet for each table. */
export function writeXlsx(tables: readonly Table[]): Promise<Blob> {
  return writeXlsxFile(tables.map(sheetOf), { fontFamily: 'Calibri', fontSize: 11 }).toBlob();
}

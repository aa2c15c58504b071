import type { TablePreview } from '../report';
import type { SampleRow, Sheet } from '../table/sheet';
import { isIdentifier } from './columns';
import type { Plan } from './plan';

const PREVIEW_ROWS = 6;
const HIDDEN = '•••';

function withoutIdentifiers(text: string): string {
  return text.replace(/(?<![\d.,])\d{9,}/g, HIDDEN);
}

export function previewOf({ sheet, table, roles }: Plan): TablePreview {
  const shown = (cell: string, column: number): string => {
    const role = roles[column];
    const isPrivate = role === 'point' || (role === 'ignore' && (isIdentifier(cell) || /(^|[^\d.,])\d{6}/.test(cell)));
    return isPrivate && cell !== '' ? HIDDEN : cell;
  };
  return {
    sheet: sheet.name,
    separator: sheet.separator,
    headerRow: table.header?.number ?? 0,
    columns: roles.map((role, column) => ({ header: withoutIdentifiers(table.names[column] ?? ''), role })),
    rows: table.rows.slice(0, PREVIEW_ROWS).map(({ number, cells }) => ({ number, cells: cells.map(shown) })),
  };
}

/** For a sheet in which no table was found, so that the user can see why, or map it by hand. */
export function rawPreviewOf(sheet: Sheet, sample: readonly SampleRow[]): TablePreview {
  const rows = sample.slice(0, 2 * PREVIEW_ROWS).map(({ number, cells }) => ({
    number,
    cells: cells.map((cell) => withoutIdentifiers(cell)),
  }));
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  const columns = Array.from({ length: width }, () => ({ header: '', role: 'ignore' as const }));
  return { sheet: sheet.name, separator: sheet.separator, headerRow: 0, columns, rows };
}

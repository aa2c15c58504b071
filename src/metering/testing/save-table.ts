/** Saves a table as the programs that people use do. */
import { strToU8, zipSync } from 'fflate';
import { DAY_MS, formatDay, type Day } from '../../calendar/day';

/** A date, with the minutes since its midnight if it has a time: 1440 is `24:00`. */
export interface StampCell {
  day: Day;
  minute?: number;
  suffix?: string;
}

/** NaN is an empty cell. */
export type Cell = string | number | StampCell;

export interface TextStyle {
  separator?: string;
  decimalMark?: ',' | '.';
  thousandsMark?: string;
  dates?: keyof typeof DATE_SPELLINGS | 'serial';
  seconds?: boolean;
  quoteAll?: boolean;
  upperCase?: boolean;
  lineEnd?: string;
  encoding?: 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be' | 'windows-1250' | 'iso-8859-2';
}

const MONTHS = 'sty lut mar kwi maj cze lip sie wrz paź lis gru'.split(' ');

export const DATE_SPELLINGS = {
  iso: (year: string, month: string, day: string) => `${year}-${month}-${day}`,
  dots: (year: string, month: string, day: string) => `${day}.${month}.${year}`,
  'short-dots': (year: string, month: string, day: string) => `${Number(day)}.${month}.${year.slice(2)}`,
  'year-dots': (year: string, month: string, day: string) => `${year}.${month}.${day}`,
  compact: (year: string, month: string, day: string) => `${year}${month}${day}`,
  british: (year: string, month: string, day: string) => `${day}/${month}/${year}`,
  american: (year: string, month: string, day: string) => `${Number(month)}/${Number(day)}/${year}`,
  named: (year: string, month: string, day: string) => `${Number(day)} ${MONTHS[Number(month) - 1]} ${year}`,
};

export function timeText(minute: number): string {
  return `${String(Math.floor(minute / 60)).padStart(2, '0')}:${String(minute % 60).padStart(2, '0')}`;
}

function serialOf({ day, minute = 0 }: StampCell, system = 1900): number {
  return day - Date.UTC(system, 0, system === 1900 ? -1 : 1) / DAY_MS + minute / 1440;
}

function textOf(cell: Cell, style: TextStyle): string {
  const { decimalMark = ',', thousandsMark = '', dates = 'iso' } = style;
  if (typeof cell === 'string') return style.upperCase ? cell.toUpperCase() : cell;
  if (typeof cell === 'number') {
    const [whole = '', fraction] = Number.isNaN(cell) ? [] : String(cell).split('.');
    return whole.replace(/\B(?=(\d{3})+$)/g, thousandsMark) + (fraction ? decimalMark + fraction : '');
  }
  if (dates === 'serial' && !cell.suffix) return String(Number(serialOf(cell).toFixed(5))).replace('.', decimalMark);
  const date = DATE_SPELLINGS[dates === 'serial' ? 'iso' : dates](
    ...(formatDay(cell.day).split('-') as [string, string, string]),
  );
  return cell.minute === undefined
    ? date
    : `${date} ${timeText(cell.minute)}${style.seconds ? ':00' : ''}${cell.suffix ?? ''}`;
}

export function tableText(rows: readonly Cell[][], style: TextStyle = {}): string {
  const { separator = ';', lineEnd = '\r\n' } = style;
  const quoted = (text: string) =>
    !text.includes('\0') && (style.quoteAll || text.includes(separator) || text.includes('"'))
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  return rows.map((row) => row.map((cell) => quoted(textOf(cell, style))).join(separator) + lineEnd).join('');
}

export function encode(text: string, encoding: TextStyle['encoding'] = 'utf-8'): Uint8Array {
  if (encoding.startsWith('utf-8')) return new TextEncoder().encode(encoding === 'utf-8' ? text : `\ufeff${text}`);
  if (encoding.startsWith('utf-16')) {
    const view = new DataView(new ArrayBuffer(2 * text.length + 2));
    [...`\ufeff${text}`].forEach((char, at) => view.setUint16(2 * at, char.charCodeAt(0), encoding === 'utf-16le'));
    return new Uint8Array(view.buffer);
  }
  const page = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (char) => page.indexOf(char));
}

export function saveAsText(rows: readonly Cell[][], style: TextStyle = {}): Uint8Array {
  return encode(tableText(rows, style), style.encoding);
}

export interface WorkbookStyle {
  dateSystem?: 1900 | 1904;
  inlineStrings?: boolean;
  /** Dates are bare serial numbers, with no date format. */
  unformatted?: boolean;
}

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;').replaceAll('\0', '_x0000_');
}

function columnName(index: number): string {
  return (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** The parts of a workbook that hold its data. */
export function workbookParts(
  sheets: Record<string, readonly Cell[][]>,
  style: WorkbookStyle = {},
): Record<string, Uint8Array> {
  const strings = new Map<string, number>();
  const cellXml = (cell: Cell, reference: string): string => {
    if (cell === '' || Number.isNaN(cell)) return '';
    if (typeof cell === 'number') return `<c r="${reference}"><v>${cell.toPrecision(17)}</v></c>`;
    if (typeof cell === 'object' && !cell.suffix) {
      return `<c r="${reference}" s="${style.unformatted ? 0 : 1}"><v>${serialOf(cell, style.dateSystem)}</v></c>`;
    }
    const text = escaped(textOf(cell, {}));
    if (style.inlineStrings) return `<c r="${reference}" t="inlineStr"><is><t>${text}</t></is></c>`;
    if (!strings.has(text)) strings.set(text, strings.size);
    return `<c r="${reference}" t="s"><v>${strings.get(text)}</v></c>`;
  };
  const rowXml = (row: Cell[], index: number) =>
    `<row r="${index + 1}">${row.map((cell, column) => cellXml(cell, columnName(column) + (index + 1))).join('')}</row>`;
  const each = (xml: (name: string, number: number) => string) =>
    Object.keys(sheets)
      .map((name, index) => xml(name, index + 1))
      .join('');
  const parts = {
    ...Object.fromEntries(
      Object.values(sheets).map((rows, index) => [
        `xl/worksheets/sheet${index + 1}.xml`,
        `<worksheet ${MAIN}><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><workbookPr date1904="${Number(style.dateSystem === 1904)}"/><sheets>${each((name, number) => `<sheet name="${escaped(name)}" sheetId="${number}" r:id="rId${number}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, number) => `<Relationship Id="rId${number}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${number}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><cellXfs count="2"><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst ${MAIN}>${[...strings.keys()].map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
  };
  return Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]));
}

export function saveAsWorkbook(sheets: Record<string, readonly Cell[][]>, style: WorkbookStyle = {}): Uint8Array {
  return zipSync(workbookParts(sheets, style), { mtime: '2025-01-15' });
}

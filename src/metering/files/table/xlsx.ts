import { decodeText } from '../../../base/decode-text';
import { serialText } from '../cells/serial-dates';
import { fail } from '../faults';
import type { Choice } from '../overrides';
import { emptyRow, MAX_COLUMNS, type Row, type Sheet } from './sheet';
import { attributeReader, tagsNamed, tagsOf, unescaped, type Tag } from './xml';
import { openZip } from './zip';

interface Workbook {
  strings: string[];
  /** For each cell style, whether it shows a number as a date or a time. */
  dateStyles: boolean[];
  dateSystem: Choice<'dateSystem'>;
}

/** `="…"` from a CSV file, which a spreadsheet may keep as it stands. */
const TEXT_FORMULA = /^"?="+([^"]*)"+$/;

const referenceOf = attributeReader('r');
const typeOf = attributeReader('t');
const styleOf = attributeReader('s');
const formatOf = attributeReader('numFmtId');

function attribute(tag: Tag, name: string): string {
  return unescaped(attributeReader(name)(tag) ?? '');
}

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  for (const { name, text } of tagsOf(xml)) {
    if (name === 'si') strings.push('');
    else if (name === 't' && strings.length > 0) strings[strings.length - 1] += unescaped(text);
  }
  return strings;
}

function dateStyles(xml: string): boolean[] {
  const codes = new Map(tagsNamed(xml, 'numFmt').map((tag) => [Number(formatOf(tag)), attribute(tag, 'formatCode')]));
  const cellFormats = /cellXfs[\s>].*cellXfs>/s.exec(xml)?.[0] ?? '';
  return tagsNamed(cellFormats, 'xf').map((tag) => {
    const id = Number(formatOf(tag));
    const code = codes.get(id)?.slice(0, 255);
    if (code === undefined) return (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
    return /[dy]|h+\W*m/i.test(code.replace(/"[^"]*"|\[[^\]h]*\]|\\./g, ''));
  });
}

/** 0 for `A7`, 26 for `AA7`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = 26 * column + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function addCell(row: Row, column: number, cell: Tag, content: string, workbook: Workbook): void {
  if (column < row.count || column >= MAX_COLUMNS) return;
  const type = typeOf(cell) ?? 'n';
  const isNumber = type === 'n' && content !== '';
  const date =
    isNumber && workbook.dateStyles[Number(styleOf(cell) ?? 0)] && serialText(Number(content), workbook.dateSystem);
  const text = date || (type === 's' ? (workbook.strings[Number(content || -1)] ?? '') : unescaped(content));
  row.starts.fill(row.text.length, row.count, column + 1);
  row.ends.fill(row.text.length, row.count, column);
  row.text += text.replaceAll('\0', '').trim().replace(TEXT_FORMULA, '$1');
  row.ends[column] = row.text.length;
  row.numeric[column] = Number(isNumber && !date);
  row.count = column + 1;
}

function eachSheetRow(xml: string, workbook: Workbook, visit: (row: Row) => boolean): void {
  const row = emptyRow();
  let cell: Tag | undefined;
  let column = -1;
  let content = '';
  for (const tag of tagsOf(xml)) {
    if (tag.name === 'c') {
      const reference = referenceOf(tag);
      [cell, column, content] = [tag, reference ? columnOf(reference) : column + 1, ''];
    } else if (tag.name === 'v' || tag.name === 't') content += tag.text;
    else if (tag.name === '/c' && cell) addCell(row, column, cell, content, workbook);
    else if (tag.name === 'row') {
      row.number = Number(referenceOf(tag)) || row.number + 1;
      row.progress = tag.position / xml.length;
      [row.text, row.count, column] = ['', 0, -1];
    } else if (tag.name === '/row' && !visit(row)) return;
  }
}

/** The visible worksheets, in the workbook's order. */
export function workbookSheets(bytes: Uint8Array): Sheet[] {
  const parts = openZip(bytes);
  if (!parts.has('xl/workbook.xml')) {
    fail(
      ['[content_types].xml', 'mimetype', 'index/document.iwa'].some((part) => parts.has(part))
        ? 'other-format'
        : 'archive',
    );
  }
  const read = (path: string): string => decodeText(parts.get(path)?.() ?? new Uint8Array());
  const relations = tagsNamed(read('xl/_rels/workbook.xml.rels'), 'Relationship');
  const pathOf = (relation: Tag): string => {
    const target = attribute(relation, 'Target').toLowerCase();
    return target.startsWith('/') ? target.slice(1) : `xl/${target}`;
  };
  const related = (type: string): string => {
    const relation = relations.find((tag) => attribute(tag, 'Type').endsWith(type));
    return read(relation ? pathOf(relation) : `xl/${type.toLowerCase()}.xml`);
  };
  const book = read('xl/workbook.xml');
  const workbook: Workbook = {
    strings: sharedStrings(related('sharedStrings')),
    dateStyles: dateStyles(related('styles')),
    dateSystem: /date1904=["'](1|true)/.test(book) ? 1904 : 1900,
  };
  const paths = new Map(relations.map((tag) => [attribute(tag, 'Id'), pathOf(tag)]));
  const seen = new Set<string>();
  return tagsNamed(book, 'sheet').flatMap((tag, index): Sheet[] => {
    const path = paths.get(attribute(tag, 'id')) ?? `xl/worksheets/sheet${index + 1}.xml`;
    // Each part is unpacked once, so that the limit on the unpacked size holds.
    if (!parts.has(path) || seen.has(path)) fail('damaged-workbook');
    seen.add(path);
    if (/hidden/i.test(attribute(tag, 'state'))) return [];
    const xml = read(path);
    const name = attribute(tag, 'name');
    return [{ name, dateSystem: workbook.dateSystem, eachRow: (visit) => eachSheetRow(xml, workbook, visit) }];
  });
}

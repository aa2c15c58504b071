/** CSV and its kin. A general parser builds a string for every cell, which alone would take most of the time allowed. */
import { once } from '../../../base/memo';
import type { Choice } from '../overrides';
import { emptyRow, MAX_COLUMNS, type Row, type Sheet } from './sheet';

const [TAB, LF, CR, SPACE, QUOTE, APOSTROPHE, EQUALS, NO_BREAK, BYTE_ORDER_MARK] = [
  9, 10, 13, 32, 34, 39, 61, 0xa0, 0xfeff,
];
const MAX_QUOTED_LENGTH = 4000;

export const SEPARATORS: Record<Choice<'separator'>, string> = {
  tab: '\t',
  semicolon: ';',
  comma: ',',
  bar: '|',
  space: ' ',
};

function isPadding(code: number): boolean {
  return code === SPACE || code === TAB || code === NO_BREAK || code === BYTE_ORDER_MARK;
}

/** Where a quoted cell ends; `open` itself if the quote is a stray one, which must not swallow the rows below. */
function closingQuote(text: string, open: number, separator: number): number {
  const limit = Math.min(text.length, open + MAX_QUOTED_LENGTH);
  for (let at = open + 1; at < limit; at++) {
    if (text.charCodeAt(at) !== QUOTE) continue;
    if (text.charCodeAt(++at) === QUOTE) continue;
    while (text.charCodeAt(at) === SPACE) at++;
    const next = text.charCodeAt(at);
    return at === text.length || next === separator || next === LF || next === CR ? at : open;
  }
  return open;
}

/** Leaves out padding, quotes, and the `="…"` and `'…` that keep a spreadsheet from reformatting a cell. */
function addCell(row: Row, start: number, end: number): void {
  const { text } = row;
  for (; start < end; start++) {
    const code = text.charCodeAt(start);
    if (code !== QUOTE && code !== EQUALS && code !== APOSTROPHE && !isPadding(code)) break;
  }
  for (; end > start; end--) {
    const code = text.charCodeAt(end - 1);
    if (code !== QUOTE && code !== APOSTROPHE && !isPadding(code)) break;
  }
  row.starts[row.count] = start;
  row.ends[row.count++] = end;
}

function eachDelimitedRow(text: string, separator: number, visit: (row: Row) => boolean): void {
  const row = emptyRow(text);
  const { length } = text;
  for (let at = 0, line = 1; at < length; line++) {
    row.number = line;
    row.count = 0;
    let code = separator;
    while (code === separator) {
      const start = at;
      while (at < length && text.charCodeAt(at) === SPACE) at++;
      if (at < length && text.charCodeAt(at) === QUOTE) {
        for (const end = closingQuote(text, at, separator); at < end; at++) if (text.charCodeAt(at) === LF) line++;
      }
      for (; at < length; at++) {
        code = text.charCodeAt(at);
        if (code === separator || code === LF || code === CR) break;
      }
      if (at >= length) code = LF;
      if (row.count < MAX_COLUMNS) addCell(row, start, at);
      at++;
    }
    if (code === CR && at < length && text.charCodeAt(at) === LF) at++;
    row.progress = at / length;
    if (!visit(row)) return;
  }
}

/** A single space parts cells only after a date or a time: elsewhere it stands inside a name or a number. */
function spacesToTabs(text: string): string {
  return text.replace(/^ +/gm, '').replace(/ {2,}|(?<=:\d\d|\d[-./]\d\d?[-./]\d{1,4}) (?=-?\d+(?:[.,]\d+)?\s)/g, '\t');
}

export function delimitedSheet(text: string, separator: Choice<'separator'>): Sheet {
  const body = once(() => (separator === 'space' ? spacesToTabs(`${text}\n`) : text));
  const mark = SEPARATORS[separator === 'space' ? 'tab' : separator].charCodeAt(0);
  return { separator, eachRow: (visit) => eachDelimitedRow(body(), mark, visit) };
}

/** Undoes what a spreadsheet saves when it has opened a CSV file into a single column. */
export function unquoteLines(text: string): string {
  return text.replace(/^"(.*)"[;,]{0,99}$/gm, (_, line: string) => line.replaceAll('""', '"'));
}

import { decodeText } from '../../base/decode-text';
import { fail, Interruption } from './faults';
import { findTable, type Table } from './layout/find-table';
import { sizeProblem } from './limits';
import { CHOICES, type MeterOverrides } from './overrides';
import { formatOf } from './sniff';
import { delimitedSheet, SEPARATORS, unquoteLines } from './table/delimited';
import { cellText, sampleOf, type SampleRow, type Sheet } from './table/sheet';
import { workbookSheets } from './table/xlsx';

export interface OpenSheet {
  sheet: Sheet;
  sample: SampleRow[];
  table?: Table;
}

/** Enough for the sample, however long the lines of a file that is no table. */
const HEAD_LENGTH = 100_000;

function opened(sheet: Sheet, overrides: MeterOverrides): OpenSheet {
  const sample = sampleOf(sheet);
  return {
    sheet,
    sample,
    table: findTable(sample, { ...overrides, dateSystem: overrides.dateSystem ?? sheet.dateSystem }),
  };
}

/** The separator is the first with which the text has dates and numbers in columns of their own. */
function openText(text: string, overrides: MeterOverrides, mayUnquote = true): OpenSheet {
  const head = text.slice(0, HEAD_LENGTH);
  const present = CHOICES.separator.filter((separator) => head.includes(SEPARATORS[separator]));
  const tries: OpenSheet[] = [];
  for (const separator of overrides.separator ? [overrides.separator] : present) {
    const attempt = opened(delimitedSheet(head, separator), overrides);
    if (attempt.table?.hasNumbers) return { ...attempt, sheet: delimitedSheet(text, separator) };
    tries.push(attempt);
  }
  if (mayUnquote && unquoteLines(head) !== head) {
    const unquoted = openText(unquoteLines(text), overrides, false);
    if (unquoted.table?.hasNumbers) return unquoted;
  }
  const best = tries.find(({ table }) => table) ?? tries[0] ?? opened(delimitedSheet(head, 'tab'), overrides);
  return { ...best, sheet: delimitedSheet(text, best.sheet.separator ?? 'tab') };
}

/** A workbook may hold the lines of a CSV file, unsplit, in its first column. */
function openWorksheet(sheet: Sheet, overrides: MeterOverrides): OpenSheet {
  const asCells = opened(sheet, overrides);
  if (asCells.table || asCells.sample.some(({ cells }) => cells.length > 1)) return asCells;
  const lines: string[] = [];
  sheet.eachRow((row) => lines.push(cellText(row, 0, Infinity)) > 0);
  const asText = openText(lines.join('\n'), overrides);
  return { ...asText, sheet: { ...asText.sheet, name: sheet.name } };
}

export function openFile(content: Uint8Array | string, overrides: MeterOverrides): OpenSheet[] {
  const problem = sizeProblem(content.length);
  if (problem) throw new Interruption(problem);
  if (typeof content !== 'string') {
    const format = formatOf(content);
    if (format === 'zip') return workbookSheets(content).map((sheet) => openWorksheet(sheet, overrides));
    if (format !== 'text') fail(format);
  }
  const text = (typeof content === 'string' ? content : decodeText(content)).replaceAll('\0', '');
  if (!/\S/.test(text)) fail('empty');
  return [openText(text, overrides)];
}

import type { ParseArgsConfig } from 'node:util';
import type { Table } from '../exports/table';
import { writeCsv } from '../exports/write-csv';
import { writeText } from '../exports/write-text';
import { LANGUAGES, type Language } from '../text/language';
import { asJson, choiceOf, flagHelp, Refusal, type Flags } from './command';

export const FORMAT_OPTIONS = {
  format: { type: 'string' },
  language: { type: 'string' },
} satisfies ParseArgsConfig['options'];

export const FORMAT_USAGE = '[--format json|table|csv]';

export const FORMAT_HELP = [
  flagHelp('--format json|table|csv', 'JSON by default; a table to read; or CSV for Polish Excel.'),
  flagHelp('--language pl|en', 'By default a table is in English, and CSV in Polish.'),
].join('\n');

interface Result {
  json(): object;
  tables(language: Language): readonly Table[];
}

/** Call it before the work, so that a wrong flag is refused at once. */
export function printerOf(flags: Flags): (result: Result) => string {
  const format = choiceOf(flags, 'format', ['json', 'table', 'csv']) ?? 'json';
  const asked = choiceOf(flags, 'language', LANGUAGES);
  if (format === 'json') {
    if (asked) throw new Refusal('--language: applies only together with --format table or --format csv.');
    return ({ json }) => asJson(json());
  }
  const language = asked ?? (format === 'csv' ? 'pl' : 'en');
  return ({ tables }) => (format === 'csv' ? writeCsv(tables(language)) : writeText(tables(language), language));
}

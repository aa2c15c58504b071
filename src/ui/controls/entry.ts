import type { Problem, ProblemCode } from '../../base/problem';
import { readTypedNumber } from '../../base/typed-number';
import type { Language } from '../../text/language';

/** Text that could not be read, kept as it was typed. It has both meanings where it could mean two things. */
export interface Unread {
  unread: string;
  whole?: string;
  fraction?: string;
}

/** What a field holds, whatever the language: a decimal string or an ISO date, `''` for nothing, or unread text. */
export type Entry = string | Unread;

const DECIMAL_MARKS = { pl: ',', en: '.' } as const;

export function numberEntryOf(text: string, language: Language, unit = ''): Entry {
  const typed = readTypedNumber(text, DECIMAL_MARKS[language], unit);
  if (typed.kind === 'number') return typed.value;
  if (typed.kind === 'empty') return '';
  return typed.kind === 'ambiguous' ? { unread: text, whole: typed.whole, fraction: typed.fraction } : { unread: text };
}

/** Thousands are parted by spaces in both languages, since a comma could not be read back without a question. */
export function numberEntryText(entry: Entry, language: Language): string {
  if (typeof entry !== 'string') return entry.unread;
  const [whole = '', fraction] = entry.split('.');
  const grouped = whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, ' ') : whole;
  return fraction === undefined ? grouped : grouped + DECIMAL_MARKS[language] + fraction;
}

/** The entry's value, if it has one. */
export function valueOf(entry: Entry | undefined): string | undefined {
  return typeof entry === 'string' && entry !== '' ? entry : undefined;
}

export function unreadProblem({ unread, whole, fraction }: Unread, field = ''): Problem<ProblemCode> {
  const value = unread.slice(0, 40);
  return whole && fraction
    ? { code: 'ambiguous-number', field, values: { value, whole, fraction } }
    : { code: 'not-a-number', field, values: { value } };
}

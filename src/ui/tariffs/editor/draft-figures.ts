/** A draft keeps text that is no figure in the figure's place. So it survives a reload, and fails the checks. */
import type { Problem, ProblemCode } from '../../../base/problem';
import type { Range } from '../../../base/range';
import { isFigure } from '../../../tariff/editing/edit-rates';
import type { Language } from '../../../text/language';
import { numberEntryOf, unreadProblem, type Entry } from '../../controls/entry';

/** Without it, an ambiguous `1.234` would pass for a figure. */
const UNREAD = '?';

export function storedOf(entry: Entry): string | undefined {
  return typeof entry === 'object' ? UNREAD + entry.unread : entry || undefined;
}

export function entryOf(stored: string | null | undefined, language: Language): Entry {
  if (!stored?.startsWith(UNREAD)) return stored ?? '';
  const unread = stored.slice(UNREAD.length);
  const entry = numberEntryOf(unread, language);
  return typeof entry === 'object' ? entry : { unread };
}

export function figureProblem(entry: Entry): Problem<ProblemCode> | undefined {
  if (typeof entry === 'object') return unreadProblem(entry);
  if (entry === '' || isFigure(entry)) return undefined;
  return entry.startsWith('-')
    ? { code: 'negative', field: '' }
    : { code: 'not-a-number', field: '', values: { value: entry } };
}

/** A range that can be put into words: without a bound that is no figure. */
export function readable(range: Range | undefined): Range | undefined {
  return range && Object.fromEntries(Object.entries(range).filter(([, bound]) => bound && isFigure(bound)));
}

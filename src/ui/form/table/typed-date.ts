import { dayOf, formatDay, monthOf, partsOf, type Span } from '../../../calendar/day';
import type { Language } from '../../../text/language';
import type { Entry } from '../../controls/entry';

const MONTH_STEMS = [
  /^(sty|jan|i$)/,
  /^(lut|feb|ii$)/,
  /^(mar|iii$)/,
  /^(kwi|apr|iv$)/,
  /^(maj|may|v$)/,
  /^(cze|jun|vi$)/,
  /^(lip|jul|vii$)/,
  /^(sie|aug|viii$)/,
  /^(wrz|sep|ix$)/,
  /^(pa[źz]|oct|x$)/,
  /^(lis|nov|xi$)/,
  /^(gru|dec|xii$)/,
];

/** The parts of a date, without a time after it or the "r." of a Polish year. */
function partsOfText(text: string): string[] {
  return text
    .toLowerCase()
    .replace(/[t ]\d{1,2}:\d\d(:\d\d)?\s*$|\s*r\.?\s*$/, '')
    .split(/[\s.,/-]+/)
    .filter(Boolean);
}

function monthNumber(part: string): number {
  return /^\d\d?$/.test(part) ? Number(part) : MONTH_STEMS.findIndex((stem) => stem.test(part)) + 1;
}

function validDay(year: string, month: string, dayOfMonth: string): number | undefined {
  if (!/^\d{4}$/.test(year) || !/^\d\d?$/.test(dayOfMonth)) return undefined;
  const day = dayOf(Number(year), monthNumber(month), Number(dayOfMonth));
  const parts = partsOf(day);
  return parts.month === monthNumber(month) && parts.year === Number(year) ? day : undefined;
}

/** `31.03.2026`, `2026-03-31` or `31 marca 2026`. The day always comes before the month, as in Poland. */
export function dateEntryOf(text: string): Entry {
  const parts = partsOfText(text);
  if (parts.length === 0 && text.trim() === '') return '';
  const [first = '', month = '', last = ''] = parts;
  const day = parts.length === 3 ? (validDay(first, month, last) ?? validDay(last, month, first)) : undefined;
  return day === undefined ? { unread: text } : formatDay(day);
}

export function dateEntryText(entry: Entry, language: Language): string {
  if (typeof entry !== 'string') return entry.unread;
  return language === 'pl' ? entry.split('-').reverse().join('.') : entry;
}

/** `03.2026`, `2026-03`, `marzec 2026`, or a spreadsheet's `mar-26`. */
export function typedMonth(text: string): Span | undefined {
  const parts = partsOfText(text);
  const [first = '', last = ''] = parts;
  if (parts.length !== 2 || /^\d+[,]\d+$|^\d\d? \d+$/.test(text.trim())) return undefined;
  const year = /^\D+$/.test(first) && /^\d\d$/.test(last) ? `20${last}` : last;
  const isYear = (part: string): boolean => /^20\d\d$/.test(part);
  const day = isYear(year)
    ? validDay(year, first, '1')
    : isYear(first) && !text.includes('.')
      ? validDay(first, last, '1')
      : undefined;
  return day === undefined ? undefined : monthOf(day);
}

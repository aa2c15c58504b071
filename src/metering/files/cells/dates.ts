import { FIRST_YEAR, LAST_YEAR } from '../../../base/fields';
import { dayOf, type Day } from '../../../calendar/day';
import type { Choice } from '../overrides';
import { fold } from './fold';

export type DateOrder = Choice<'dateOrder'>;

const MONTHS =
  'sty|jan|i$,lut|feb|ii$,mar|iii$,kwi|apr|iv$,maj|may|v$,cze|jun|vi$,lip|jul|vii$,sie|aug|viii$,wrz|sep|ix$,pa|oct|x$,lis|nov|xi$,gru|dec|xii$'
    .split(',')
    .map((names) => new RegExp(`^(${names})`));

const WEEKDAY = String.raw`(?:(?:pon|pn|wt|śr|sr|czw|pi[aą]|pt|sob|nie|nd|mon|tue|wed|thu|fri|sat|sun)\p{L}*[.,]*\s)?`;
const SPELLINGS = [
  String.raw`(\d{4})(\d\d)(\d\d)`,
  String.raw`(\d{4}|\d\d?)[-./ ](\d\d?)[-./ ](\d{4}|\d\d?)(?!\d)`,
  String.raw`(\d\d?)[-./\s]*(\p{L}+)[-./,\s]*(\d{4}|\d\d)(?!\d)`,
  String.raw`(\p{L}+)\.?\s(\d\d?),?\s(\d{4})`,
].map((date) => new RegExp(String.raw`^${WEEKDAY}${date}(?:\s?r\b\.?)?`, 'iu'));

/** A date as it is written at the start of a cell. */
export interface WrittenDate {
  text: string;
  parts: string[];
  /** Absent where the spelling leaves it open, as in `01/02/2025`. */
  order?: DateOrder;
}

export function writtenDate(cell: string): WrittenDate | undefined {
  for (const spelling of SPELLINGS) {
    const [text, first = '', second = '', third = ''] = spelling.exec(cell) ?? [];
    if (text === undefined) continue;
    const parts = [first, second, third];
    if (first.length === 4 && /^\d/.test(first)) return { text, parts, order: 'ymd' };
    return { text, parts, order: /\D/.test(first) ? 'mdy' : /\D/.test(second) ? 'dmy' : undefined };
  }
  return undefined;
}

const FIRST_DAY = dayOf(FIRST_YEAR, 1, 1);
const LAST_DAY = dayOf(LAST_YEAR, 12, 31);

export function isKnownDay(day: Day): boolean {
  return day >= FIRST_DAY && day <= LAST_DAY;
}

/** Nothing if there is no such day. */
export function dayWritten({ parts, order: own }: WrittenDate, assumed: DateOrder): Day | undefined {
  const order = own ?? assumed;
  const [yearText = '', monthText = '', dayText = ''] = [...'ymd'].map((part) => parts[order.indexOf(part)]);
  const year = Number(yearText) + (yearText.length === 2 ? 2000 : 0);
  const month = /\D/.test(monthText) ? MONTHS.findIndex((names) => names.test(fold(monthText))) + 1 : Number(monthText);
  const day = dayOf(year, month, Number(dayText));
  const exists = month >= 1 && month <= 12 && Number(dayText) >= 1 && day < dayOf(year, month + 1, 1);
  return exists && year >= FIRST_YEAR && isKnownDay(day) ? day : undefined;
}

import { Decimal, settled } from '../base/decimal';
import { memoByValue } from '../base/memo';
import type { Figure, Formula } from '../billing/line';
import { DAY_MS, parseDay, type Day, type Span } from '../calendar/day';
import type { Language, Text } from './language';

type Numeric = Decimal | string | number;

export interface Formats {
  language: Language;
  /** With exactly `places` decimals, or else as many as it has, up to six. */
  number(value: Numeric, places?: number): string;
  money(value: Numeric): string;
  /** Whole złoty, for a chart's axis. */
  roundMoney(value: Numeric): string;
  unit(unit: string): string;
  figure(figure: Figure): string;
  formula(formula: Formula): string;
  date(day: Day | string): string;
  span(span: Span): string;
  /** "marzec 2025". */
  month(day: Day): string;
  /** "mar 25". */
  shortMonth(day: Day): string;
  /** A month's name alone, 1 to 12. */
  monthName(month: number, length?: 'long' | 'short'): string;
}

const NO_BREAK = '\u00a0';
const MAX_PLACES = 6;

const UNIT_WORDS: Text<Record<string, string>> = {
  pl: { month: 'm-c', day: 'dni', hour: 'h', piece: 'szt.' },
  en: { month: 'mo.', day: 'days', hour: 'h', piece: 'pcs' },
};

function formatsOf(language: Language, locale: string, groupMark: string, decimalMark: string): Formats {
  const dates = (options: Intl.DateTimeFormatOptions): ((day: Day) => string) => {
    let format: Intl.DateTimeFormat | undefined;
    return memoByValue((day: Day) =>
      (format ??= new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' })).format(day * DAY_MS),
    );
  };
  const fullDate = dates(
    language === 'pl' ? { day: '2-digit', month: '2-digit', year: 'numeric' } : { dateStyle: 'medium' },
  );
  const monthNames = { long: dates({ month: 'long' }), short: dates({ month: 'short' }) };

  // Intl would take the value as a float, and leaves four-digit Polish numbers ungrouped in a column of grouped ones.
  const number = (value: Numeric, places?: number): string => {
    const rounded = settled(new Decimal(value)).toDecimalPlaces(places ?? MAX_PLACES);
    const [whole = '', fraction] = (
      places === undefined ? rounded.abs().toFixed() : rounded.abs().toFixed(places)
    ).split('.');
    const sign = rounded.lt(0) ? '−' : '';
    return sign + whole.replace(/\B(?=(\d{3})+$)/g, groupMark) + (fraction ? decimalMark + fraction : '');
  };
  const unit = (name: string): string =>
    name.replace(/\b(month|day|hour|piece)\b/g, (word) => UNIT_WORDS[language][word] ?? word);
  const figure = ({ value, unit: name, places = 0 }: Figure): string => {
    const digits = number(value, places >= settled(value).decimalPlaces() ? places : undefined);
    return name ? digits + (name === '%' ? '' : NO_BREAK) + unit(name) : digits;
  };
  const date = (day: Day | string): string => fullDate(typeof day === 'string' ? parseDay(day) : day);
  return {
    language,
    number,
    money: (value) => `${number(value, 2)}${NO_BREAK}zł`,
    roundMoney: (value) => `${number(value, 0)}${NO_BREAK}zł`,
    unit,
    figure,
    formula: (terms) => terms.map((term) => (typeof term === 'string' ? term : figure(term))).join(''),
    date,
    span: ({ from, to }) => (from === to ? date(from) : `${date(from)} – ${date(to)}`),
    month: dates({ month: 'long', year: 'numeric' }),
    shortMonth: dates({ month: 'short', year: '2-digit' }),
    monthName: (month, length = 'long') => monthNames[length]((month - 1) * 31),
  };
}

export const pl = formatsOf('pl', 'pl-PL', NO_BREAK, ',');
export const en = formatsOf('en', 'en-GB', ',', '.');
export const FORMATS: Text<Formats> = { pl, en };

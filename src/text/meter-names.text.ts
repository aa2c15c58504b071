import { warsawDayOf, warsawOffsetMs } from '../calendar/warsaw-time';
import { clockText, DAY_MINUTES } from '../metering/files/cells/times';
import { LAYOUTS } from '../metering/files/layout/layouts';
import type { Choice, ChoiceName, ColumnRole } from '../metering/files/overrides';
import type { Preference } from '../metering/files/report';
import { FORMATS } from './formats';
import { defineText, type Language } from './language';

interface MeterNames {
  roles: Record<ColumnRole, string>;
  /** Each override's own name, and those of its options. */
  choices: { [Name in ChoiceName]: { name: string; options: Record<Choice<Name>, string> } };
  offsets: string;
  allPoints: string;
  point(number: string): string;
  column(number: string | number, header?: string): string;
  preferences: Record<Preference, string>;
}

const UNITS = { Wh: 'Wh', kWh: 'kWh', MWh: 'MWh', W: 'W', kW: 'kW', MW: 'MW' };

export const meterNames = defineText<MeterNames>({
  pl: {
    roles: {
      date: 'Data lub data z godziną',
      time: 'Godzina',
      import: 'Energia pobrana',
      export: 'Energia oddana',
      inductive: 'Energia bierna indukcyjna',
      capacitive: 'Energia bierna pojemnościowa',
      'balanced-import': 'Energia pobrana po zbilansowaniu',
      'balanced-export': 'Energia oddana po zbilansowaniu',
      balance: 'Bilans (pobrana minus oddana)',
      value: 'Wartość',
      kind: 'Rodzaj energii',
      zone: 'Strefa',
      point: 'Punkt poboru',
      ignore: 'Pomiń',
    },
    choices: {
      unit: { name: 'Jednostka', options: UNITS },
      stepMinutes: { name: 'Odstęp odczytów', options: { 15: '15 minut', 60: 'godzina', 1440: 'doba' } },
      labels: { name: 'Godzina w pliku oznacza', options: { start: 'początek okresu', end: 'koniec okresu' } },
      clock: {
        name: 'Zegar',
        options: { local: 'czas urzędowy (letni i zimowy)', winter: 'czas zimowy przez cały rok', utc: 'UTC' },
      },
      direction: { name: 'Wartości bez nazwy to', options: { import: 'energia pobrana', export: 'energia oddana' } },
      dateOrder: {
        name: 'Zapis daty',
        options: { dmy: 'dzień, miesiąc, rok', mdy: 'miesiąc, dzień, rok', ymd: 'rok, miesiąc, dzień' },
      },
      dateSystem: { name: 'Daty zapisane liczbą', options: { 1900: 'od 1900 r.', 1904: 'od 1904 r.' } },
      decimalMark: { name: 'Znak dziesiętny', options: { comma: 'przecinek (1.234,5)', point: 'kropka (1,234.5)' } },
      separator: {
        name: 'Separator kolumn',
        options: { tab: 'tabulator', semicolon: 'średnik', comma: 'przecinek', bar: 'kreska pionowa', space: 'spacje' },
      },
      figures: { name: 'Liczby to', options: { interval: 'wartości z kolejnych okresów', register: 'stany licznika' } },
      negatives: { name: 'Wartości ujemne', options: { opposite: 'przepływ w przeciwną stronę', gap: 'brak odczytu' } },
    },
    offsets: 'przesunięcie względem UTC podane w pliku',
    allPoints: 'Suma wszystkich',
    point: (number) => `Punkt poboru ${number}`,
    column: (number, header) => `Kolumna ${number}${header ? ` („${header}”)` : ''}`,
    preferences: { first: 'Zostaw wartości wczytane wcześniej', last: 'Weź wartości wczytane później' },
  },
  en: {
    roles: {
      date: 'Date, or date and time',
      time: 'Time of day',
      import: 'Import',
      export: 'Export',
      inductive: 'Inductive reactive energy',
      capacitive: 'Capacitive reactive energy',
      'balanced-import': 'Import after netting',
      'balanced-export': 'Export after netting',
      balance: 'Balance (import less export)',
      value: 'Value',
      kind: 'Kind of energy',
      zone: 'Zone',
      point: 'Supply point',
      ignore: 'Ignore',
    },
    choices: {
      unit: { name: 'Unit', options: UNITS },
      stepMinutes: { name: 'Step', options: { 15: '15 minutes', 60: 'an hour', 1440: 'a day' } },
      labels: { name: 'A stamp is', options: { start: 'its interval’s start', end: 'its interval’s end' } },
      clock: {
        name: 'Clock',
        options: { local: 'local time (summer and winter)', winter: 'winter time all year', utc: 'UTC' },
      },
      direction: { name: 'Unnamed figures are', options: { import: 'import', export: 'export' } },
      dateOrder: {
        name: 'Order of a date',
        options: { dmy: 'day, month, year', mdy: 'month, day, year', ymd: 'year, month, day' },
      },
      dateSystem: { name: 'Serial dates', options: { 1900: 'from 1900', 1904: 'from 1904' } },
      decimalMark: { name: 'Decimal mark', options: { comma: 'a comma (1.234,5)', point: 'a point (1,234.5)' } },
      separator: {
        name: 'Separator',
        options: { tab: 'tab', semicolon: 'semicolon', comma: 'comma', bar: 'vertical bar', space: 'spaces' },
      },
      figures: {
        name: 'The figures are',
        options: { interval: 'each interval’s own', register: 'the meter’s running total' },
      },
      negatives: { name: 'Negative figures', options: { opposite: 'flow the other way', gap: 'missing readings' } },
    },
    offsets: 'the offsets from UTC in the file',
    allPoints: 'The sum of all',
    point: (number) => `Supply point ${number}`,
    column: (number, header) => `Column ${number}${header ? ` (“${header}”)` : ''}`,
    preferences: { first: 'Keep the figures read first', last: 'Take the figures read last' },
  },
});

export function layoutName(id: string, language: Language): string {
  return LAYOUTS.find((layout) => layout.id === id)?.name[language] ?? id;
}

/** The date and the time on a Warsaw clock. */
export function instantText(instantMs: number, language: Language): string {
  const minute = ((instantMs + warsawOffsetMs(instantMs)) / 60_000) % DAY_MINUTES;
  return `${FORMATS[language].date(warsawDayOf(instantMs))} ${clockText(minute)}`;
}

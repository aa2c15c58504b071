import { DAY_KINDS, type DayKind } from '../../calendar/holidays';
import { MONTHS } from '../../calendar/zone-schedule';
import { FORMATS } from '../../text/formats';
import type { Language } from '../../text/language';
import { dayKindNames } from '../../text/problems.text';
import { viewerText } from './viewer/viewer.text';

export interface Run<Value> {
  value: Value;
  start: number;
  length: number;
}

/** Neighbours with the same value make one run. */
export function runsOf<Value>(values: readonly Value[]): Run<Value>[] {
  const runs: Run<Value>[] = [];
  values.forEach((value, start) => {
    const last = runs.at(-1);
    if (last && last.value === value) last.length++;
    else runs.push({ value, start, length: 1 });
  });
  return runs;
}

/** "sty–mar, paź–gru". */
export function monthsWords(months: readonly number[] | undefined, language: Language): string {
  if (!months || months.length === MONTHS.length) return viewerText[language].allYear;
  const name = (month: number): string => FORMATS[language].monthName(month, 'short');
  return runsOf(MONTHS.map((month) => months.includes(month)))
    .filter(({ value }) => value)
    .map(({ start, length }) => (length > 1 ? `${name(start + 1)}–${name(start + length)}` : name(start + 1)))
    .join(', ');
}

export function daysWords(days: readonly DayKind[] | undefined, language: Language): string {
  if (!days || days.length === DAY_KINDS.length) return viewerText[language].everyDay;
  return days.map((kind) => dayKindNames[language][kind]).join(', ');
}

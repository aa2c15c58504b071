import type { Values } from '../base/problem';
import { warsawDayOf } from '../calendar/warsaw-time';
import { DAILY_STEP, type StepMinutes } from '../metering/curve';
import type { Gap } from '../metering/curve-summary';
import type { Conflict, ConflictSide, MeterNote, NoteCode } from '../metering/files/report';
import { en, FORMATS, pl } from './formats';
import { defineText, type Language } from './language';
import { instantText, meterNames } from './meter-names.text';
import { placeText } from './meter-problems.text';

const notes = defineText<Record<NoteCode, (values: Values) => string>>({
  pl: {
    'winter-clock': () =>
      'Wiosenna doba zmiany czasu ma 24 godziny, więc przyjęliśmy, że licznik przez cały rok liczy czas zimowy.',
    'direction-assumed': () =>
      'Ani plik, ani jego nazwa nie mówią, czy to energia pobrana, czy oddana. Przyjęliśmy, że pobrana.',
    'hour-split': () => 'Jeden wiersz obejmuje obie godziny jesiennej zmiany czasu. Podzieliliśmy go po równo.',
    'sheet-skipped': ({ sheet }) =>
      `Pominęliśmy arkusz „${sheet}”: nie ma w nim danych 15-minutowych, godzinowych ani dobowych.`,
    'balanced-only': () => 'Dane zawierają tylko energię po zbilansowaniu godzinowym.',
    'raw-export-unused': () =>
      'Pominęliśmy energię oddaną sprzed bilansowania, bo pobrana jest już o nią pomniejszona.',
    coarsened: ({ minutes }) =>
      `Dane mają różne odstępy odczytów, więc wszystkie zsumowaliśmy do ${minutes === 60 ? 'godzin' : 'dób'}.`,
    'partial-intervals': ({ count = 0 }) =>
      `W niektórych sumach (${pl.number(count)}) brakuje części odczytów, więc mogą być zaniżone.`,
  },
  en: {
    'winter-clock': () =>
      'The spring day of the clock change has 24 hours, so the stamps were read as winter time all year.',
    'direction-assumed': () =>
      'Neither the file nor its name says whether this is import or export. It was read as import.',
    'hour-split': () => 'One row holds both hours of the autumn clock change. It was split evenly.',
    'sheet-skipped': ({ sheet }) => `The sheet “${sheet}” was left out: it has no 15-minute, hourly or daily data.`,
    'balanced-only': () => 'The data has only the energy after hourly netting.',
    'raw-export-unused': () => 'The export before netting was left out, as it is already taken off the import.',
    coarsened: ({ minutes }) =>
      `The data has more than one step, so all of it was added up to ${minutes === 60 ? 'hours' : 'days'}.`,
    'partial-intervals': ({ count = 0 }) =>
      `Some of the sums (${en.number(count)}) lack a part of their readings, and may be too low.`,
  },
});

type ConflictWords = Record<'series' | 'when' | 'first' | 'last' | 'count', string>;

const conflicts = defineText({
  pl: {
    sentence: ({ series, when, first, last, count }: ConflictWords) =>
      `${series}, ${when}: sprzeczne wartości ${first} i ${last}. Liczba sprzecznych odczytów: ${count}.`,
  },
  en: {
    sentence: ({ series, when, first, last, count }) =>
      `${series}, ${when}: conflicting figures ${first} and ${last}. Intervals in conflict: ${count}.`,
  },
});

export function noteSentence({ code, values = {} }: MeterNote, language: Language): string {
  return notes[language][code](values);
}

export function describeConflict(conflict: Conflict, fileNames: readonly string[], language: Language): string {
  const { series, startMs, stepMinutes, count } = conflict;
  const formats = FORMATS[language];
  const unit = series === 'import' || series === 'export' ? 'kWh' : 'kvarh';
  const side = (place: ConflictSide): string =>
    `${formats.number(place.value)} ${unit} (${placeText(fileNames[place.file] ?? '', place, language)})`;
  return conflicts[language].sentence({
    series: meterNames[language].roles[series],
    when: stepMinutes === DAILY_STEP ? formats.date(warsawDayOf(startMs)) : instantText(startMs, language),
    first: side(conflict.first),
    last: side(conflict.last),
    count: formats.number(count),
  });
}

export function gapText({ fromMs, untilMs }: Gap, stepMinutes: StepMinutes, language: Language): string {
  if (stepMinutes === DAILY_STEP)
    return FORMATS[language].span({ from: warsawDayOf(fromMs), to: warsawDayOf(untilMs) - 1 });
  return `${instantText(fromMs, language)} – ${instantText(untilMs, language)}`;
}

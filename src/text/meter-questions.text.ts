import type { Values } from '../base/problem';
import type { Answer, MeterQuestion, QuestionCode } from '../metering/files/faults';
import { ALL_POINTS, type ColumnRole } from '../metering/files/overrides';
import { defineText, type Language } from './language';
import { meterNames } from './meter-names.text';
import { withPlace } from './meter-problems.text';

const questions = defineText<Record<QuestionCode, (values: Values) => string>>({
  pl: {
    unit: ({ value }) =>
      `Nagłówek mówi o energii, ale podaje jednostkę mocy (${value}). W jakiej jednostce są wartości?`,
    stepMinutes: () => 'Z tych wierszy nie wynika, jak długiego okresu dotyczy każda wartość. Co ile są odczyty?',
    labels: ({ value }) =>
      `Z danych nie wynika, czy ${value} to początek, czy koniec okresu. Co oznacza godzina w pliku?`,
    clock: () => 'Doba zmiany czasu ma tu 24 godziny. Według jakiego zegara zapisano dane?',
    dateOrder: ({ value }) => `Datę „${value}” można odczytać na różne sposoby. Jaka jest kolejność jej części?`,
    decimalMark: ({ value }) =>
      `„${value}” może być ułamkiem albo liczbą z separatorem tysięcy. Jaki jest znak dziesiętny?`,
    figures: () => 'Te liczby wyglądają na narastające stany licznika, a nie na zużycie w kolejnych okresach. Czym są?',
    negatives: ({ value }) => `W danych są wartości ujemne (${String(value).replace('.', ',')}). Co oznaczają?`,
    column: ({ role }) =>
      `Z nagłówków nie wynika, w której kolumnie jest: ${meterNames.pl.roles[role as ColumnRole].toLowerCase()}. Która to kolumna?`,
    kind: ({ value }) => `Nie znamy rodzaju energii „${value}”. Czym są te wiersze?`,
    point: ({ count }) =>
      `W pliku są dane kilku liczników (${count}), a rachunek dotyczy jednego punktu poboru. Które dane wziąć?`,
  },
  en: {
    unit: ({ value }) =>
      `The header speaks of energy, but gives a unit of power (${value}). Which unit are the figures in?`,
    stepMinutes: () => 'These rows do not show how long an interval each figure covers. What is the step?',
    labels: ({ value }) =>
      `The stamp ${value} is ambiguous here: it could label an interval’s start or its end. Which is it?`,
    clock: () => 'A day on which the clocks change has 24 hours here. Which clock do the stamps keep?',
    dateOrder: ({ value }) => `The date “${value}” is ambiguous. In which order are its day, month and year?`,
    decimalMark: ({ value }) =>
      `The number “${value}” is ambiguous: a fraction, or thousands. Which is the decimal mark?`,
    figures: () => 'The figures look like a meter’s cumulative total, not like each interval’s energy. Which are they?',
    negatives: ({ value }) => `There are negative figures (${value}). What do they mean?`,
    column: ({ role }) =>
      `The headers do not say which column holds the ${meterNames.en.roles[role as ColumnRole].toLowerCase()}. Which one does?`,
    kind: ({ value }) => `“${value}” is not a known kind of energy. What do these rows hold?`,
    point: ({ count }) =>
      `The file holds ${count} meters’ data, and a bill is for one supply point. Which should be taken?`,
  },
});

/** With the file, the sheet and the row in front. */
export function describeQuestion(question: MeterQuestion, fileName: string, language: Language): string {
  return withPlace(fileName, question, questions[language][question.code](question.values ?? {}), language);
}

/** An option of the `point` override: a sheet's name, a point's place in the file, or the sum. */
export function pointLabel(point: string, language: Language): string {
  const names = meterNames[language];
  return point === ALL_POINTS ? names.allPoints : /^\d\d?$/.test(point) ? names.point(point) : point;
}

export function answerLabel({ code }: MeterQuestion, { value, name }: Answer, language: Language): string {
  const names = meterNames[language];
  if (code === 'column') return names.column(value, name);
  if (code === 'kind') return names.roles[value as ColumnRole];
  if (code === 'point') return pointLabel(String(value), language);
  const options: Record<string, string> = names.choices[code].options;
  return options[value] ?? String(value);
}

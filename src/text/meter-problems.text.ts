import type { Values } from '../base/problem';
import type { MeterProblem, MeterProblemCode, Place } from '../metering/files/faults';
import { en, pl } from './formats';
import { defineText, type Language } from './language';
import { problemText } from './problems.text';

const problems = defineText<Record<MeterProblemCode, (values: Values) => string>>({
  pl: {
    'too-large': (values) => `${problemText.pl['too-large'](values)} Pobierz dane z krótszego okresu.`,
    'too-large-unpacked': ({ limitMB }) =>
      `Po rozpakowaniu plik jest większy niż ${limitMB} MB. Pobierz dane z krótszego okresu.`,
    'span-too-long': ({ years, from = 0, to = 0 }) =>
      `Dane z licznika mogą obejmować najwyżej ${years} lat, a te sięgają od ${pl.date(from)} do ${pl.date(to)}.`,
    'too-many-values': () =>
      'W pliku jest więcej serii lub odczytów, niż daje jeden licznik. Zostaw dane jednego punktu poboru.',
    'too-many-skipped': () =>
      'W pliku są dziesiątki tysięcy wierszy, które nie są odczytami. Zostaw w nim samą tabelę z danymi.',
    empty: () => 'Plik jest pusty. Pobierz dane z portalu operatora jeszcze raz.',
    'old-excel': () =>
      'To skoroszyt w starym formacie .xls albo chroniony hasłem. Otwórz go w arkuszu kalkulacyjnym i zapisz jako XLSX lub CSV, bez hasła.',
    pdf: () =>
      'Z pliku PDF nie odczytamy danych. Pobierz je z portalu operatora jako CSV lub XLSX albo przepisz zużycie z faktury.',
    archive: () => 'To archiwum ZIP. Rozpakuj je i otwórz pliki CSV lub XLSX, które zawiera.',
    json: () => 'To dokument JSON, a nie dane z licznika. Potrzebny jest plik CSV lub XLSX z portalu operatora.',
    'other-format': () =>
      'Nie odczytamy pliku w tym formacie. Jeśli to tabela, otwórz ją w arkuszu kalkulacyjnym i zapisz jako XLSX lub CSV.',
    'damaged-workbook': () =>
      'Skoroszyt XLSX jest uszkodzony lub niepełny. Pobierz go jeszcze raz albo zapisz jako CSV.',
    'no-table': () =>
      'Nie znaleźliśmy danych z licznika: potrzebne są wiersze z datą i wartością. Pobierz z portalu operatora dane 15-minutowe, godzinowe lub dobowe jako CSV lub XLSX.',
    'no-values': () =>
      'W pliku są daty, ale nie ma wartości energii ani mocy. Wskaż ich kolumnę albo pobierz dane jeszcze raz.',
    'unsupported-step': ({ minutes = 0 }) =>
      Number(minutes) > 1440
        ? `Odczyty są co ${pl.number(Number(minutes) / 1440, 0)} dni. Pobierz dane 15-minutowe, godzinowe lub dobowe albo wpisz te wartości jako odczyty z faktur.`
        : `Odczyty są co ${minutes} min. Pobierz dane 15-minutowe, godzinowe lub dobowe.`,
    'unknown-point': ({ value, options }) => `W pliku nie ma arkusza ani punktu „${value}”. Są w nim: ${options}.`,
    'bad-date': ({ value }) =>
      `${value ? `„${value}” nie jest poprawną datą` : 'Przy wartości nie ma daty'}. Popraw ten wiersz albo go usuń.`,
    'bad-time': ({ value }) =>
      `${value ? `Ta doba nie ma godziny „${value}”` : 'Przy wartości nie ma godziny'}. Popraw ten wiersz albo go usuń.`,
    'bad-number': ({ value, column }) =>
      `„${value}” w kolumnie ${column} nie jest liczbą. Popraw tę komórkę albo zostaw ją pustą.`,
    'split-number': () =>
      'Wiersz ma więcej komórek niż nagłówek: przecinek jest tu chyba i separatorem, i znakiem dziesiętnym. Zapisz plik ze średnikami.',
    negative: () =>
      'Wartość jest ujemna, a inne w tej serii dodatnie. Popraw ją albo potraktuj wartości ujemne jako brak odczytu.',
    'value-too-large': () => 'Ta wartość oznacza moc ponad 1 GW. Sprawdź ją oraz jednostkę.',
    'register-falls': () =>
      'Stan licznika jest mniejszy od poprzedniego. Jeśli licznik wymieniono, podziel plik w tym miejscu.',
    'no-kind': () => 'Przy wartości nie podano rodzaju energii. Uzupełnij ten wiersz albo go usuń.',
    'second-table': () =>
      'Tu zaczyna się druga tabela, z innym nagłówkiem. Zapisz ją w osobnym pliku i otwórz oba razem.',
    'off-step': ({ value, minutes }) =>
      `Godzina ${value} nie pasuje do odczytów co ${minutes} min. Popraw ten wiersz albo go usuń.`,
    'skipped-hour': ({ value }) =>
      `Tego dnia zegary przestawiono i godziny ${value} nie było. Jeśli licznik stale liczy czas zimowy, wybierz ten zegar.`,
  },
  en: {
    'too-large': (values) => `${problemText.en['too-large'](values)} Export a shorter period.`,
    'too-large-unpacked': ({ limitMB }) =>
      `Once unpacked, the file is larger than the limit of ${limitMB} MB. Export a shorter period.`,
    'span-too-long': ({ years, from = 0, to = 0 }) =>
      `Meter data may span at most ${years} years, and this reaches from ${en.date(from)} to ${en.date(to)}.`,
    'too-many-values': () =>
      'The file has more series or figures than one meter gives. Keep the data of one supply point.',
    'too-many-skipped': () =>
      'The file has tens of thousands of rows that are not readings. Keep only the table of data.',
    empty: () => 'The file is empty. Export the meter data from the operator’s portal again.',
    'old-excel': () =>
      'This is an old binary .xls workbook, or one with a password. Open it in a spreadsheet and save it as XLSX or CSV, with no password.',
    pdf: () =>
      'Meter data cannot be read from a PDF. Export it from the operator’s portal as CSV or XLSX, or type in the invoice’s figures.',
    archive: () => 'This is a ZIP archive. Unpack it, and open the CSV or XLSX files inside.',
    json: () => 'This is a JSON document, not meter data. Use a CSV or XLSX file from the operator’s portal.',
    'other-format': () =>
      'This format cannot be read. If it is a table, open it in a spreadsheet and save it as XLSX or CSV.',
    'damaged-workbook': () => 'The XLSX workbook is damaged or incomplete. Download it again, or save it as CSV.',
    'no-table': () =>
      'No meter data was found: it needs rows with a date and a value. Export 15-minute, hourly or daily data from the operator’s portal as CSV or XLSX.',
    'no-values': () =>
      'The file has dates, but no meter data: no values of energy or power. Point out their column, or export the data again.',
    'unsupported-step': ({ minutes = 0 }) =>
      Number(minutes) > 1440
        ? `The step between rows is ${en.number(Number(minutes) / 1440, 0)} days. Export 15-minute, hourly or daily data, or type these figures in as readings.`
        : `The step between rows is ${minutes} minutes. Export 15-minute, hourly or daily data.`,
    'unknown-point': ({ value, options }) => `The file has no sheet or point “${value}”. It has: ${options}.`,
    'bad-date': ({ value }) =>
      `${value ? `“${value}” is not a valid date` : 'The figure has no date'}. Correct the row or remove it.`,
    'bad-time': ({ value }) =>
      `${value ? `This day has no time “${value}”` : 'The figure has no time'}. Correct the row or remove it.`,
    'bad-number': ({ value, column }) =>
      `“${value}” in column ${column} is not a number. Correct the cell or leave it empty.`,
    'split-number': () =>
      'The row has more cells than the header: the comma seems to be both the separator and the decimal mark. Save the file with semicolons.',
    negative: () =>
      'The figure is negative, while others of its series are positive. Correct it, or treat negative figures as gaps.',
    'value-too-large': () => 'This figure means a power of over 1 GW. Check it and the unit.',
    'register-falls': () =>
      'The meter’s total is lower than the one before. If the meter was replaced, split the file here.',
    'no-kind': () => 'The figure has no kind of energy. Complete the row or remove it.',
    'second-table': () =>
      'A second table with another header starts here. Save it as a file of its own, and open both together.',
    'off-step': ({ value, minutes }) =>
      `The time ${value} does not fit a step of ${minutes} minutes. Correct the row or remove it.`,
    'skipped-hour': ({ value }) =>
      `The clocks went forward on this day, so there was no ${value}. If the meter stays on winter time, choose that clock.`,
  },
});

const places = defineText({
  pl: { sheet: (name: string) => `arkusz „${name}”`, row: (number: number) => `wiersz ${number}` },
  en: { sheet: (name: string) => `sheet “${name}”`, row: (number: number) => `row ${number}` },
});

/** `march.xlsx, sheet “Data”, row 12`, or as much of it as is known. */
export function placeText(fileName: string, { sheet, row }: Place, language: Language): string {
  const words = places[language];
  return [fileName, sheet && words.sheet(sheet), row && words.row(row)].filter(Boolean).join(', ');
}

export function withPlace(fileName: string, place: Place, sentence: string, language: Language): string {
  const where = placeText(fileName, place, language);
  return where ? `${where}: ${sentence}` : sentence;
}

/** With the file, the sheet and the row in front. */
export function describeMeterProblem(problem: MeterProblem, fileName: string, language: Language): string {
  return withPlace(fileName, problem, problems[language][problem.code](problem.values ?? {}), language);
}

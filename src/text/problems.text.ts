import type { Problem, ProblemCode, Values } from '../base/problem';
import type { Charge } from '../billing/bill';
import type { DayKind } from '../calendar/holidays';
import { billNames } from './bill-names.text';
import { en, FORMATS, pl } from './formats';
import { defineText, type Language } from './language';

type Sentences = Record<ProblemCode, (values: Values) => string>;

const TYPES: Record<string, string> = {
  string: 'tekst lub liczba',
  number: 'liczba',
  int: 'liczba całkowita',
  boolean: 'true albo false',
  array: 'lista',
  object: 'obiekt',
  record: 'obiekt',
};

export const dayKindNames = defineText<Record<DayKind, string>>({
  pl: { working: 'dni robocze', saturday: 'soboty', sunday: 'niedziele i święta' },
  en: { working: 'working days', saturday: 'Saturdays', sunday: 'Sundays and holidays' },
});

function cellWords({ month, days, hour }: Values, language: Language): string {
  const hours = `${hour}–${Number(hour) + 1}`;
  return `${hours} (${FORMATS[language].monthName(Number(month))}, ${dayKindNames[language][days as DayKind]})`;
}

export const problemText = defineText<Sentences>({
  pl: {
    'not-json': ({ line }) => `Plik nie jest poprawnym dokumentem JSON (błąd w okolicy wiersza ${line}).`,
    'too-large': ({ limitMB }) => `Plik jest większy niż ${limitMB} MB.`,
    required: () => 'To pole jest wymagane.',
    'unknown-field': () => 'Nie ma takiego pola. Sprawdź pisownię.',
    'wrong-type': ({ expected = '' }) => `Tu powinno być: ${TYPES[expected] ?? expected}.`,
    'needs-quotes': () => 'Tę wartość trzeba ująć w cudzysłów.',
    'not-one-of': ({ options }) => `Dozwolone wartości: ${options}.`,
    'not-a-number': ({ value }) => `„${value}” nie jest liczbą, której tu oczekujemy.`,
    'ambiguous-number': ({ value, whole, fraction }) =>
      `„${value}” może znaczyć ${whole} albo ${pl.number(fraction ?? 0)}. Którą liczbę masz na myśli?`,
    negative: () => 'Wartość nie może być ujemna.',
    'not-positive': () => 'Wartość musi być większa od zera.',
    'out-of-range': ({ min, max }) =>
      `Wartość musi mieścić się między ${min} a ${max}.`.replace(/(\d)\.(\d)/g, '$1,$2'),
    'not-whole': () => 'Podaj liczbę całkowitą.',
    'not-a-date': () => 'To nie jest data. Zapisz ją jako RRRR-MM-DD.',
    'bad-format': () => 'Ta wartość ma niewłaściwą postać.',
    'too-long': ({ max }) => `Za dużo znaków lub pozycji: najwyżej ${max}.`,
    'too-short': ({ min }) => `Za mało znaków lub pozycji: co najmniej ${min}.`,
    'newer-version': ({ version }) => `Wersja ${version} pochodzi z nowszego wydania kalkulatora. Zaktualizuj go.`,
    'unknown-name': ({ value, options }) => `Nie ma tu nazwy „${value}”.${options ? ` Do wyboru: ${options}.` : ''}`,
    'duplicate-name': ({ value }) => `Nazwa „${value}” jest już zajęta.`,
    'reserved-name': ({ value }) => `Nazwa „${value}” jest zastrzeżona. Wybierz inną.`,
    'area-without-groups': ({ value }) => `Obszar „${value}” nie ma żadnej grupy.`,
    'hour-without-zone': (values) =>
      `Godzina ${cellWords(values, 'pl')} nie należy do żadnej strefy. Takich godzin w tabeli: ${values.count}.`,
    'hour-in-two-zones': (values) =>
      `Godzina ${cellWords(values, 'pl')} ma dwie strefy: ${values.zones}. Takich godzin w tabeli: ${values.count}.`,
    'zone-without-hours': ({ value }) => `Strefa „${value}” nie ma żadnej godziny.`,
    'wrong-unit': ({ options = '' }) => `Ta jednostka tu nie pasuje. Dozwolone: ${pl.unit(String(options))}.`,
    'rates-overlap': ({ other }) => `Ten przypadek lub część tych dni ma już inną stawkę (${other}).`,
    'charge-missing': ({ charge }) => `Brakuje stawki: ${billNames.pl.charges[charge as Charge]}.`,
    'ends-before-start': () => 'Koniec nie może wypadać przed początkiem.',
    overlap: ({ from = '', to = '' }) =>
      `Ten okres nachodzi na okres ${pl.date(String(from))} – ${pl.date(String(to))}.`,
    'span-too-long': ({ years }) => `Odczyty mogą obejmować najwyżej ${years} lat.`,
    'more-than-all-energy': ({ total = 0 }) => `To więcej niż całe zużycie (${pl.number(total)} kWh).`,
    'only-with': ({ other }) => `To pole działa tylko razem z: ${other}.`,
    'only-one-of': ({ other }) => `Podaj albo to pole, albo „${other}”, ale nie oba.`,
    'only-unmetered': () => 'To pole dotyczy tylko grup bez licznika (ryczałt).',
    'one-zone-only': ({ group }) => `Grupa ${group} ma jedną strefę. Podaj jedną wartość.`,
    'unmetered-with-meter': ({ group }) =>
      `Grupa ${group} jest dla odbiorców bez licznika, a wczytano dane z licznika.`,
    'no-export-data': () => 'Rozliczenie magazynu wymaga energii oddanej, a w danych z licznika jej nie ma.',
    'unknown-tariff': ({ value, options }) => `Nie znamy taryfy „${value}”. Dostępne: ${options}.`,
    'unknown-group': ({ value, options }) => `W tej taryfie nie ma grupy „${value}”. Są w niej: ${options}.`,
    'unknown-area': ({ options }) => `Ta taryfa ma osobne stawki dla obszarów. Wybierz jeden z nich: ${options}.`,
    'no-areas': () => 'Ta taryfa nie dzieli się na obszary.',
    'group-without-rates': ({ group }) => `Taryfa nie podaje wszystkich stawek dla grupy ${group}.`,
    'no-rates-at-voltage': ({ group, voltage }) => `Taryfa nie ma stawek dla grupy ${group} na napięciu ${voltage}.`,
    'wrong-zones': ({ group, zones }) => `Grupa ${group} ma strefy: ${zones}. Podaj każdą z nich albo jedną wartość.`,
    'zones-required': ({ group, zones }) =>
      `Strefy grupy ${group} są ogłaszane z dnia na dzień. Podaj zużycie w każdej z nich: ${zones}.`,
    'zone-missing': () => 'Wpisz wartość w każdej strefie (może być 0) albo wyczyść wszystkie.',
    'meter-required': () => 'Otwórz plik z danymi z licznika.',
    'tariff-not-loaded': () => 'Nie udało się wczytać tej taryfy. Sprawdź połączenie i odśwież stronę.',
    'cannot-calculate': () => 'Nie udało się policzyć tego przypadku. To błąd kalkulatora, nie Twoich danych.',
    'not-in-tariff': ({ operator }) => `Taryfa ${operator} nie przewiduje tego przypadku.`,
    'no-energy-price': ({ group }) => `Taryfa nie podaje ceny energii dla grupy ${group}. Wpisz cenę sprzedawcy.`,
    'no-meter-data': () => 'W danych z licznika nie ma energii pobranej.',
    'not-applicable': () => 'To pole nie dotyczy tego przypadku. Usuń je.',
    'case-not-in-tariff': ({ operator, value, options }) =>
      `Taryfa ${operator} nie przewiduje przypadku „${value}”. Przewiduje: ${options}.`,
    'no-fee-data': ({ operator }) => `Nie mamy tej części taryfy ${operator}, która podaje opłaty jednorazowe.`,
    'missing-from-text': ({ clause, supply }) =>
      `W dostępnym tekście taryfy brakuje pkt ${clause}, więc nie znamy tej kwoty. Zapytaj o nią operatora i ją wpisz (${supply}).`,
    'no-more-power': () => 'Nowa moc musi być większa od dotychczasowej.',
    'other-voltage': ({ point, options }) => `Bonifikata z ppkt ${point} przysługuje tylko na napięciu: ${options}.`,
    'above-lump': ({ kWh = 0 }) => `To więcej niż ryczałt, który jest górną granicą (${pl.number(kWh)} kWh).`,
    'one-required': ({ options }) => `Podaj jedno z pól: ${options}.`,
    'other-periods': () => 'Podaj te same okresy co na fakturach, w tej samej kolejności.',
    'fault-too-short': ({ clause, months }) =>
      `Pkt ${clause} dotyczy tylko niesprawności, która trwała dłużej niż ${months} mies.`,
    'overcharge-only': ({ operator }) =>
      `Z tych danych wynika dopłata, a taryfa ${operator} przewiduje korektę tylko zawyżonych faktur.`,
  },
  en: {
    'not-json': ({ line }) => `The file is not valid JSON (the fault is near line ${line}).`,
    'too-large': ({ limitMB }) => `The file is larger than the limit of ${limitMB} MB.`,
    required: () => 'This field is required.',
    'unknown-field': () => 'There is no such field. Check its spelling.',
    'wrong-type': ({ expected }) => `Expected here: ${expected === 'string' ? 'text or a number' : expected}.`,
    'needs-quotes': () => 'This value must be in quotation marks.',
    'not-one-of': ({ options }) => `Must be one of: ${options}.`,
    'not-a-number': ({ value }) => `“${value}” is not a number of the kind expected here.`,
    'ambiguous-number': ({ value, whole, fraction }) =>
      `“${value}” could be ${whole} or ${en.number(fraction ?? 0)}. Which do you mean?`,
    negative: () => 'Cannot be negative.',
    'not-positive': () => 'Must be more than zero.',
    'out-of-range': ({ min, max }) => `Must be between ${min} and ${max}.`,
    'not-whole': () => 'Must be a whole number.',
    'not-a-date': () => 'This is not a date. Write it as YYYY-MM-DD.',
    'bad-format': () => 'This value is not in the expected form.',
    'too-long': ({ max }) => `Too many characters or items: at most ${max}.`,
    'too-short': ({ min }) => `Too few characters or items: at least ${min}.`,
    'newer-version': ({ version }) => `Version ${version} comes from a newer release of the calculator. Update it.`,
    'unknown-name': ({ value, options }) => `There is no “${value}” here.${options ? ` Choose from: ${options}.` : ''}`,
    'duplicate-name': ({ value }) => `The name “${value}” is already taken.`,
    'reserved-name': ({ value }) => `The name “${value}” is reserved. Choose another.`,
    'area-without-groups': ({ value }) => `The area “${value}” has no group.`,
    'hour-without-zone': (values) =>
      `The hour ${cellWords(values, 'en')} is in no zone. Such hours in the table: ${values.count}.`,
    'hour-in-two-zones': (values) =>
      `The hour ${cellWords(values, 'en')} has two zones: ${values.zones}. Such hours in the table: ${values.count}.`,
    'zone-without-hours': ({ value }) => `The zone “${value}” has no hours.`,
    'wrong-unit': ({ options }) => `This unit does not fit here. Allowed: ${options}.`,
    'rates-overlap': ({ other }) => `Another rate (${other}) already covers this case, or some of these days.`,
    'charge-missing': ({ charge }) => `A rate is missing: ${billNames.en.charges[charge as Charge]}.`,
    'ends-before-start': () => 'The end cannot come before the start.',
    overlap: ({ from = '', to = '' }) => `This period overlaps ${en.date(String(from))} – ${en.date(String(to))}.`,
    'span-too-long': ({ years }) => `Readings may span at most ${years} years.`,
    'more-than-all-energy': ({ total = 0 }) => `This is more than all the energy used (${en.number(total)} kWh).`,
    'only-with': ({ other }) => `This field applies only together with: ${other}.`,
    'only-one-of': ({ other }) => `Give either this field or “${other}”, not both.`,
    'only-unmetered': () => 'This field applies only to unmetered groups.',
    'one-zone-only': ({ group }) => `Group ${group} has one zone. Give one value.`,
    'unmetered-with-meter': ({ group }) => `Group ${group} is for sites without a meter, but meter data was given.`,
    'no-export-data': () => 'A storage site is billed on the energy that it returns, and the meter data has none.',
    'unknown-tariff': ({ value, options }) => `There is no tariff “${value}”. Bundled: ${options}.`,
    'unknown-group': ({ value, options }) => `This tariff has no group “${value}”. It has: ${options}.`,
    'unknown-area': ({ options }) => `This tariff has rates by area. Choose one of: ${options}.`,
    'no-areas': () => 'This tariff has no areas.',
    'group-without-rates': ({ group }) => `The tariff does not give all the rates of group ${group}.`,
    'no-rates-at-voltage': ({ group, voltage }) => `The tariff has no rates for group ${group} at voltage ${voltage}.`,
    'wrong-zones': ({ group, zones }) => `Group ${group} has the zones ${zones}. Give each of them, or one value.`,
    'zones-required': ({ group, zones }) =>
      `The zones of group ${group} are announced day by day. Give the energy in each: ${zones}.`,
    'zone-missing': () => 'Give a value in every zone (it may be 0), or clear them all.',
    'meter-required': () => 'Open a file with the meter’s data.',
    'tariff-not-loaded': () => 'This tariff could not be loaded. Check the connection and reload the page.',
    'cannot-calculate': () => 'This case could not be calculated. The fault is the calculator’s, not your data’s.',
    'not-in-tariff': ({ operator }) => `The ${operator} tariff does not have this case.`,
    'no-energy-price': ({ group }) => `The tariff has no energy price for group ${group}. Give the seller’s price.`,
    'no-meter-data': () => 'The meter data holds no imported energy.',
    'not-applicable': () => 'This field does not apply to this case. Remove it.',
    'case-not-in-tariff': ({ operator, value, options }) =>
      `The ${operator} tariff does not have the case “${value}”. It has: ${options}.`,
    'no-fee-data': ({ operator }) => `We do not have the part of the ${operator} tariff that sets one-off amounts.`,
    'missing-from-text': ({ clause, supply }) =>
      `The tariff’s text at hand lacks clauses ${clause}, so this figure is not known. Ask the operator for it and enter it (${supply}).`,
    'no-more-power': () => 'The new power must be more than the previous one.',
    'other-voltage': ({ point, options }) => `The credit of point ${point} is owed only at these voltages: ${options}.`,
    'above-lump': ({ kWh = 0 }) => `This is more than the lump quantity, which is the ceiling (${en.number(kWh)} kWh).`,
    'one-required': ({ options }) => `Give one of these fields: ${options}.`,
    'other-periods': () => 'Give the same periods as the invoices have, in the same order.',
    'fault-too-short': ({ clause, months }) => `Clause ${clause} applies only to a fault of more than ${months} mo.`,
    'overcharge-only': ({ operator }) =>
      `These figures give more to pay, and the ${operator} tariff corrects only invoices that were too high.`,
  },
});

/** The sentence alone, for beside the field that it is about. */
export function problemSentence({ code, values = {} }: Problem<ProblemCode>, language: Language): string {
  return problemText[language][code](values);
}

/** With the field's path in front, for a file. */
export function describeProblem(problem: Problem<ProblemCode>, language: Language): string {
  return (problem.field ? `${problem.field}: ` : '') + problemSentence(problem, language);
}

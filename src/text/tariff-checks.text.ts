import { decimal, placesOf } from '../base/decimal';
import type { Problem, ProblemCode, Values } from '../base/problem';
import type { DoubtCode, Finding, Fix, Severity } from '../tariff/checks/finding';
import type { RateCase } from '../tariff/checks/rate-cases';
import { billNames, zoneName } from './bill-names.text';
import { en, FORMATS, pl, type Formats } from './formats';
import { rangeWords } from './groups.text';
import { defineText, type Language } from './language';
import { problemSentence } from './problems.text';

type Printed = string | number | undefined;

function rate(formats: Formats, value: Printed = 0, unit: Printed = ''): string {
  return formats.figure({ value: decimal(value), unit: String(unit), places: placesOf(String(value)) });
}

interface Words {
  severities: Record<Severity, string>;
  doubts: Record<DoubtCode, (values: Values) => string>;
  fixes: Record<Fix['kind'], (figureOrUnit: string) => string>;
  system: string;
  seasons: Record<string, string>;
  phases: Record<1 | 3, string>;
  cycle(cycle: NonNullable<RateCase['cycle']>): string;
  remoteReading: string;
  perYear(range: string): string;
  from(date: string): string;
  to(date: string): string;
}

export const checkText = defineText<Words>({
  pl: {
    severities: { error: 'Błąd', warning: 'Do sprawdzenia', note: 'Informacja' },
    doubts: {
      'thousand-off': ({ value, unit, likely }) =>
        `${rate(pl, value, unit)} wygląda na tysiąckrotną pomyłkę. Czy chodzi o ${rate(pl, value, likely)}?`,
      'implausible-rate': ({ value, unit, min, max }) =>
        `${rate(pl, value, unit)} to nietypowa stawka. Zwykle wynosi od ${rate(pl, min)} do ${rate(pl, max, unit)}.`,
      'derived-mismatch': ({ value, unit, expected, percent, base }) =>
        `${rate(pl, percent, '%')} stawki grupy ${base} to ${rate(pl, expected, unit)}, a nie ${rate(pl, value)}. ` +
        'Jeśli tak podaje taryfa, zapisz to jako wyjątek.',
      'percent-mismatch': ({ value, expected }) =>
        `Według zasad tej taryfy straż pożarna płaci ${rate(pl, expected, '%')} stawki, a nie ${rate(pl, value, '%')}.`,
      'needless-exception': () => 'Ta stawka ma zapisany wyjątek, choć nie odbiega od żadnej reguły.',
      'rate-missing': ({ month, annualKWh, date }) =>
        'Brakuje tej stawki' +
        (month ? ` za ${pl.monthName(Number(month))}` : '') +
        (annualKWh ? ` przy zużyciu ${pl.number(annualKWh)} kWh rocznie` : '') +
        (date ? ` od ${pl.date(String(date))}` : '') +
        '.',
      'quality-replaced': ({ value, unit, expected }) =>
        `Zamiast ${rate(pl, value, unit)} zostanie użyta krajowa stawka jakościowa, ${rate(pl, expected, unit)}.`,
      'group-left-out': ({ empty }) =>
        `Grupa jest pomijana w porównaniach, bo ${empty ? `ma puste stawki (${empty})` : 'brakuje jej stawek'}.`,
    },
    fixes: {
      'set-unit': (unit) => `Zmień jednostkę na ${unit}`,
      'set-value': (figure) => `Wpisz ${figure}`,
      'drop-exception': () => 'Usuń wyjątek',
      'override-national': () => 'Użyj wpisanej stawki',
      'add-rate': () => 'Dodaj tę stawkę',
    },
    system: 'Stawka systemowa',
    seasons: { summer: 'lato', winter: 'zima' },
    phases: { 1: 'układ 1-fazowy', 3: 'układ 3-fazowy' },
    cycle: (cycle) => (cycle === 'ten-day' ? 'okres 10-dniowy' : `okres ${cycle}-miesięczny`),
    remoteReading: 'zdalny odczyt',
    perYear: (range) => `${range} rocznie`,
    from: (date) => `od ${date}`,
    to: (date) => `do ${date}`,
  },
  en: {
    severities: { error: 'Error', warning: 'To check', note: 'Note' },
    doubts: {
      'thousand-off': ({ value, unit, likely }) =>
        `${rate(en, value, unit)} looks a thousand times off. Do you mean ${rate(en, value, likely)}?`,
      'implausible-rate': ({ value, unit, min, max }) =>
        `${rate(en, value, unit)} is unusual. Such a rate is from ${rate(en, min)} to ${rate(en, max, unit)} as a rule.`,
      'derived-mismatch': ({ value, unit, expected, percent, base }) =>
        `${rate(en, percent, '%')} of group ${base}’s rate is ${rate(en, expected, unit)}, not ${rate(en, value)}. ` +
        'If the tariff prints it so, record it as an exception.',
      'percent-mismatch': ({ value, expected }) =>
        `By this tariff’s rules the fire service pays ${rate(en, expected, '%')} of the rate, not ${rate(en, value, '%')}.`,
      'needless-exception': () => 'This rate records an exception, though it breaks no rule.',
      'rate-missing': ({ month, annualKWh, date }) =>
        'This rate is missing' +
        (month ? ` for ${en.monthName(Number(month))}` : '') +
        (annualKWh ? ` at ${en.number(annualKWh)} kWh a year` : '') +
        (date ? ` from ${en.date(String(date))}` : '') +
        '.',
      'quality-replaced': ({ value, unit, expected }) =>
        `The national quality rate, ${rate(en, expected, unit)}, will be used in place of ${rate(en, value, unit)}.`,
      'group-left-out': ({ empty }) =>
        `The group is left out of comparisons, since ${empty ? `it has empty rates (${empty})` : 'it lacks rates'}.`,
    },
    fixes: {
      'set-unit': (unit) => `Change the unit to ${unit}`,
      'set-value': (figure) => `Enter ${figure}`,
      'drop-exception': () => 'Remove the exception',
      'override-national': () => 'Use the rate as typed',
      'add-rate': () => 'Add this rate',
    },
    system: 'System rate',
    seasons: { summer: 'summer', winter: 'winter' },
    phases: { 1: 'single-phase', 3: 'three-phase' },
    cycle: (cycle) => (cycle === 'ten-day' ? '10-day cycle' : `${cycle}-month cycle`),
    remoteReading: 'remote reading',
    perYear: (range) => `${range} a year`,
    from: (date) => `from ${date}`,
    to: (date) => `to ${date}`,
  },
});

/** What tells a rate from others of its charge, such as "szczyt popołudniowy, zima". */
export function rateDetail(rate: RateCase, language: Language): string {
  const [words, names, { date }] = [checkText[language], billNames[language], FORMATS[language]];
  return [
    rate.zone && zoneName(rate.zone, language),
    rate.season && (Object.hasOwn(words.seasons, rate.season) ? words.seasons[rate.season] : rate.season),
    rate.days && names.days[rate.days],
    rate.tier && names.tiers[rate.tier],
    rate.utilisation && names.utilisation[rate.utilisation],
    rate.phases && words.phases[rate.phases],
    rate.cycle && words.cycle(rate.cycle),
    rate.remoteReading && words.remoteReading,
    rate.annualKWh && words.perYear(rangeWords(rate.annualKWh, 'kWh', language)),
    rate.from && words.from(date(rate.from)),
    rate.to && words.to(date(rate.to)),
  ]
    .filter(Boolean)
    .join(', ');
}

export function rateName(rate: RateCase, language: Language): string {
  const charge = rate.charge === 'system' ? checkText[language].system : billNames[language].charges[rate.charge];
  const detail = rateDetail(rate, language);
  return charge + (detail && ` (${detail})`);
}

/** The sentence alone, for beside the field that it is about. */
export function findingSentence(finding: Finding, language: Language): string {
  const { doubts } = checkText[language];
  return Object.hasOwn(doubts, finding.code)
    ? doubts[finding.code as DoubtCode](finding.values ?? {})
    : problemSentence(finding as Problem<ProblemCode>, language);
}

/** With the group and the rate in front, for a list of findings. */
export function describeFinding(finding: Finding, language: Language): string {
  const subject = [finding.group, finding.rate && rateName(finding.rate, language)].filter(Boolean).join(', ');
  return (subject && `${subject}: `) + findingSentence(finding, language);
}

/** With the field's path too, for a file. */
export function describeFindingInFile(finding: Finding, language: Language): string {
  return (finding.field && `${finding.field}: `) + describeFinding(finding, language);
}

/** For the button that applies it. */
export function fixLabel(fix: Fix, language: Language): string {
  const formats = FORMATS[language];
  const subject = 'value' in fix ? rate(formats, fix.value, fix.unit) : 'unit' in fix ? formats.unit(fix.unit) : '';
  return checkText[language].fixes[fix.kind](subject);
}

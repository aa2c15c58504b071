import type { About } from '../../tariff/schema';
import { possibleTerm } from '../../tariff/term';
import { FORMATS } from '../../text/formats';
import type { Language } from '../../text/language';
import { tariffsText } from './tariffs.text';

/** The term where the document fixes it, and otherwise the day of approval. */
export function termWords(about: About, language: Language): string {
  const { span, date } = FORMATS[language];
  return about.term ? span(possibleTerm(about)) : tariffsText[language].approved(date(about.approved));
}

function yearOf(about: About): number {
  return Number((about.term?.from ?? about.approved).slice(0, 4));
}

/** Tells one operator's tariffs apart. */
export function tariffName(about: About): string {
  const year = String(yearOf(about));
  return about.operator.includes(year) ? about.operator : `${about.operator} ${year}`;
}

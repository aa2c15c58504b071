import { addMonths, dayOf, parseDay, partsOf, type Day, type Span } from '../calendar/day';
import { NATIONAL } from './national-rates';
import type { About } from './schema';

function termStartingBetween(about: About, firstAfterDays: number, lastAfterDays: number): Span {
  if (about.term) return { from: parseDay(about.term.from), to: parseDay(about.term.to) };
  const published = parseDay(about.published ?? about.approved);
  return { from: published + firstAfterDays, to: addMonths(published + lastAfterDays, NATIONAL.tariffTerm.months) - 1 };
}

/** Every day on which the tariff may have been in force: the operator chooses its first day within a window. */
export function possibleTerm(about: About): Span {
  return termStartingBetween(about, NATIONAL.tariffTerm.earliestStartDays, NATIONAL.tariffTerm.latestStartDays);
}

/** The days on which it was in force whichever first day the operator chose. */
export function certainTerm(about: About): Span {
  return termStartingBetween(about, NATIONAL.tariffTerm.latestStartDays, NATIONAL.tariffTerm.earliestStartDays);
}

export type Standing = 'in-force' | 'expired' | 'not-yet';

export function standingOn(about: About, today: Day): Standing {
  const { from, to } = possibleTerm(about);
  return today > to ? 'expired' : today < from ? 'not-yet' : 'in-force';
}

/** The day whose rates are "the tariff's own": the latest so far in the calendar year in which its term starts. */
export function ownRatesDay(about: About, today: Day): Day {
  const { from, to } = certainTerm(about);
  return Math.max(from, Math.min(today, to, dayOf(partsOf(from).year, 12, 31)));
}

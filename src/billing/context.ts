import type { Decimal } from '../base/decimal';
import { memoByObject } from '../base/memo';
import type { Values } from '../base/problem';
import type { Span } from '../calendar/day';
import { countMonths } from '../calendar/months';
import type { Usage } from '../metering/usage';
import type { Group, ZoneTable } from '../tariff/group-schema';
import type { RateRow } from '../tariff/groups';
import type { Rate } from '../tariff/rate-schema';
import type { BillStep, NoticeCode } from './bill';
import { figure, formula, printed, step, type Figure } from './line';
import type { PastYear } from './past-year';
import type { Prepared } from './prepare';
import type { Slice } from './slices';

/** A figure together with the working that led to it. */
export interface Worked {
  figure: Figure;
  steps: BillStep[];
}

/** All that a charge may know about one bill. */
export interface BillContext extends Prepared {
  /** The group that is being priced, which need not be the site's own. */
  group: Group;
  table?: ZoneTable;
  row: RateRow;
  usage: Usage;
  span: Span;
  slices: readonly Slice[];
  months: Worked;
  /** Refuses the scenario if it has none. */
  contractedKW(): Decimal;
  /** Asking for it raises `year-assumed` where it had to be assumed. */
  pastYear(): PastYear;
  /** Which of an em group's rates apply. */
  emRates(): { utilisation: Rate['utilisation']; steps: BillStep[] };
  note(code: NoticeCode, values?: Values): void;
}

const countedMonths = memoByObject((span: Span): Worked => {
  const { whole, extraDays, ofDays, value } = countMonths(span);
  const months = figure(value, 'month');
  if (extraDays === 0) return { figure: months, steps: [] };
  const part = formula`${figure(extraDays, 'day')} ÷ ${figure(ofDays, 'day')}`;
  return { figure: months, steps: [step('months', whole ? formula`${figure(whole)} + ${part}` : part, months)] };
});

export function monthsOf(span: Span, given: string | undefined): Worked {
  return given === undefined ? countedMonths(span) : { figure: printed(given, 'month'), steps: [] };
}

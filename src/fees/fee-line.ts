import type { Decimal } from '../base/decimal';
import type { Values } from '../base/problem';
import type { BillLine, Charge, LineLabel, NoticeCode, ReadingName, StepName } from '../billing/bill';
import { amountOf, figure, formula, printed, step, type Figure, type PricedLine, type Step } from '../billing/line';
import type { Damage, Service } from '../tariff/fees-schema';

export type FeeCharge =
  | 'connection-power'
  | 'connection-length'
  | 'connection-cost'
  | 'connection-free'
  | 'more-power'
  | 'rebuild'
  | 'reserve-supply'
  | 'reconnection'
  | Service
  | 'further-seals'
  | 'meter-refit'
  | 'waiver'
  | 'trip-reduction'
  | 'voltage-credit'
  | 'voltage-hours'
  | 'outage-credit'
  | 'service-credit'
  | 'illegal-energy'
  | Damage;

export type FeeStepName =
  | 'added-power'
  | 'extra-length'
  | 'cost-part'
  | 'estimated-energy'
  | 'excess-hours'
  | 'deviation-rate'
  | 'wage-part'
  | 'multiple'
  | 'lump-energy'
  | 'seal-power'
  | 'error-removed'
  | 'reference-energy'
  | 'zone-share'
  | 'connection-demand';
export type FeeStep = Step<FeeStepName | StepName>;

/** Our choices where the tariffs are silent or unclear. */
export type FeeReading =
  | 'figure-supplied'
  | 'ordinary-rate'
  | 'own-share'
  | 'storage-any-voltage'
  | 'rebuild-no-metres'
  | 'rebuild-split'
  | 'part-hours'
  | 'one-trip'
  | 'even-day'
  | 'rounded-first'
  | 'every-rate'
  | 'one-month'
  | 'error-in-active';

/** Illegal use and corrections are made of a bill's lines, so a fee's line may have all that those have. */
export interface FeeLine
  extends
    PricedLine<FeeStepName | StepName, FeeReading | ReadingName>,
    LineLabel,
    Partial<Pick<BillLine, 'rateSource' | 'estimated'>> {
  charge: FeeCharge | Charge;
  /** The service standard that a credit is for. */
  point?: number;
  /** A correction takes back the invoiced line, and charges the correct one. */
  side?: 'invoiced' | 'correct';
}

export type FeeNoticeCode =
  | 'shown-net'
  | 'ceiling'
  | 'lump-maximum'
  | 'not-counted'
  | 'not-printed'
  | 'length-assumed'
  | 'above-source-limit'
  | 'advance-due'
  | 'trip-limit'
  | 'date-assumed'
  | 'group-assumed'
  | 'price-unconfirmed'
  | 'price-unknown'
  | 'overpaid'
  | 'underpaid';

export interface FeeNotice {
  code: FeeNoticeCode | NoticeCode;
  values?: Values;
}

/** A fee before its totals. */
export interface Priced {
  lines: FeeLine[];
  notices: FeeNotice[];
  /** Set where the VAT is not simply that of the lines' sum. */
  vat?: Decimal;
}

export const ONCE = figure(1, 'piece');

export function money(value: string | Decimal): Figure {
  return { ...(typeof value === 'string' ? printed(value) : figure(value)), unit: 'zł', places: 2 };
}

type LineSpec = Pick<FeeLine, 'quantity' | 'rate'> & Partial<FeeLine>;

export function feeLine(charge: FeeLine['charge'], spec: LineSpec): FeeLine {
  return { steps: [], readings: [], ...spec, charge, amount: amountOf(spec.quantity, spec.rate) };
}

/** The line at a multiple of its rate, rounded once. */
export function multipleOf(line: FeeLine, multiple: string): FeeLine {
  const rate = { ...line.rate, value: line.rate.value.times(multiple) };
  const steps = [...line.steps, step('multiple', formula`${printed(multiple)} × ${line.rate}`, rate)];
  return feeLine(line.charge, { ...line, rate, steps });
}

export function joinedClauses(...clauses: (string | false | undefined)[]): string {
  return [...new Set(clauses.filter(Boolean))].join(', ');
}

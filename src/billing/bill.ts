import type { Decimal } from '../base/decimal';
import type { Values } from '../base/problem';
import type { Span } from '../calendar/day';
import type { DayClass, Peak } from '../metering/usage';
import type { Group } from '../tariff/group-schema';
import type { CapacityClass } from '../tariff/national-schema';
import type { Rate } from '../tariff/rate-schema';
import type { Figure, PricedLine, Step } from './line';
import type { Totals } from './totals';

/** In the order of an invoice. */
export const CHARGES = [
  'network-fixed',
  'supply-security',
  'network-variable',
  'quality',
  'subscription',
  'transition',
  'renewables',
  'cogeneration',
  'capacity',
  'solidarity',
  'overrun',
  'reactive-inductive',
  'reactive-capacitive',
  'energy',
  'excise',
  'seller-fee',
] as const;
export type Charge = (typeof CHARGES)[number];

export type StepName =
  | 'months'
  | 'power-months'
  | 'meter-months'
  | 'part-by-days'
  | 'part-by-energy'
  | 'past-year-new'
  | 'past-year-given'
  | 'past-year-billed'
  | 'past-year-assumed'
  | 'utilisation'
  | 'losses'
  | 'unmetered-energy'
  | 'above-threshold'
  | 'within-threshold'
  | 'fire-service-rate'
  | 'system-rate'
  | 'reduced-power-rate'
  | 'prepaid-rate'
  | 'class-rate'
  | 'largest-excesses'
  | 'all-excesses'
  | 'maximum-excess'
  | 'overrun-rate'
  | 'tan-phi'
  | 'reactive-excess'
  | 'reactive-rate'
  | 'storage-factor'
  | 'storage-energy'
  | 'pumped-return'
  | 'cluster-energy'
  | 'cluster-exempt'
  | 'industry-energy'
  | 'solidarity-rate'
  | 'security-rate'
  | 'security-lost';
export type BillStep = Step<StepName>;

/** Our choices where the tariffs are silent or unclear. */
export type ReadingName =
  | 'overrun-em-rate'
  | 'overrun-every-group'
  | 'baseline-all-energy'
  | 'first-block-whole'
  | 'capacity-local-time'
  | 'capacity-unrounded'
  | 'capacity-unmetered-monthly'
  | 'reactive-whole-bill'
  | 'local-zone-clock'
  | 'prosumer-netting'
  | 'storage-nothing-else'
  | 'freeze-shared'
  | 'line-losses';

/** Where a rate is printed: in the tariff, or in the national table. */
export type RateSource = { clause: string; page?: number } | { national: string };

/** What tells a line from others of the same charge. */
export interface LineLabel {
  zone?: string;
  days?: DayClass;
  tier?: Rate['tier'];
  capacityClass?: CapacityClass;
  utilisation?: Rate['utilisation'];
  frozen?: boolean;
  /** Supply security on the transition charge, or quality on a generator's own energy. */
  basis?: 'transition' | 'generator';
  /** Set where the line covers only a part of the bill's days. */
  span?: Span;
}

export interface BillLine extends PricedLine<StepName, ReadingName>, LineLabel {
  charge: Charge;
  rateSource?: RateSource;
  /** A load shape supplied the quantity. */
  estimated: boolean;
  /** For an overrun from meter data, the hours that were charged. */
  peaks?: readonly Peak[];
}

export type NoticeCode =
  | 'not-eligible'
  | 'over-connection-power'
  | 'outside-supply'
  | 'field-unused'
  | 'tariff-out-of-date'
  | 'national-rates-assumed'
  | 'year-assumed'
  | 'estimated'
  | 'spread-from-year'
  | 'meter-gaps'
  | 'meter-filled'
  | 'meter-made-up'
  | 'zones-assumed'
  | 'class-assumed'
  | 'baseline-missing'
  | 'overrun-ceiling'
  | 'overrun-understated'
  | 'overrun-not-monitored'
  | 'waived'
  | 'waiver-in-part'
  | 'market-price-unconfirmed'
  | 'vat-unconfirmed'
  | 'cycle-not-offered'
  | 'subscription-ended'
  | 'freeze-used-up'
  | 'net-metering-not-covered'
  | 'prosumer-not-netted'
  | 'cluster-awaits-decision'
  | 'branches-only'
  | 'second-hand'
  | 'own-tariff'
  | 'own-national-rates'
  | 'doubtful-rate';

export interface Notice {
  code: NoticeCode;
  values?: Values;
}

export interface Bill extends Totals {
  span: Span;
  lines: BillLine[];
  kWh: Decimal;
  contractedKW?: Decimal;
  vatRate: Figure;
  notices: Notice[];
}

/** A scenario's bills in one group. */
export interface Priced extends Totals {
  group: Group;
  bills: Bill[];
  kWh: Decimal;
  /** A load shape supplied some quantity, or gaps in the meter's data were filled. */
  estimated: boolean;
  /** Those of every bill, each once. */
  notices: Notice[];
}

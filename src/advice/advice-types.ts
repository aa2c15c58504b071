/** What every piece of advice is made of: a set of changes, what they save, and the terms that come with them. */
import type { Decimal } from '../base/decimal';
import type { Priced } from '../billing/bill';
import type { Group } from '../tariff/group-schema';
import type { CapacityClass } from '../tariff/national-schema';
import type { Remark } from '../tariff/schema-parts';
import type { YearScale } from './yearly';

/** What the user would do. Any of these can be priced together. */
export interface Changes {
  group?: Group;
  /** The same for all bills. */
  contractedKW?: Decimal;
  /** Reactive energy is compensated, so that none is charged. */
  compensated?: boolean;
  /** Every day is in this class or a better one. */
  capacityClass?: CapacityClass;
  /** This percentage of the energy outside the group's cheapest zone moves into it. */
  shiftPercent?: Decimal;
  /** No quarter of an hour draws more. The energy stays. */
  peakLimitKW?: Decimal;
}

/** One full calculation with the changes made, set against today's. */
export interface Outcome {
  changes: Changes;
  priced: Priced;
  /** Net złoty a year. A negative saving is a loss. */
  yearlyNet: Decimal;
  saving: Decimal;
  /** A load shape supplied a quantity of either calculation. */
  estimated: boolean;
}

/** A term of the tariff that bears on a change. */
export type Term = { clause?: string } & (
  | { code: 'group-change' } // Once in 12 months, or within 60 days of new rates.
  | { code: 'group-change-yearly' } // Once in 12 months: the older tariffs give no more.
  | { code: 'em-binds'; group: string } // Whoever takes it stays for the whole contract.
  | { code: 'em-bound'; group: string } // The site is in it, so leaving takes a new contract.
  | { code: 'em-mean-power' } // Utilisation takes the past year's mean power, so a new power tells only gradually.
  | { code: 'easy-exit'; group: string; terms: Remark }
  | { code: 'branches-only'; group: string; branches: readonly string[] }
  | { code: 'fuse-limit'; group: string; maxFuseA: string }
  | { code: 'power-change' } // Ordered for the next year by the contract's date, or changed on request.
  | { code: 'cut-within-year'; percent: string; yearlyCost: Decimal } // What the surcharge takes off the saving.
  | { code: 'meter-minimum' } // The meter's transformers need a least power, which only the operator knows.
  | { code: 'above-connection'; connectionKW: Decimal } // It needs a connection fee.
  | { code: 'connection-unknown' } // It may need one.
  | { code: 'planned-overruns'; yearlyCost: Decimal }
);

/** Why the demand is not known well enough to trust a lower power. */
export type DemandCaveat =
  | 'demand-missing' // No cut is recommended: ask for the highest demand, or for a meter file.
  | 'demand-partial' // Some bills lack it, and no cut is recommended either.
  | 'demand-hourly' // Hourly means understate the peaks.
  | 'demand-gaps'
  | 'demand-under-a-year';

/** `group-and-power` pays only as a pair: a group across a power bound, or em with the power for its low rates. */
export type SavingKind = 'group' | 'power' | 'group-and-power' | 'reactive';

/** An outcome that is recommended: `changes` is what to do, and `terms` is what to know first. */
export interface Advice extends Outcome {
  terms: Term[];
}

export interface Saving extends Advice {
  kind: SavingKind;
  /** Where the cheapest power pays for some overruns on purpose: the lowest one with none. */
  withoutOverrun?: Outcome;
}

export interface Savings {
  /** The largest first, each made alone. They overlap, so they must never be added up. */
  items: Saving[];
  /** The best that they do together, where that is more than any does alone. */
  joint?: Omit<Saving, 'kind'>;
  caveats: DemandCaveat[];
  year: YearScale;
}

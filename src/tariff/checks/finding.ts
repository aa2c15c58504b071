import type { Problem, ProblemCode } from '../../base/problem';
import type { Rate } from '../rate-schema';
import type { RateCase } from './rate-cases';

export type DoubtCode =
  | 'thousand-off'
  | 'implausible-rate'
  | 'derived-mismatch'
  | 'percent-mismatch'
  | 'needless-exception'
  | 'rate-missing'
  | 'quality-replaced'
  | 'group-left-out';

/** An `error` keeps the tariff from being read. A `warning` does not, but fails the build and `taryfy check`. */
export type Severity = 'error' | 'warning' | 'note';

/** A rate's place in a tariff. */
export interface RateAt {
  groupIndex: number;
  rateIndex: number;
  /** `rates` if absent. */
  list?: 'rates' | 'frozenRates';
}

export type Fix =
  | { kind: 'set-unit'; at: RateAt; unit: Rate['unit'] }
  | { kind: 'set-value'; at: RateAt; value: string; unit: Rate['unit'] }
  | { kind: 'drop-exception'; at: RateAt }
  | { kind: 'override-national'; at: RateAt }
  | { kind: 'add-rate'; groupIndex: number; rate: Rate };

export interface Finding extends Problem<ProblemCode | DoubtCode> {
  severity: Severity;
  /** The id of the group that it is about, and its place among the tariff's groups. */
  group?: string;
  groupIndex?: number;
  /** The rate that it is about; with no `at` if that is missing. */
  rate?: RateCase;
  at?: RateAt;
  fix?: Fix;
}

export function fieldOf({ groupIndex, rateIndex, list = 'rates' }: RateAt, name: keyof Rate): string {
  return `groups[${groupIndex}].${list}[${rateIndex}].${name}`;
}

import type { Lever } from '../../advice/levers';
import type { Calculation } from '../calculation/calculate';
import type { Entry } from '../controls/entry';
import { changeSite } from '../workspace/workspace';

/** What is absent has its default, and so has a group that the site's tariff does not offer. */
export interface AdviceEntries {
  powerGroup?: string;
  marginPercent?: Entry;
  pair?: readonly [string, string];
  breakEvenBy?: 'consumption' | 'zone';
  growthPercent?: Entry;
  years?: Entry;
  /** The what-ifs that are ticked. */
  levers?: readonly Lever[];
  compensationCost?: Entry;
  capacityClass?: string;
  shiftPercent?: Entry;
  shiftGroup?: string;
  peakLimitKW?: Entry;
}

export interface AdviceCardProps {
  /** As it was at the last pause in typing, and so are the `settled` entries. The answers follow these. */
  calculation: Calculation;
  settled: AdviceEntries;
  /** What the fields show. */
  typed: AdviceEntries;
}

export function enterAdvice(entries: AdviceEntries): void {
  changeSite((site) => ({ ...site, advice: { ...site.advice, ...entries } }));
}

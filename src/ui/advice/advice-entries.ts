import type { Lever } from '../../advice/levers';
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

export function enterAdvice(entries: AdviceEntries): void {
  changeSite((site) => ({ ...site, advice: { ...site.advice, ...entries } }));
}

/** The site's what-ifs, each priced with what was typed for it, and those that are ticked together. */
import type { Changes, Outcome } from '../../advice/advice-types';
import type { CapacityStanding } from '../../advice/capacity-standing';
import { paysForReactive } from '../../advice/charged';
import { TIE_ZL, type Comparison } from '../../advice/compare';
import {
  groupsToShiftIn,
  suggestedPeakLimitKW,
  withBestContract,
  withFittingPower,
  type Lever,
} from '../../advice/levers';
import { changeTo } from '../../advice/power-options';
import type { Prepared } from '../../billing/prepare';
import type { Group } from '../../tariff/group-schema';
import type { AdviceEntries } from './advice-entries';
import { attempt, figureOf, type Attempt } from './attempt';

export const USUAL_SHIFT_PERCENT = 20;

/** One that does not apply to the site is absent. */
export type WhatIfs = Partial<Record<Lever, Attempt<Outcome>>>;

export function shiftGroupOf(comparison: Comparison, { shiftGroup }: AdviceEntries): Group | undefined {
  const groups = groupsToShiftIn(comparison);
  return groups.find(({ id }) => id === shiftGroup) ?? groups[0];
}

export function whatIfsOf(
  prepared: Prepared,
  comparison: Comparison,
  standing: CapacityStanding | undefined,
  entries: AdviceEntries,
): WhatIfs {
  const priced = (changes: () => Changes): Attempt<Outcome> =>
    attempt(() => withFittingPower(prepared, comparison, changes()));
  const better = standing?.better.find((next) => next.capacityClass === entries.capacityClass) ?? standing?.better[0];
  const group = shiftGroupOf(comparison, entries);
  const limitKW = suggestedPeakLimitKW(prepared);
  return {
    reactive: paysForReactive(comparison.current) ? priced(() => ({ compensated: true })) : undefined,
    class: better && { result: better },
    shift:
      group &&
      priced(() => ({
        ...changeTo(prepared, group),
        shiftPercent: figureOf(entries.shiftPercent, 'shiftPercent', USUAL_SHIFT_PERCENT),
      })),
    peak: limitKW && priced(() => ({ peakLimitKW: figureOf(entries.peakLimitKW, 'peakLimitKW', limitKW) })),
  };
}

export interface Joint {
  /** Only for two changes or more. */
  together?: Outcome;
  /** Only where another group or power would then save more still. */
  withContract?: Outcome;
}

/** Nothing while none is ticked, or while a ticked one has a figure at fault. */
export function jointOf(
  prepared: Prepared,
  comparison: Comparison,
  whatIfs: WhatIfs,
  ticked: readonly Lever[],
): Joint | undefined {
  const attempts = ticked.flatMap((lever) => whatIfs[lever] ?? []);
  if (attempts.length === 0 || attempts.some(({ problem }) => problem)) return undefined;
  // The power that fitted the cut peaks alone is chosen again, for the group that the other changes bring.
  const { contractedKW, ...changes } = attempts.reduce<Changes>(
    (all, { result }) => ({ ...all, ...result?.changes }),
    {},
  );
  const together = withFittingPower(prepared, comparison, changes);
  const best = withBestContract(prepared, comparison, changes);
  return {
    together: attempts.length > 1 ? together : undefined,
    withContract: best?.saving.minus(together.saving).gte(TIE_ZL) ? best : undefined,
  };
}

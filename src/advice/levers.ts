/** The what-ifs that change the load: which of them a site has, and what they do together. */
import { Decimal } from '../base/decimal';
import type { Prepared } from '../billing/prepare';
import type { Group } from '../tariff/group-schema';
import type { Changes, Outcome } from './advice-types';
import { compare, type Comparison } from './compare';
import { choosesPower, mayCutPower, peakKWOf } from './demand';
import { changeTo, safeKW } from './power-options';
import { contractChanges } from './savings';
import { changedSite, outcomeOf, whatIf } from './what-if';

export type Lever = 'reactive' | 'class' | 'shift' | 'peak';

/** The open groups in which the hour matters: the site's own first, then the cheapest. */
export function groupsToShiftIn({ ranked, current }: Comparison): Group[] {
  const isOwn = (group: Group): number => Number(group === current.group);
  return ranked
    .map(({ group }) => group)
    .filter(({ zones }) => zones)
    .sort((one, other) => isOwn(other) - isOwn(one));
}

/** A tenth under the highest peak, as a first guess. Nothing where there are no peaks to cut. */
export function suggestedPeakLimitKW(prepared: Prepared): Decimal | undefined {
  const peakKW = choosesPower(prepared) && mayCutPower(prepared) ? peakKWOf(prepared) : undefined;
  return peakKW?.gt(1) ? Decimal.max(1, peakKW.times('0.9').floor()) : undefined;
}

/** Lower peaks pay mostly through a lower contracted power, so it follows them down where that is cheaper. */
export function withFittingPower(prepared: Prepared, comparison: Comparison, changes: Changes): Outcome {
  const unchanged = whatIf(prepared, comparison, changes);
  const { group = prepared.group, peakLimitKW } = changes;
  const kW = peakLimitKW && safeKW(changedSite(prepared, { peakLimitKW }, comparison.distributionOnly), group);
  const contractedKW = kW && changeTo(prepared, group, kW).contractedKW;
  const fitted = contractedKW && whatIf(prepared, comparison, { ...changes, contractedKW });
  return fitted && fitted.saving.gt(unchanged.saving) ? fitted : unchanged;
}

/** The changed load in the group and at the power that suit it best then. Nothing if today's still do. */
export function withBestContract(prepared: Prepared, comparison: Comparison, changes: Changes): Outcome | undefined {
  const site = changedSite(prepared, changes, comparison.distributionOnly);
  const { best } = contractChanges(site, compare(site));
  const { group, contractedKW, ...load } = changes;
  return best && outcomeOf(prepared, comparison.current, { ...load, ...best.changes }, best.priced);
}

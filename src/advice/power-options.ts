/** The powers that are safe to recommend. */
import { decimal, ONE, percent, settled, ZERO, type Decimal } from '../base/decimal';
import type { Prepared } from '../billing/prepare';
import type { Group } from '../tariff/group-schema';
import type { Changes } from './advice-types';
import { cheapestPower, groupsAtSomePower, type Cheapest } from './best-power';
import type { Comparison } from './compare';
import { isTodaysPower, mayCutPower, peakKWOf, todayKWOf } from './demand';
import { stepsKW, stretchesOf } from './power-steps';

/** Without every bill's demand only a rise is considered, which can still pay by opening a group or em's low rates. */
export function lowestAdvisedKW(prepared: Prepared): number {
  return mayCutPower(prepared) ? 1 : (todayKWOf(prepared)?.ceil().toNumber() ?? 1);
}

/** Each group at its cheapest advised power, the cheapest first; of equal ones, the site's own. */
export function advisedPowers(prepared: Prepared, comparison: Comparison): Cheapest[] {
  const fromKW = lowestAdvisedKW(prepared);
  const isOwn = ({ group }: Cheapest): number => Number(group === prepared.group);
  return groupsAtSomePower(prepared, comparison)
    .flatMap((group) => cheapestPower(prepared, comparison, group, fromKW) ?? [])
    .sort((one, other) => one.net.comparedTo(other.net) || isOwn(other) - isOwn(one));
}

/** The lowest power in the group's range that no peak, with a margin on top, exceeds. It may pass the connection's. */
export function safeKW(prepared: Prepared, group: Group, marginPercent: Decimal = ZERO): number | undefined {
  const peakKW = peakKWOf(prepared);
  if (!peakKW || !mayCutPower(prepared)) return undefined;
  const neededKW = settled(peakKW.times(ONE.plus(percent(marginPercent))));
  const within = { fromKW: Math.max(1, neededKW.ceil().toNumber()), toKW: Infinity };
  return stretchesOf(prepared, group, stepsKW(prepared, group), within)[0]?.fromKW;
}

/** Names only what differs from today. */
export function changeTo(prepared: Prepared, group: Group, kW?: number): Changes {
  return {
    ...(group !== prepared.group && { group }),
    ...(kW !== undefined && !isTodaysPower(prepared, kW) && { contractedKW: decimal(kW) }),
  };
}

export function isOpen({ ranked }: Comparison, group: Group): boolean {
  return ranked.some((option) => option.group === group);
}

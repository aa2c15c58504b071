/** What an offer sets beside today's contract. */
import type { Decimal } from '../base/decimal';
import type { Prepared } from '../billing/prepare';
import type { Group } from '../tariff/group-schema';
import type { Advice } from './advice-types';
import { cheapestPower } from './best-power';
import type { Comparison } from './compare';
import { choosesPower, mayCutPower } from './demand';
import { advisedPowers, changeTo, isOpen, safeKW } from './power-options';
import { withTerms } from './terms';
import { whatIf } from './what-if';

export const OFFERED_POWERS = ['today', 'safe', 'cheapest'] as const;
export type OfferedPower = (typeof OFFERED_POWERS)[number];

/** Another power is offered only where every bill's demand is known. */
function offersPower(prepared: Prepared): boolean {
  return choosesPower(prepared) && mayCutPower(prepared);
}

/** The open ones, the cheapest first, then those that another power makes cheaper without overruns. */
export function groupsToOffer(prepared: Prepared, comparison: Comparison): Group[] {
  const { ranked, current } = comparison;
  // The site's own can be offered only with another power.
  if (!offersPower(prepared)) return ranked.filter((option) => option !== current).map(({ group }) => group);
  const acrossBound = advisedPowers(prepared, comparison).filter(
    ({ group, net }) => !isOpen(comparison, group) && net.lt(current.net) && safeKW(prepared, group),
  );
  return [...ranked, ...acrossBound].map(({ group }) => group);
}

/** The powers that the group can be offered with, other than today's. */
export function powersToOffer(
  prepared: Prepared,
  comparison: Comparison,
  group: Group,
  marginPercent?: Decimal,
): Partial<Record<OfferedPower, number>> {
  if (!offersPower(prepared)) return {};
  return { safe: safeKW(prepared, group, marginPercent), cheapest: cheapestPower(prepared, comparison, group)?.kW };
}

/** Nothing where that is just what the site has today. */
export function offered(prepared: Prepared, comparison: Comparison, group: Group, kW?: number): Advice | undefined {
  const changes = changeTo(prepared, group, kW);
  if (!changes.group && !changes.contractedKW) return undefined;
  return withTerms(prepared, comparison, whatIf(prepared, comparison, changes));
}

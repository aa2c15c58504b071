import { ZERO, type Decimal } from '../base/decimal';
import { InputError } from '../base/problem';
import type { Priced } from '../billing/bill';
import { energyPriceOf } from '../billing/energy-price';
import type { Prepared } from '../billing/prepare';
import { obstaclesFor, price } from '../billing/price-scenario';
import type { Obstacle } from '../tariff/eligibility';
import type { Group } from '../tariff/group-schema';
import { isAnnounced, zoneTableOf } from '../tariff/groups';

/** A difference smaller than this is a tie. */
export const TIE_ZL = 1;

export type Exclusion = Obstacle | 'no-rates' | 'announced-zones';

export interface Excluded {
  group: Group;
  reason: Exclusion;
}

export interface Comparison {
  /** Every group open to the site, the cheapest first; of equal ones, the site's own. */
  ranked: Priced[];
  excluded: Excluded[];
  /** The site's own group on the same footing, whether or not it is open to the site. */
  current: Priced;
  /** Energy is left out unless every ranked group has a price for it. */
  distributionOnly: boolean;
  /** The ranking reflects the price of energy, since that differs from group to group. */
  ranksEnergy: boolean;
}

function exclusionOf(prepared: Prepared, group: Group): Exclusion | undefined {
  const [obstacle] = obstaclesFor(prepared, { group });
  return obstacle ?? (isAnnounced(zoneTableOf(prepared.tariff, group)) ? 'announced-zones' : undefined);
}

/** Nothing where the tariff lacks some of the group's rates for this site. */
export function priceIfRated(...[prepared, choice]: Parameters<typeof price>): Priced | undefined {
  try {
    return price(prepared, choice);
  } catch (error) {
    const lacksRates = (code: string): boolean => code === 'group-without-rates' || code === 'no-rates-at-voltage';
    if (error instanceof InputError && error.problems.every(({ code }) => lacksRates(code))) return undefined;
    throw error;
  }
}

/** Whether energy can be counted when these groups are set beside the site's own. */
function footingOf(prepared: Prepared, groups: readonly Group[]): Pick<Comparison, 'distributionOnly' | 'ranksEnergy'> {
  const kinds = [prepared.group, ...groups.filter((group) => group.rates.length > 0 || group.borrows)].map(
    (group) => energyPriceOf(prepared, group).kind,
  );
  const allPriced = kinds.every((kind) => kind === 'seller' || kind === 'operator');
  const differs =
    kinds.includes('operator') || Object.keys(prepared.scenario.prices?.energyPerKWhByGroup ?? {}).length > 0;
  return { distributionOnly: !allPriced && kinds.some((kind) => kind !== 'none'), ranksEnergy: allPriced && differs };
}

export function compare(prepared: Prepared): Comparison {
  const reasons = new Map(prepared.groups.map((group) => [group, exclusionOf(prepared, group)]));
  const open = prepared.groups.filter((group) => !reasons.get(group));
  const { distributionOnly, ranksEnergy } = footingOf(prepared, open);

  const current = price(prepared, { distributionOnly });
  const ranked: Priced[] = [];
  for (const group of open) {
    const priced = group === prepared.group ? current : priceIfRated(prepared, { group, distributionOnly });
    if (priced) ranked.push(priced);
    else reasons.set(group, 'no-rates');
  }
  ranked.sort((one, other) => one.net.comparedTo(other.net) || Number(other === current) - Number(one === current));
  const excluded = [...reasons].flatMap(([group, reason]) => (reason ? [{ group, reason }] : []));
  return { ranked, excluded, current, distributionOnly, ranksEnergy };
}

/** A group outside the comparison may lack a price for energy, and then it is compared on distribution alone. */
export function isDistributionOnly(prepared: Prepared, comparison: Comparison, groups: readonly Group[]): boolean {
  return comparison.distributionOnly || footingOf(prepared, groups).distributionOnly;
}

export type Verdict =
  /** Another group is cheaper than the site's own. */
  | { kind: 'switch'; best: Priced; saving: Decimal }
  /** The site's own group is the cheapest; `saving` is what it saves against the next. */
  | { kind: 'stay'; next: Priced; saving: Decimal }
  | { kind: 'tie'; other: Priced; saving: Decimal }
  /** The site's own group is not ranked, and `best` is the cheapest of those that are. */
  | { kind: 'unranked'; best: Priced; saving: Decimal }
  | { kind: 'alone'; saving: Decimal };

export function verdictOf({ ranked, current }: Comparison): Verdict {
  const rival = ranked.find((option) => option !== current);
  if (!rival) return { kind: 'alone', saving: ZERO };
  const saving = current.net.minus(rival.net);
  if (!ranked.includes(current)) return { kind: 'unranked', best: rival, saving };
  if (saving.abs().lt(TIE_ZL)) return { kind: 'tie', other: rival, saving: saving.abs() };
  return saving.gt(0) ? { kind: 'switch', best: rival, saving } : { kind: 'stay', next: rival, saving: saving.neg() };
}

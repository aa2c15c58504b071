/** The cheapest whole contracted power in each group. It equals the result of trying every kW. */
import { decimal, optionalDecimal, type Decimal } from '../base/decimal';
import type { Priced } from '../billing/bill';
import { energyPriceOf } from '../billing/energy-price';
import type { Prepared } from '../billing/prepare';
import { obstaclesFor, price } from '../billing/price-scenario';
import type { Group } from '../tariff/group-schema';
import { isAnnounced, zoneTableOf } from '../tariff/groups';
import { priceIfRated, type Comparison } from './compare';
import { choosesPower, isTodaysPower, peakKWOf, todayKWOf } from './demand';
import { stepsKW, stretchesOf, type Stretch } from './power-steps';
import { stretchCost, type StretchCost } from './stretch-cost';

export interface Cheapest {
  group: Group;
  kW: number;
  /** Of the bills' period. */
  net: Decimal;
}

/** The groups that are open to the site, and those that another power alone would open. */
export function groupsAtSomePower(prepared: Prepared, { distributionOnly }: Comparison): Group[] {
  if (!choosesPower(prepared)) return [];
  return prepared.groups.filter(
    (group) =>
      obstaclesFor(prepared, { group }).every((obstacle) => obstacle === 'power') &&
      !isAnnounced(zoneTableOf(prepared.tariff, group)) &&
      (distributionOnly || energyPriceOf(prepared, group).kind !== 'missing'),
  );
}

/** A group's cost at every power in `within` that the group takes. */
export function powerCosts(prepared: Prepared, comparison: Comparison, group: Group, within: Stretch): StretchCost[] {
  const { ranked, distributionOnly } = comparison;
  return stretchesOf(prepared, group, stepsKW(prepared, group), within).flatMap((stretch) => {
    const known = isTodaysPower(prepared, stretch.fromKW) && ranked.find((option) => option.group === group);
    const priced = known || priceIfRated(prepared, { group, contractedKW: decimal(stretch.fromKW), distributionOnly });
    return priced ? stretchCost(stretch, priced, prepared.usages) : [];
  });
}

/** With no connection power to end it, the search ends past every peak and step: more power saves nothing there. */
function highestKW(prepared: Prepared, group: Group): number {
  const connectionKW = optionalDecimal(prepared.site.connectionKW);
  if (connectionKW) return connectionKW.floor().toNumber();
  const known = [peakKWOf(prepared), todayKWOf(prepared)].map((kW) => kW?.ceil().toNumber() ?? 1);
  return Math.max(...known, ...stepsKW(prepared, group));
}

/** Nothing where no whole power from `fromKW` fits both the group and the connection. */
export function cheapestPower(
  prepared: Prepared,
  comparison: Comparison,
  group: Group,
  fromKW = 1,
): Cheapest | undefined {
  let best: Cheapest | undefined;
  for (const cost of powerCosts(prepared, comparison, group, { fromKW, toKW: highestKW(prepared, group) })) {
    const kW = cost.cheapestKW();
    const net = cost.netAt(kW);
    if (!best || net.lte(best.net)) best = { group, kW, net };
  }
  return best;
}

export interface BestPower {
  kW: number;
  priced: Priced;
}

/** What `--best-power` prints. Empty for households, and where nothing is known of the demand. */
export function bestPowers(prepared: Prepared, comparison: Comparison): Map<Group, BestPower> {
  const { distributionOnly } = comparison;
  const best = new Map<Group, BestPower>();
  if (!prepared.usages.some(({ demand }) => demand)) return best;
  for (const group of groupsAtSomePower(prepared, comparison)) {
    const kW = cheapestPower(prepared, comparison, group)?.kW;
    if (kW) best.set(group, { kW, priced: price(prepared, { group, contractedKW: decimal(kW), distributionOnly }) });
  }
  return best;
}

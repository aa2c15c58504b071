/** Prices any set of changes in one calculation, so that savings which overlap are counted once. */
import { Decimal, percent, ZERO } from '../base/decimal';
import { refuse } from '../base/problem';
import type { Priced } from '../billing/bill';
import type { Prepared } from '../billing/prepare';
import { price } from '../billing/price-scenario';
import type { Demand, Usage } from '../metering/usage';
import type { CapacityClass } from '../tariff/national-schema';
import type { Changes, Outcome } from './advice-types';
import { cheapZoneOf } from './cheap-zone';
import { isDistributionOnly, type Comparison } from './compare';
import { withMovedLoad } from './moved-load';
import { perYear, yearScaleOf } from './yearly';

function withUsages(prepared: Prepared, change: (usage: Usage) => Partial<Usage>): Prepared {
  return { ...prepared, usages: prepared.usages.map((usage) => ({ ...usage, ...change(usage) })) };
}

function compensated(prepared: Prepared): Prepared {
  return withUsages(prepared, ({ given }) => ({
    given: { ...given, inductiveKvarh: undefined, capacitiveKvarh: undefined },
  }));
}

/** Days that are in a better class already keep it. */
function inClass(prepared: Prepared, target: CapacityClass): Prepared {
  const better = (known: CapacityClass = 'K4'): CapacityClass => (known < target ? known : target);
  const { site } = prepared;
  if (site.capacityClass) return { ...prepared, site: { ...site, capacityClass: better(site.capacityClass) } };
  return withUsages(prepared, (usage) => ({
    capacityKWh: (part, period) =>
      usage.capacityKWh(part, period).map((energy) => ({ ...energy, measuredClass: better(energy.measuredClass) })),
  }));
}

function limited(demand: Demand, limitKW: Decimal): Demand {
  if (demand.kind === 'maximum') return { ...demand, kW: Decimal.min(demand.kW, limitKW) };
  return {
    ...demand,
    peaksAbove: (kW, count) =>
      limitKW.lte(kW)
        ? []
        : demand.peaksAbove(kW, count).map((peak) => ({ ...peak, kW: Decimal.min(peak.kW, limitKW) })),
  };
}

function refuseImpossible({ contractedKW, peakLimitKW, shiftPercent }: Changes): void {
  if (contractedKW?.lte(0)) refuse('not-positive', 'contractedKW');
  if (peakLimitKW?.lte(0)) refuse('not-positive', 'peakLimitKW');
  if (shiftPercent?.lt(0) || shiftPercent?.gt(100)) refuse('out-of-range', 'shiftPercent', { min: 0, max: 100 });
}

/** The site with its load changed. The group and the power are choices of the pricing, and are not applied here. */
export function changedSite(prepared: Prepared, changes: Changes, distributionOnly: boolean): Prepared {
  refuseImpossible(changes);
  const { group = prepared.group, capacityClass, shiftPercent, peakLimitKW } = changes;
  let site = changes.compensated ? compensated(prepared) : prepared;
  const cheapZone = shiftPercent && cheapZoneOf(prepared, group, distributionOnly);
  if (cheapZone) site = withMovedLoad(site, { ...cheapZone, share: percent(shiftPercent) });
  if (capacityClass) site = inClass(site, capacityClass);
  if (peakLimitKW) site = withUsages(site, ({ demand }) => ({ demand: demand && limited(demand, peakLimitKW) }));
  return site;
}

export function outcomeOf(prepared: Prepared, current: Priced, changes: Changes, priced: Priced): Outcome {
  const year = yearScaleOf(prepared);
  return {
    changes,
    priced,
    yearlyNet: perYear(year, priced.net),
    saving: perYear(year, current.net.minus(priced.net)),
    estimated: current.estimated || priced.estimated,
  };
}

/** Throws an `InputError` that names a change which is out of range, or a group which the tariff cannot price. */
export function whatIf(prepared: Prepared, comparison: Comparison, changes: Changes): Outcome {
  const { group, contractedKW } = changes;
  const distributionOnly = isDistributionOnly(prepared, comparison, group ? [group] : []);
  const current =
    distributionOnly === comparison.distributionOnly ? comparison.current : price(prepared, { distributionOnly });
  const priced = price(changedSite(prepared, changes, distributionOnly), { group, contractedKW, distributionOnly });
  return outcomeOf(prepared, current, changes, priced);
}

/** The whole months after which a saving has paid for what it cost. Nothing if it never does. */
export function paybackMonths(cost: Decimal, { saving }: Pick<Outcome, 'saving'>): number | undefined {
  if (cost.lt(0)) refuse('negative', 'cost');
  return saving.gt(ZERO) ? cost.times(12).div(saving).ceil().toNumber() : undefined;
}

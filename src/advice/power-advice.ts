/** The cheapest and the safe power of each group, and the chart of yearly cost against power. */
import { decimal, ZERO, type Decimal } from '../base/decimal';
import { refuse } from '../base/problem';
import type { Prepared } from '../billing/prepare';
import type { Group } from '../tariff/group-schema';
import type { Advice, DemandCaveat } from './advice-types';
import { powerCosts } from './best-power';
import { TIE_ZL, type Comparison } from './compare';
import { choosesPower, demandCaveats, peakKWOf, todayKWOf } from './demand';
import { advisedPowers, changeTo, isOpen, lowestAdvisedKW, safeKW } from './power-options';
import type { Stretch } from './power-steps';
import { withTerms } from './terms';
import { whatIf } from './what-if';
import { perYear, yearScaleOf, type YearScale } from './yearly';

export interface PowerOption extends Advice {
  kW: number;
}

export interface PowerPoint {
  kW: number;
  yearlyNet: Decimal;
}

export interface GroupPower {
  group: Group;
  /** False for a group that only another power opens. */
  open: boolean;
  cheapest: PowerOption;
  /** The lowest power with no overrun, the margin included. Absent without the demand, or beyond the group's range. */
  safe?: PowerOption;
  /** By rising power, with both sides of each step. */
  points: PowerPoint[];
}

export interface PowerAdvice {
  /** `kW` is the highest, where the bills differ. */
  today: { group: Group; kW: Decimal; yearlyNet: Decimal };
  peakKW?: Decimal;
  /** The cheapest first. A group across a bound is here only if it costs less than today's. */
  groups: GroupPower[];
  /** Set where the cheapest group of all lies across a power bound. */
  acrossBound?: { group: Group; boundKW: Decimal; side: 'below' | 'above'; savingOverOpenGroups: Decimal };
  caveats: DemandCaveat[];
  year: YearScale;
}

const CHART_POINTS = 40;
export const MAX_MARGIN_PERCENT = 100;

/** Wide enough to show the cost rising on both sides of every power that is marked. */
function chartRange(prepared: Prepared, markedKW: readonly number[]): Stretch {
  return {
    fromKW: Math.max(lowestAdvisedKW(prepared), Math.floor(0.7 * Math.min(...markedKW))),
    toKW: Math.ceil(1.2 * Math.max(...markedKW)),
  };
}

function pointsOf(prepared: Prepared, comparison: Comparison, group: Group, markedKW: number[]): PowerPoint[] {
  const range = chartRange(prepared, markedKW);
  const stride = Math.max(1, Math.ceil((range.toKW - range.fromKW) / CHART_POINTS));
  const grid = Array.from({ length: CHART_POINTS + 1 }, (_, index) => range.fromKW + index * stride);
  const year = yearScaleOf(prepared);
  return powerCosts(prepared, comparison, group, range).flatMap(({ fromKW, toKW, netAt }) =>
    [...new Set([fromKW, toKW, ...grid, ...markedKW])]
      .filter((kW) => kW >= fromKW && kW <= toKW)
      .sort((one, other) => one - other)
      .map((kW) => ({ kW, yearlyNet: perYear(year, netAt(kW)) })),
  );
}

function acrossBoundOf(groups: readonly GroupPower[], todayKW: Decimal): PowerAdvice['acrossBound'] {
  const [best] = groups;
  if (!best || best.open) return undefined;
  const savingOverOpenGroups = best.cheapest.saving.minus(groups.find(({ open }) => open)?.cheapest.saving ?? 0);
  const { over, from, under, upTo } = best.group.criteria.kW ?? {};
  const side = todayKW.gt(best.cheapest.kW) ? 'below' : 'above';
  const bound = side === 'below' ? (upTo ?? under) : (over ?? from);
  if (bound === undefined || savingOverOpenGroups.lt(TIE_ZL)) return undefined;
  return { group: best.group, boundKW: decimal(bound), side, savingOverOpenGroups };
}

/** Nothing for a site that has no power to choose. The margin is a percentage of the highest peak. */
export function powerAdvice(prepared: Prepared, comparison: Comparison, marginPercent = ZERO): PowerAdvice | undefined {
  if (marginPercent.lt(0) || marginPercent.gt(MAX_MARGIN_PERCENT)) {
    refuse('out-of-range', 'marginPercent', { min: 0, max: MAX_MARGIN_PERCENT });
  }
  const todayKW = todayKWOf(prepared);
  if (!todayKW || !choosesPower(prepared)) return undefined;
  const { current } = comparison;
  const optionAt = (group: Group, kW: number): PowerOption => ({
    kW,
    ...withTerms(prepared, comparison, whatIf(prepared, comparison, changeTo(prepared, group, kW))),
  });
  const options = advisedPowers(prepared, comparison)
    .filter(({ group, net }) => isOpen(comparison, group) || net.lt(current.net))
    .map(({ group, kW }) => {
      const safe = safeKW(prepared, group, marginPercent);
      const cheapest = optionAt(group, kW);
      return { group, open: isOpen(comparison, group), cheapest, safe: safe ? optionAt(group, safe) : undefined };
    });
  const markedKW = [
    todayKW.round().toNumber(),
    ...options.flatMap(({ cheapest, safe }) => [cheapest.kW, safe?.kW ?? cheapest.kW]),
  ];
  const groups = options.map((option) => ({
    ...option,
    points: pointsOf(prepared, comparison, option.group, markedKW),
  }));
  const year = yearScaleOf(prepared);
  return {
    today: { group: current.group, kW: todayKW, yearlyNet: perYear(year, current.net) },
    peakKW: peakKWOf(prepared),
    groups,
    acrossBound: acrossBoundOf(groups, todayKW),
    caveats: demandCaveats(prepared),
    year,
  };
}

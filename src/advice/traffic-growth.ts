/** em binds for the whole contract, so a charging station has to look at the years ahead. */
import { ONE, percent, ZERO, type Decimal } from '../base/decimal';
import { refuse } from '../base/problem';
import type { Prepared } from '../billing/prepare';
import { isDistributionOnly, type Comparison } from './compare';
import { established, shortFactor, utilisationsOf, withConsumption } from './consumption';
import { samplerOf } from './crossings';
import { emPairOf, type EmPair, type UtilisationPoint } from './utilisation-curve';
import { yearlyKWhOf, yearScaleOf, type YearScale } from './yearly';

export interface GrowthYear extends UtilisationPoint {
  /** 1 is the scenario as it stands. */
  number: number;
  /** What em has saved from the first year to this one; negative where it has cost more. */
  emSavingSoFar: Decimal;
}

export interface TrafficGrowth extends EmPair {
  years: GrowthYear[];
  /** The first year in which em costs more, and the first by whose end it has cost more in all. */
  emDearerIn?: number;
  emBehindIn?: number;
  year: YearScale;
  distributionOnly: boolean;
  estimated: boolean;
}

const MAX_GROWTH_YEARS = 30;
const GROWTH_PERCENT = { min: -100, max: 300 };

/** Rates and the power stay as they are. Each year's own energy is its past year's. Nothing where there is no em group. */
export function trafficGrowth(
  prepared: Prepared,
  comparison: Comparison,
  growthPercent: Decimal,
  yearCount = 10,
): TrafficGrowth | undefined {
  if (growthPercent.lt(GROWTH_PERCENT.min) || growthPercent.gt(GROWTH_PERCENT.max)) {
    refuse('out-of-range', 'growthPercent', GROWTH_PERCENT);
  }
  if (!Number.isInteger(yearCount) || yearCount < 1 || yearCount > MAX_GROWTH_YEARS) {
    refuse('out-of-range', 'years', { min: 1, max: MAX_GROWTH_YEARS });
  }
  const groups = emPairOf(prepared);
  const later = established(prepared);
  const utilisation = utilisationsOf(later).at(-1);
  if (!groups || !utilisation) return undefined;

  const pair = [groups.ordinary, groups.em] as const;
  const distributionOnly = isDistributionOnly(prepared, comparison, pair);
  const samples = Array.from({ length: yearCount }, (_, index) => {
    const siteAt = (factor: Decimal): Prepared => withConsumption(index === 0 ? prepared : later, factor);
    return samplerOf(pair, distributionOnly, siteAt)(shortFactor(ONE.plus(percent(growthPercent)).pow(index)));
  });
  let emSavingSoFar = ZERO;
  const years = samples.map(({ at, costs: [ordinary, em] }, index) => ({
    number: index + 1,
    utilisation: utilisation.times(at).toDecimalPlaces(6),
    yearlyKWh: yearlyKWhOf(prepared).times(at).round(),
    ordinary,
    em,
    emSavingSoFar: (emSavingSoFar = emSavingSoFar.plus(ordinary).minus(em)),
  }));
  return {
    ...groups,
    years,
    emDearerIn: years.find(({ ordinary, em }) => em.gt(ordinary))?.number,
    emBehindIn: years.find((year) => year.emSavingSoFar.lt(0))?.number,
    year: yearScaleOf(prepared),
    distributionOnly,
    estimated: samples.some(({ estimated }) => estimated),
  };
}

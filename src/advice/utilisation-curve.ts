import { Decimal, ONE } from '../base/decimal';
import type { Prepared } from '../billing/prepare';
import { obstaclesFor } from '../billing/price-scenario';
import type { Group } from '../tariff/group-schema';
import { isComplete, isHousehold, isUnmetered } from '../tariff/groups';
import { isDistributionOnly, type Comparison } from './compare';
import {
  emStepFactors,
  established,
  isInFirstYear,
  scalable,
  shortFactor,
  utilisationsOf,
  withConsumption,
} from './consumption';
import { crossingsOf, sampled, samplerOf, ticksTo, type Sample } from './crossings';
import { yearlyKWhOf, yearScaleOf, type YearScale } from './yearly';

export interface EmPair {
  ordinary: Group;
  em: Group;
}

export interface UtilisationPoint {
  utilisation: Decimal;
  yearlyKWh: Decimal;
  /** Net złoty a year. */
  ordinary: Decimal;
  em: Decimal;
}

export interface UtilisationCrossing extends UtilisationPoint {
  /** em's rates change here, so the costs jump past each other and are never equal. */
  atStep: boolean;
  cheaperAbove: Group;
}

export interface UtilisationCurve extends EmPair {
  /** False for a site that is not a charging station: the curve then shows what one would pay. */
  emOpen: boolean;
  threshold: Decimal;
  /** By rising utilisation; straight lines join them. At a step, two points share one utilisation. */
  points: UtilisationPoint[];
  crossings: UtilisationCrossing[];
  /** The site as it is billed now, at its last bill's utilisation. */
  site: UtilisationPoint;
  /** A new site has em's first rates at any utilisation. The curve shows the years after, so `site` may lie off it. */
  firstYear: boolean;
  year: YearScale;
  distributionOnly: boolean;
  estimated: boolean;
}

/** The site's own group with its counterpart, or else the em group for its voltage and power with the ordinary one. */
export function emPairOf(prepared: Prepared): EmPair | undefined {
  const { groups, group: own } = prepared;
  if (isHousehold(own) || isUnmetered(own)) return undefined;
  const pairs = groups.flatMap((em) => {
    const ordinary = groups.find(({ id }) => id === em.emOf);
    return ordinary && isComplete(em.rates) && isComplete(ordinary.rates) ? [{ ordinary, em }] : [];
  });
  return (
    pairs.find(({ ordinary, em }) => ordinary === own || em === own) ??
    pairs.find(({ ordinary }) => obstaclesFor(prepared, { group: ordinary }).length === 0)
  );
}

const MAX_TICKS = 6;

/** Yearly cost against utilisation, as consumption changes and the power stays. Nothing where there is no em group. */
export function utilisationCurve(prepared: Prepared, comparison: Comparison): UtilisationCurve | undefined {
  const groups = emPairOf(prepared);
  const rule = prepared.tariff.rules.em;
  const base = scalable(established(prepared));
  const baseUtilisation = utilisationsOf(base).findLast((value) => value.gt(0));
  if (!groups || !rule || !baseUtilisation) return undefined;

  const pair = [groups.ordinary, groups.em] as const;
  const distributionOnly = isDistributionOnly(prepared, comparison, pair);
  const baseKWh = yearlyKWhOf(base);
  const pointOf = ({ at, costs: [ordinary, em] }: Sample): UtilisationPoint => ({
    utilisation: baseUtilisation.times(at).toDecimalPlaces(6),
    yearlyKWh: baseKWh.times(at).round(),
    ordinary,
    em,
  });
  const today = samplerOf(pair, distributionOnly, () => prepared)(ONE);
  const utilisation = (utilisationsOf(established(prepared)).at(-1) ?? baseUtilisation).toDecimalPlaces(6);

  const threshold = new Decimal(rule.threshold);
  const steps = emStepFactors(base).flatMap(({ below, above }) => [below, above]);
  const top = Decimal.max(threshold.times('2.5'), utilisation.times('1.1'), '0.1');
  const ticks = ticksTo(top, MAX_TICKS).map((tick) => shortFactor(tick.div(baseUtilisation).toSignificantDigits(30)));
  const sampleAt = samplerOf(pair, distributionOnly, (factor) => withConsumption(base, factor));
  const samples = sampled([...ticks, ...steps], sampleAt);
  return {
    ...groups,
    emOpen: obstaclesFor(prepared, { group: groups.em }).length === 0,
    threshold,
    points: samples.map(pointOf),
    crossings: crossingsOf(pair, samples, sampleAt).map(({ atStep, cheaperAbove, ...sample }) => ({
      ...pointOf(sample),
      atStep,
      cheaperAbove,
    })),
    site: { ...pointOf(today), utilisation, yearlyKWh: yearlyKWhOf(prepared).round() },
    firstYear: isInFirstYear(prepared),
    year: yearScaleOf(prepared),
    distributionOnly,
    estimated: samples.some(({ estimated }) => estimated),
  };
}

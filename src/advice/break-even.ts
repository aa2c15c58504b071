/** The consumption, or the share of a cheap zone, at which two groups cost the same. */
import { Decimal, ONE, ZERO } from '../base/decimal';
import type { Prepared } from '../billing/prepare';
import type { Group } from '../tariff/group-schema';
import { isHousehold } from '../tariff/groups';
import { cheapZoneOf, zoneShareOf, type CheapZone } from './cheap-zone';
import { isDistributionOnly, type Comparison } from './compare';
import { emStepFactors, established, scalable, shortFactor, withConsumption } from './consumption';
import { crossingsOf, sampled, samplerOf, ticksTo, type Crossing, type Pair, type Sample } from './crossings';
import { todayKWOf } from './demand';
import { withMovedLoad } from './moved-load';
import { yearlyKWhOf, yearScaleOf, type YearScale } from './yearly';

/** Each point's `at` is in kWh a year, or in percent of all the energy. Straight lines join the points. */
export interface BreakEven {
  pair: Pair;
  points: Sample[];
  /** None where one group is never the dearer. */
  crossings: Crossing[];
  today: Sample;
  year: YearScale;
  distributionOnly: boolean;
}

const HOURS_A_YEAR = 8760;
const HOUSEHOLD_TOP_KWH = 50_000;
const HALVINGS = 8;
const CHART_TICKS = 8;

/** The most that the site could draw: its power all year round. */
function topKWhOf(prepared: Prepared): Decimal {
  const kW = isHousehold(prepared.group) ? undefined : todayKWOf(prepared);
  return Decimal.max(kW?.times(HOURS_A_YEAR) ?? HOUSEHOLD_TOP_KWH, yearlyKWhOf(prepared).times(2));
}

/** The power and the zones' shares stay. A new site is taken as it will be once it has a year behind it. */
export function consumptionBreakEven(prepared: Prepared, comparison: Comparison, pair: Pair): BreakEven {
  const distributionOnly = isDistributionOnly(prepared, comparison, pair);
  const base = scalable(established(prepared));
  const baseKWh = yearlyKWhOf(base);
  const sampleAt = samplerOf(pair, distributionOnly, (factor) => withConsumption(base, factor));
  const inKWh = <Point extends Sample>(point: Point): Point => ({ ...point, at: point.at.times(baseKWh).round() });
  const factorOf = (kWh: Decimal): Decimal => shortFactor(kWh.div(baseKWh));

  const steps = pair.some(({ emOf }) => emOf) ? emStepFactors(base).flatMap(({ below, above }) => [below, above]) : [];
  const ladder = Array.from({ length: HALVINGS + 1 }, (_, index) => factorOf(topKWhOf(prepared).div(2 ** index)));
  const crossings = crossingsOf(pair, sampled([ZERO, ...ladder, ...steps], sampleAt), sampleAt);

  const today = { ...samplerOf(pair, distributionOnly, () => prepared)(ONE), at: yearlyKWhOf(prepared).round() };
  const marked = Decimal.max(today.at, ...crossings.map(({ at }) => at.times(baseKWh)));
  const ticks = ticksTo(marked.isZero() ? topKWhOf(prepared) : marked.times('1.5'), CHART_TICKS).map(factorOf);
  const charted = [...ticks, ...steps.filter((step) => step.lt(ticks.at(-1) ?? 0)), ...crossings.map(({ at }) => at)];
  return {
    pair,
    points: sampled(charted, sampleAt).map(inKWh),
    crossings: crossings.map(inKWh),
    today,
    year: yearScaleOf(prepared),
    distributionOnly,
  };
}

export interface ZoneBreakEven extends BreakEven {
  /** The group whose cheapest zone's share is changed. */
  zonedGroup: Group;
  zone: string;
}

/** From emptying the zone, through today, to filling it. */
const MOVES = ['-1', '-0.75', '-0.5', '-0.25', '0', '0.25', '0.5', '0.75', '1'].map((share) => new Decimal(share));

function firstCheapZone(prepared: Prepared, pair: Pair, distributionOnly: boolean): [Group, CheapZone] | undefined {
  for (const group of pair) {
    const cheapZone = cheapZoneOf(prepared, group, distributionOnly);
    if (cheapZone) return [group, cheapZone];
  }
  return undefined;
}

/** The consumption stays. The zone is of the first of the pair that has zones; nothing if neither has, or with no energy. */
export function zoneBreakEven(prepared: Prepared, comparison: Comparison, pair: Pair): ZoneBreakEven | undefined {
  const distributionOnly = isDistributionOnly(prepared, comparison, pair);
  const found = firstCheapZone(prepared, pair, distributionOnly);
  if (!found || yearlyKWhOf(prepared).isZero()) return undefined;
  const [zonedGroup, cheapZone] = found;
  const siteAt = (share: Decimal): Prepared => withMovedLoad(prepared, { ...cheapZone, share });
  const sampleAt = samplerOf(pair, distributionOnly, siteAt);
  const inPercent = <Point extends Sample>(point: Point): Point => ({
    ...point,
    at: zoneShareOf(siteAt(point.at), cheapZone).times(100).toDecimalPlaces(2),
  });
  const samples = sampled(MOVES, sampleAt);
  return {
    pair,
    zonedGroup,
    zone: cheapZone.zone,
    points: samples.map(inPercent).filter(({ at }, index, points) => !points[index - 1]?.at.eq(at)),
    crossings: crossingsOf(pair, samples, sampleAt).map(inPercent),
    today: inPercent(sampleAt(ZERO)),
    year: yearScaleOf(prepared),
    distributionOnly,
  };
}

/** Two groups' yearly costs along one changing input, and where they cross. */
import { Decimal } from '../base/decimal';
import type { Prepared } from '../billing/prepare';
import { price } from '../billing/price-scenario';
import type { Group } from '../tariff/group-schema';
import { TIE_ZL } from './compare';
import { shortFactor } from './consumption';
import { perYear, yearScaleOf } from './yearly';

export type Pair = readonly [Group, Group];

export interface Sample {
  at: Decimal;
  /** Net złoty a year, in the order of the pair. */
  costs: readonly [Decimal, Decimal];
  estimated: boolean;
}

export interface Crossing extends Sample {
  /** The costs jump past each other here, and are never equal. */
  atStep: boolean;
  cheaperAbove: Group;
}

export type Sampler = (at: Decimal) => Sample;

export function samplerOf(pair: Pair, distributionOnly: boolean, siteAt: (at: Decimal) => Prepared): Sampler {
  return (at) => {
    const site = siteAt(at);
    const one = price(site, { group: pair[0], distributionOnly });
    const other = price(site, { group: pair[1], distributionOnly });
    const year = yearScaleOf(site);
    return {
      at,
      costs: [perYear(year, one.net), perYear(year, other.net)],
      estimated: one.estimated || other.estimated,
    };
  };
}

/** Each input once, in rising order. */
export function sampled(inputs: readonly Decimal[], sampleAt: Sampler): Sample[] {
  const distinct = [...new Map(inputs.map((at) => [at.toString(), at])).values()];
  return distinct.sort((one, other) => one.comparedTo(other)).map(sampleAt);
}

function gapOf({ costs }: Sample): Decimal {
  return costs[0].minus(costs[1]);
}

/** A year's lines, each rounded to the grosz, leave about this much between costs that are equal. */
const ROUNDING_ZL = '0.15';
const MAX_REFINEMENTS = 12;

function isStep(low: Sample, high: Sample): boolean {
  return high.at.minus(low.at).lt(high.at.abs().times('1e-9'));
}

/** Costs are straight lines nearly everywhere, so the first interpolation mostly hits. Halving deals with a bend. */
function refined(low: Sample, high: Sample, sampleAt: Sampler): Sample {
  for (let round = 0; round < MAX_REFINEMENTS; round++) {
    const share = round % 2 === 0 ? gapOf(low).div(gapOf(low).minus(gapOf(high))) : '0.5';
    const middle = sampleAt(shortFactor(low.at.plus(high.at.minus(low.at).times(share))));
    if (gapOf(middle).abs().lte(ROUNDING_ZL)) return middle;
    if (gapOf(middle).isNegative() === gapOf(low).isNegative()) low = middle;
    else high = middle;
  }
  return gapOf(low).abs().lt(gapOf(high).abs()) ? low : high;
}

/** Where the cheaper group changes. Groups that only ever tie do not cross. */
export function crossingsOf(pair: Pair, samples: readonly Sample[], sampleAt: Sampler): Crossing[] {
  const decided = samples.filter((sample) => gapOf(sample).abs().gte(TIE_ZL));
  return decided.flatMap((high, index) => {
    const low = decided[index - 1];
    if (!low || gapOf(low).isNegative() === gapOf(high).isNegative()) return [];
    const cheaperAbove = pair[gapOf(high).isNegative() ? 0 : 1];
    const tie = samples[samples.indexOf(low) + 1];
    if (tie && tie !== high) return [{ ...tie, atStep: false, cheaperAbove }];
    const atStep = isStep(low, high);
    return [{ ...(atStep ? low : refined(low, high, sampleAt)), atStep, cheaperAbove }];
  });
}

/** Round values from 0 that reach `top`, in no more than `count` steps of 1, 2 or 5 times a power of ten. */
export function ticksTo(top: Decimal, count: number): Decimal[] {
  const rough = top.div(count);
  const candidates = [1, 2, 5].map((digit) => new Decimal(`${digit}e${rough.e}`));
  const step = candidates.find((candidate) => candidate.gte(rough)) ?? new Decimal(`1e${rough.e + 1}`);
  return Array.from({ length: top.div(step).ceil().toNumber() + 1 }, (_, index) => step.times(index));
}

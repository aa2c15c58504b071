/** One site's distribution bills under two tariffs, charge by charge. */
import { optionalDecimal, sum, type Decimal } from '../base/decimal';
import { InputError, type Problem, type ProblemCode } from '../base/problem';
import { CHARGES, type Charge, type Priced } from '../billing/bill';
import { prepare, type Prepared } from '../billing/prepare';
import { price } from '../billing/price-scenario';
import { summedLines, type SummedLine } from '../billing/summed-lines';
import type { Totals } from '../billing/totals';
import { formatDay, parseDay, type Day } from '../calendar/day';
import { totalOf } from '../scenario/zoned';
import type { Scenario } from '../scenario/schema';
import { applicantOf } from '../scenario/site-facts';
import { obstaclesTo } from '../tariff/eligibility';
import type { Group } from '../tariff/group-schema';
import { groupsOf, isComplete, zoneTableOf } from '../tariff/groups';
import type { Special } from '../tariff/rules-schema';
import type { Tariff } from '../tariff/schema';
import { ownRatesDay, possibleTerm } from '../tariff/term';
import { withoutMissingCases } from './carried-cases';

export interface Side {
  tariff: Tariff;
  isOwn: boolean;
  area?: string;
  group: Group;
}

/** `own-dates`: bills outside a tariff's term get its own year's national rates. `same-dates`: only the tariffs differ. */
export type Footing = 'own-dates' | 'same-dates';

export interface PricedSide {
  /** Absent where there are problems. */
  priced?: Priced;
  problems: readonly Problem<ProblemCode>[];
  /** The day whose rates price every bill; absent where each has those of its own dates. */
  ratesAsOf?: string;
  /** The site's special cases that the tariff lacks, and that it is priced without. */
  dropped: (keyof Special)[];
}

/** The group most like the site's own: one that has rates, then its namesake, or else the most open and alike. */
export function counterpartOf({ site, group: own, tariff: from }: Prepared, tariff: Tariff, area?: string): Group {
  const applicant = applicantOf(site, [optionalDecimal(site.contractedKW) ?? []].flat(), own);
  const zoneCount = (within: Tariff, group: Group): number => zoneTableOf(within, group)?.zones.length ?? 1;
  const distance = (group: Group): number[] => [
    Number(!group.borrows && !isComplete(group.rates)),
    // A site that stays in a group not meant for it is still best set against that group's namesake.
    Number(
      group.id !== own.id ||
        group.criteria.audience !== own.criteria.audience ||
        group.criteria.voltage !== own.criteria.voltage,
    ),
    Number(obstaclesTo(group, applicant).includes('audience')),
    obstaclesTo(group, applicant).length,
    Number(group.criteria.audience !== own.criteria.audience),
    Math.abs(zoneCount(tariff, group) - zoneCount(from, own)),
  ];
  return groupsOf(tariff, area).reduce((best, group) => {
    const bestDistance = distance(best);
    const lead =
      distance(group)
        .map((part, index) => part - (bestDistance[index] ?? 0))
        .find(Boolean) ?? 0;
    return lead < 0 ? group : best;
  });
}

function ratesDayOf(prepared: Prepared, tariff: Tariff, footing: Footing, today: Day): string | undefined {
  const { ratesAsOf } = prepared.scenario;
  if (footing === 'same-dates' || tariff === prepared.tariff) return ratesAsOf;
  const term = possibleTerm(tariff.about);
  const days = ratesAsOf ? [parseDay(ratesAsOf)] : prepared.usages.flatMap(({ span }) => [span.from, span.to]);
  const isWithin = days.every((day) => day >= term.from && day <= term.to);
  return isWithin ? ratesAsOf : formatDay(ownRatesDay(tariff.about, today));
}

function carried(prepared: Prepared, { tariff, isOwn, area, group }: Side, scenario: Scenario): Prepared {
  const isHome = tariff === prepared.tariff;
  const readings = scenario.readings?.map(({ directLineKWh, ...reading }) => ({
    ...reading,
    ...(directLineKWh && { directLineKWh: isHome ? directLineKWh : totalOf(directLineKWh).toFixed() }),
  }));
  // Energy was typed by the zones of the site's own tariff, so that one's groups read it, under the other's rules.
  const reader = { ...prepared.tariff, about: tariff.about, rules: tariff.rules, special: tariff.special };
  const read = prepare({ ...scenario, readings, ownTariff: isOwn ? tariff : undefined }, reader, prepared.curve);
  return { ...read, tariff, groups: groupsOf(tariff, area), group };
}

export function priceSide(prepared: Prepared, side: Side, footing: Footing, today: Day): PricedSide {
  const ratesAsOf = ratesDayOf(prepared, side.tariff, footing, today);
  const { scenario, dropped } = withoutMissingCases(prepared.scenario, side.tariff);
  try {
    const priced = price(carried(prepared, side, { ...scenario, ratesAsOf }), { distributionOnly: true });
    return { priced, problems: [], ratesAsOf, dropped };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problems: error.problems, ratesAsOf, dropped };
  }
}

export interface ChargeSide {
  lines: SummedLine[];
  amount: Decimal;
}

/** Each difference is the second side less the first. */
export interface Differences extends Pick<Totals, 'net' | 'vat' | 'gross'> {
  /** Every charge that either side has, in the order of an invoice. */
  charges: { charge: Charge; sides: [ChargeSide, ChargeSide]; difference: Decimal }[];
}

export function differencesOf(first: Priced, second: Priced): Differences {
  const sideOf = (all: readonly SummedLine[], charge: Charge): ChargeSide => {
    const lines = all.filter(({ line }) => line.charge === charge);
    return { lines, amount: sum(lines.map(({ amount }) => amount)) };
  };
  const [firstLines, secondLines] = [summedLines(first.bills), summedLines(second.bills)];
  const charges = CHARGES.flatMap((charge): Differences['charges'] => {
    const [one, other] = [sideOf(firstLines, charge), sideOf(secondLines, charge)];
    const isCharged = one.lines.length + other.lines.length > 0;
    return isCharged ? [{ charge, sides: [one, other], difference: other.amount.minus(one.amount) }] : [];
  });
  return {
    charges,
    net: second.net.minus(first.net),
    vat: second.vat.minus(first.vat),
    gross: second.gross.minus(first.gross),
  };
}

import { decimal, ZERO, type Decimal } from '../../base/decimal';
import { inRange, type Range } from '../../base/range';
import type { Rate } from '../rate-schema';
import type { Tariff } from '../schema';

export const SELECTORS = [
  'zone',
  'utilisation',
  'season',
  'days',
  'tier',
  'phases',
  'cycle',
  'remoteReading',
  'annualKWh',
  'from',
  'to',
] as const;
export type Selector = (typeof SELECTORS)[number];

/** What a rate is for, without its figure. */
export type RateCase = Pick<Rate, 'charge' | Selector>;

export function caseOf(rate: RateCase, leftOut: readonly Selector[] = []): RateCase {
  const kept = SELECTORS.filter((name) => rate[name] !== undefined && !leftOut.includes(name));
  return { charge: rate.charge, ...Object.fromEntries(kept.map((name) => [name, rate[name]])) };
}

/** Equal for two rates of the same case. */
export function caseKey(rate: RateCase): string {
  const { annualKWh: range, remoteReading, ...rest } = caseOf(rate);
  return JSON.stringify([rest, !!remoteReading, range?.over, range?.from, range?.under, range?.upTo]);
}

/** A yearly consumption from each stretch that the ranges cut the numbers into. */
export function probesOf(ranges: readonly Range[]): Decimal[] {
  const bounds = ranges.flatMap((range) => Object.values(range).flatMap((bound) => (bound ? decimal(bound) : [])));
  return [ZERO, ...bounds.flatMap((bound) => [bound, bound.plus('1e-9')])];
}

export function monthsOfSeason({ seasons = {} }: Tariff, season: string): readonly number[] {
  return (Object.hasOwn(seasons, season) && seasons[season]) || [];
}

/** Whether some bill would find both rates applying to it. */
export function overlap(tariff: Tariff, one: RateCase, other: RateCase): boolean {
  const both = <Name extends Selector>(
    name: Name,
    meet: (mine: NonNullable<Rate[Name]>, theirs: NonNullable<Rate[Name]>) => boolean = Object.is,
  ): boolean => {
    const [mine, theirs] = [one[name], other[name]] as Rate[Name][];
    return mine == null || theirs == null || meet(mine, theirs);
  };
  const startsByEndOf = ({ from }: RateCase, { to }: RateCase): boolean => !from || !to || from <= to;
  return (
    one.charge === other.charge &&
    (['zone', 'utilisation', 'days', 'tier', 'phases', 'cycle'] as const).every((name) => both(name)) &&
    !one.remoteReading === !other.remoteReading &&
    startsByEndOf(one, other) &&
    startsByEndOf(other, one) &&
    both('season', (mine, theirs) =>
      monthsOfSeason(tariff, mine).some((month) => monthsOfSeason(tariff, theirs).includes(month)),
    ) &&
    both('annualKWh', (mine, theirs) =>
      probesOf([mine, theirs]).some((kWh) => inRange(kWh, mine) && inRange(kWh, theirs)),
    )
  );
}

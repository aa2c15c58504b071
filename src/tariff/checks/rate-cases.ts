import type { Range } from '../../base/range';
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

/** In plain numbers: each pair of a group's rates is compared, and decimals would make a large file take minutes. */
export function rangesMeet(one: Range, other: Range): boolean {
  const reaches = ({ over, from }: Range, { under, upTo }: Range): boolean => {
    const [start, end] = [Number(over ?? from ?? 0), Number(under ?? upTo ?? Infinity)];
    return over || under ? start < end : start <= end;
  };
  return reaches(one, other) && reaches(other, one);
}

export function monthsOfSeason({ seasons = {} }: Tariff, season: string): readonly number[] {
  return (Object.hasOwn(seasons, season) && seasons[season]) || [];
}

const CHOICES = ['zone', 'utilisation', 'days', 'tier', 'phases', 'cycle'] as const;

function startsByEndOf({ from }: RateCase, { to }: RateCase): boolean {
  return !from || !to || from <= to;
}

function seasonsMeet(tariff: Tariff, one: string, other: string): boolean {
  return monthsOfSeason(tariff, one).some((month) => monthsOfSeason(tariff, other).includes(month));
}

/** Whether some bill would find both rates applying to it. */
export function overlap(tariff: Tariff, one: RateCase, other: RateCase): boolean {
  return (
    one.charge === other.charge &&
    CHOICES.every((name) => !one[name] || !other[name] || one[name] === other[name]) &&
    !one.remoteReading === !other.remoteReading &&
    startsByEndOf(one, other) &&
    startsByEndOf(other, one) &&
    (!one.season || !other.season || seasonsMeet(tariff, one.season, other.season)) &&
    (!one.annualKWh || !other.annualKWh || rangesMeet(one.annualKWh, other.annualKWh))
  );
}

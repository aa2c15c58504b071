import data from '../../tariffs/national.json';
import { decimal } from '../base/decimal';
import { parseDay, type Day } from '../calendar/day';
import type { NationalOverride } from './national-schema';
import type { Remark } from './schema-parts';

export interface DatedEntry<Value> {
  from: string;
  /** Open-ended if absent. */
  to?: string;
  value: Value;
  /** A key of the file's `sources`, a reference to the law, or `OWN_SOURCE`. */
  source: string;
  /** No source that was opened confirms the value. */
  unconfirmed?: boolean;
}

/** The source of an entry that the user gave. */
export const OWN_SOURCE = 'own';

export type ClassPeriod = 'month' | 'ten-days' | 'day';

/** The dated national rates. Where entries overlap, the first one wins. */
export interface NationalRates {
  renewablesPerMWh: DatedEntry<string>[];
  cogenerationPerMWh: DatedEntry<string>[];
  capacityPerKWh: DatedEntry<string>[];
  capacityPerMonth: DatedEntry<string[]>[];
  quality: DatedEntry<{ perMWh: string; perKWh: string }>[];
  vatPercent: DatedEntry<string>[];
  excisePerMWh: DatedEntry<string>[];
  householdPriceCapPerMWh: DatedEntry<string>[];
  marketPerMWh: DatedEntry<string>[];
  capacityClassPeriod: DatedEntry<ClassPeriod>[];
}

/** The whole national file: its rates, and the rules that no user overrides. */
export const NATIONAL = data as Omit<typeof data, keyof NationalRates> & NationalRates;

export function nationalRatesWith(overrides: readonly NationalOverride[] = []): NationalRates {
  if (overrides.length === 0) return NATIONAL;
  const own = <Value>(valueOf: (override: NationalOverride) => Value | undefined): DatedEntry<Value>[] =>
    overrides.flatMap((override) => {
      const value = valueOf(override);
      const dates = { from: `${override.year}-01-01`, to: `${override.year}-12-31` };
      return value === undefined ? [] : [{ ...dates, value, source: OWN_SOURCE }];
    });
  const quality = own(({ qualityPerMWh: perMWh }) =>
    perMWh === undefined ? undefined : { perMWh, perKWh: decimal(perMWh).div(1000).toFixed(4) },
  );
  return {
    ...NATIONAL,
    renewablesPerMWh: [...own((year) => year.renewablesPerMWh), ...NATIONAL.renewablesPerMWh],
    cogenerationPerMWh: [...own((year) => year.cogenerationPerMWh), ...NATIONAL.cogenerationPerMWh],
    capacityPerKWh: [...own((year) => year.capacityPerKWh), ...NATIONAL.capacityPerKWh],
    capacityPerMonth: [...own((year) => year.capacityPerMonth), ...NATIONAL.capacityPerMonth],
    quality: [...quality, ...NATIONAL.quality],
    vatPercent: [...own((year) => year.vatPercent), ...NATIONAL.vatPercent],
    excisePerMWh: [...own((year) => year.excisePerMWh), ...NATIONAL.excisePerMWh],
  };
}

export interface Dates {
  from?: string;
  to?: string;
}

/** How many days lie between a day and the dates; 0 within them. */
export function daysAway({ from, to }: Dates, day: Day): number {
  return Math.max(0, from ? parseDay(from) - day : 0, to ? day - parseDay(to) : 0);
}

export function holdsOn(dates: Dates, day: Day): boolean {
  return daysAway(dates, day) === 0;
}

/** The entry in force on a day, or else the one closest to it. */
export function nearestEntry<Value>(table: readonly DatedEntry<Value>[], day: Day): DatedEntry<Value> {
  return table.reduce((best, entry) => (daysAway(entry, day) < daysAway(best, day) ? entry : best));
}

/** The days on which something that has these dates starts, or has just ended. */
export function changeDaysOf(dated: readonly Dates[]): Day[] {
  return dated.flatMap(({ from, to }) => [...(from ? [parseDay(from)] : []), ...(to ? [parseDay(to) + 1] : [])]);
}

export function sourceRemark(source: string): Remark {
  const named: Record<string, Remark> = NATIONAL.sources;
  return named[source] ?? { pl: source, en: source };
}

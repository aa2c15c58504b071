/** Between the fields of the national rates and the overrides that a scenario carries. */
import { national as BOUNDS } from '../../../../tariffs/bounds.json';
import { decimal } from '../../../base/decimal';
import { parseDocument } from '../../../base/parse-document';
import { InputError, type Problem, type ProblemCode } from '../../../base/problem';
import { inRange } from '../../../base/range';
import { dayOf } from '../../../calendar/day';
import { holdsOn, NATIONAL, nearestEntry, type DatedEntry, type NationalRates } from '../../../tariff/national-rates';
import { nationalOverrideSchema, type NationalOverride } from '../../../tariff/national-schema';
import { valueOf, type Entry } from '../../controls/entry';
import type { SavedSite } from '../../workspace/saved-site';

export type NationalRate = Exclude<keyof NationalOverride, 'year'>;

export interface NationalField {
  name: string;
  rate: NationalRate;
  unit: string;
  /** Of the monthly capacity charge, from the lowest. */
  bracket?: number;
}

/** One year's fields as they were typed, by name. */
export type NationalEntries = Partial<Record<string, Entry>>;

const plain = (rate: NationalRate, unit: string): NationalField => ({ name: rate, rate, unit });

export const NATIONAL_FIELDS: readonly NationalField[] = [
  plain('renewablesPerMWh', 'zł/MWh'),
  plain('cogenerationPerMWh', 'zł/MWh'),
  plain('capacityPerKWh', 'zł/kWh'),
  ...NATIONAL.capacity.brackets.map((_, bracket) => ({
    ...plain('capacityPerMonth', 'zł/month'),
    name: `capacityPerMonth${bracket}`,
    bracket,
  })),
  plain('qualityPerMWh', 'zł/MWh'),
  plain('excisePerMWh', 'zł/MWh'),
  plain('vatPercent', '%'),
];

export function historyOf({ rate, bracket = 0 }: NationalField, rates: NationalRates = NATIONAL): DatedEntry<string>[] {
  if (rate === 'qualityPerMWh') return rates.quality.map((entry) => ({ ...entry, value: entry.value.perMWh }));
  if (rate !== 'capacityPerMonth') return rates[rate];
  return rates[rate].map((entry) => ({ ...entry, value: entry.value[bracket] ?? '0' }));
}

/** What holds at the end of a year while the field is empty. `known` is false where that is another year's figure. */
export function bundledIn(year: number, field: NationalField): DatedEntry<string> & { known: boolean } {
  const lastDay = dayOf(year, 12, 31);
  const entry = nearestEntry(historyOf(field), lastDay);
  return { ...entry, known: holdsOn(entry, lastDay) };
}

export function lacksYear(year: number): boolean {
  return !NATIONAL.capacityPerKWh.some((entry) => holdsOn(entry, dayOf(year, 12, 31)));
}

/** What a scenario would say against this figure. */
export function problemOf({ rate }: NationalField, value: string): Problem<ProblemCode> | undefined {
  const input = rate === 'capacityPerMonth' ? NATIONAL.capacity.brackets.map(() => value) : value;
  try {
    parseDocument(nationalOverrideSchema.shape[rate], input, Infinity);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.problems[0];
  }
}

/** Set for a figure outside the usual range. `likely` is the one meant, if it was typed for a kWh in place of a MWh or the reverse. */
export function doubtOf({ rate, unit }: NationalField, value: string): { likely?: string } | undefined {
  const figure = decimal(value);
  if (figure.isZero() || inRange(figure, BOUNDS[rate])) return undefined;
  const scaled = unit === 'zł/MWh' ? figure.times(1000) : unit === 'zł/kWh' ? figure.div(1000) : figure;
  return inRange(scaled, BOUNDS[rate]) ? { likely: scaled.toFixed(Math.max(2, scaled.decimalPlaces())) } : {};
}

export function entriesOf({ nationalEntries, nationalRates }: SavedSite, year: number): NationalEntries {
  const override = nationalRates?.find((other) => other.year === year);
  const carried = NATIONAL_FIELDS.map(({ name, rate, bracket = 0 }) => [name, [override?.[rate]].flat()[bracket]]);
  return nationalEntries?.[year] ?? Object.fromEntries(carried);
}

function overrideOf(year: number, entries: NationalEntries): NationalOverride | undefined {
  const figureOf = (field: NationalField): string | undefined => {
    const value = valueOf(entries[field.name]);
    return value && !problemOf(field, value) ? value : undefined;
  };
  // A household's invoice prints only its own bracket, and a scenario takes all four.
  const brackets = (): string[] =>
    NATIONAL_FIELDS.filter(({ rate }) => rate === 'capacityPerMonth').map(
      (field) => figureOf(field) ?? bundledIn(year, field).value,
    );
  const rates = NATIONAL_FIELDS.filter(figureOf).map((field) => [
    field.rate,
    field.bracket === undefined ? figureOf(field) : brackets(),
  ]);
  return rates.length > 0 ? { year, ...Object.fromEntries(rates) } : undefined;
}

/** Keeps all that was typed, and applies what can be read. */
export function withEntries(site: SavedSite, year: number, entries: NationalEntries): SavedSite {
  const others = site.nationalRates?.filter((override) => override.year !== year) ?? [];
  const all = [...others, overrideOf(year, entries) ?? []].flat().sort((one, other) => one.year - other.year);
  return {
    ...site,
    nationalRates: all.length > 0 ? all : undefined,
    nationalEntries: { ...site.nationalEntries, [year]: entries },
  };
}

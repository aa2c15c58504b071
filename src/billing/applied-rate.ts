/** Finds the rate that applies to a slice of a bill, in the tariff or in the national table. */
import { ONE, type Decimal } from '../base/decimal';
import { refuse } from '../base/problem';
import { partsOf } from '../calendar/day';
import { holdsOn, nearestEntry, type DatedEntry } from '../tariff/national-rates';
import type { RatedCharge } from '../tariff/rate-schema';
import { selectRates, type KnownRate, type Selection } from '../tariff/rates';
import type { Remark } from '../tariff/schema-parts';
import type { BillStep, LineLabel, RateSource } from './bill';
import type { BillContext } from './context';
import { formula, printed, step, type Figure } from './line';
import type { Slice } from './slices';

export interface AppliedRate extends Pick<LineLabel, 'utilisation' | 'frozen' | 'capacityClass'> {
  figure: Figure;
  steps: readonly BillStep[];
  source?: RateSource;
  doubt?: Remark;
}

/** Rates are printed for a kWh or a MWh, and for a kW or a MW. */
export function isPerThousand(unit: string): boolean {
  return /\/M(W|var)/.test(unit);
}

export function inUnitOf(rate: Figure, { unit }: Figure): Decimal {
  if (isPerThousand(rate.unit) === isPerThousand(unit)) return rate.value;
  return isPerThousand(unit) ? rate.value.times(1000) : rate.value.div(1000);
}

export function selectionOf(context: BillContext, slice: Slice, more: Selection = {}): Selection {
  return {
    ratesDay: slice.ratesDay,
    seasonDay: slice.span.from,
    phases: context.site.phases ?? 3,
    utilisation: () => context.emRates().utilisation,
    annualKWh: () => context.pastYear().kWh,
    ...more,
  };
}

export function applied(context: BillContext, rate: KnownRate): AppliedRate {
  const { printedIn, variablePercent } = context.row;
  const result = printed(rate.value, rate.unit);
  const steps = rate.utilisation ? [...context.emRates().steps] : rate.annualKWh ? [context.pastYear().step] : [];
  const base =
    variablePercent && rate.charge === 'network-variable' && printedIn.rates[context.row.rates.indexOf(rate)];
  if (base && base.value) {
    steps.push(
      step('fire-service-rate', formula`${printed(variablePercent, '%')} × ${printed(base.value, base.unit)}`, result),
    );
  }
  const source = { clause: rate.clause ?? printedIn.ratesClause, page: rate.page ?? printedIn.ratesPage };
  return { figure: result, steps, source, doubt: rate.doubt, utilisation: rate.utilisation };
}

/** Nothing if the group has no such charge. A charge that it has, but not for this case or date, is refused. */
export function tariffRate(
  context: BillContext,
  charge: RatedCharge,
  slice: Slice,
  more?: Selection,
): AppliedRate | undefined {
  const { tariff, row, group } = context;
  const [rate] = selectRates(tariff, row.rates, charge, selectionOf(context, slice, more));
  if (rate) return applied(context, rate);
  if (row.rates.some((other) => other.charge === charge)) refuse('group-without-rates', 'group', { group: group.id });
  return undefined;
}

/** The earlier year's rate, where the freeze applies to the slice and that rate is the lower. */
export function frozenRate(
  context: BillContext,
  charge: RatedCharge,
  slice: Slice,
  current: AppliedRate,
  more?: Selection,
): AppliedRate | undefined {
  if (slice.frozenShare.isZero()) return undefined;
  const [rate] = selectRates(
    context.tariff,
    context.group.frozenRates ?? [],
    charge,
    selectionOf(context, slice, more),
  );
  const frozen = rate && applied(context, rate);
  return frozen && inUnitOf(frozen.figure, current.figure).lt(current.figure.value)
    ? { ...frozen, frozen: true }
    : undefined;
}

/** The entry for the slice's day, or the nearest one, with a notice. */
export function nationalEntry<Value>(
  context: BillContext,
  table: DatedEntry<Value>[],
  slice: Slice,
): DatedEntry<Value> {
  const entry = nearestEntry(table, slice.ratesDay);
  if (!holdsOn(entry, slice.ratesDay)) {
    context.note('national-rates-assumed', {
      year: partsOf(slice.ratesDay).year,
      usedYear: Number(entry.from.slice(0, 4)),
    });
  }
  return entry;
}

export function nationalRate(value: string, unit: string, source: string): AppliedRate {
  return { figure: printed(value, unit), steps: [], source: { national: source } };
}

/** The rate times a factor, unrounded. */
export function multiplied(rate: AppliedRate, factor: Figure, name: BillStep['name']): AppliedRate {
  const by = factor.unit === '%' ? factor.value.div(100) : factor.value;
  if (by.eq(ONE)) return rate;
  const result = { ...rate.figure, value: rate.figure.value.times(by) };
  return { ...rate, figure: result, steps: [...rate.steps, step(name, formula`${rate.figure} × ${factor}`, result)] };
}

import { rates as BOUNDS } from '../../../tariffs/bounds.json';
import { inRange } from '../../base/range';
import type { Group } from '../group-schema';
import type { Rate, RateUnit } from '../rate-schema';
import { fieldOf, type Finding, type RateAt } from './finding';
import { converted, kiloUnitOf, unitsFor } from './units';

type Figure = Pick<Rate, 'charge' | 'value' | 'unit'>;

function boundsOf({ charge, unit }: Figure): (typeof BOUNDS)[number] | undefined {
  return BOUNDS.find((bounds) => bounds.charge === charge && bounds.unit === kiloUnitOf(unit));
}

export function isPlausible(rate: Figure): boolean {
  const bounds = boundsOf(rate);
  if (!bounds || rate.value === null) return true;
  const value = converted(rate.value, rate.unit, kiloUnitOf(rate.unit));
  return value.isZero() ? !!bounds.mayBeZero : inRange(value, bounds);
}

/** The first of the units in which the figure, as it stands, would be a plausible one. */
export function likelyUnit(rate: Figure, units: readonly RateUnit[]): RateUnit | undefined {
  return units.find((unit) => isPlausible({ ...rate, unit }));
}

/** No `exception` excuses these: one that was recorded for a rounding would hide a slip of the unit. */
export function* plausibilityOf(group: Group, rate: Rate, at: RateAt): Generator<Finding> {
  const bounds = boundsOf(rate);
  const { value, unit } = rate;
  if (!bounds || value === null || isPlausible(rate)) return;
  const finding = { severity: 'warning', field: fieldOf(at, 'value') } as const;
  const alike = unitsFor(rate.charge, group).filter((other) => kiloUnitOf(other) === kiloUnitOf(unit));
  const likely = likelyUnit(rate, alike);
  if (likely) {
    const fix = { kind: 'set-unit', at, unit: likely } as const;
    yield { ...finding, code: 'thousand-off', values: { value, unit, likely }, fix };
  } else {
    const inUnit = (bound: string): string => converted(bound, kiloUnitOf(unit), unit).toFixed();
    const values = { value, unit, min: inUnit(bounds.from), max: inUnit(bounds.upTo) };
    yield { ...finding, code: 'implausible-rate', values };
  }
}

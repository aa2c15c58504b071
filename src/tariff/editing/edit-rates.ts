/** Changes to a tariff's rates. Each returns a new tariff, and shares with the old one whatever did not change. */
import { decimal } from '../../base/decimal';
import { printedFigure } from '../../base/range';
import type { Fix, RateAt } from '../checks/finding';
import { nationalQualityRates } from '../checks/national-quality';
import { printedPlaces } from '../checks/units';
import type { Group } from '../group-schema';
import type { Rate } from '../rate-schema';
import type { Tariff } from '../schema';
import { NO_CLAUSE } from '../schema-parts';

export function changeGroup(tariff: Tariff, groupIndex: number, change: (group: Group) => Group): Tariff {
  return { ...tariff, groups: tariff.groups.map((group, index) => (index === groupIndex ? change(group) : group)) };
}

export function changeRate(tariff: Tariff, at: RateAt, change: (rate: Rate) => Rate): Tariff {
  const { groupIndex, rateIndex, list = 'rates' } = at;
  return changeGroup(tariff, groupIndex, (group) => ({
    ...group,
    [list]: group[list]?.map((rate, index) => (index === rateIndex ? change(rate) : rate)),
  }));
}

/** After the last rate of its charge. */
export function addRate(tariff: Tariff, groupIndex: number, rate: Rate): Tariff {
  return changeGroup(tariff, groupIndex, (group) => {
    const after = group.rates.findLastIndex(({ charge }) => charge === rate.charge);
    return { ...group, rates: group.rates.toSpliced(after < 0 ? group.rates.length : after + 1, 0, rate) };
  });
}

export function removeRate(tariff: Tariff, { groupIndex, rateIndex, list = 'rates' }: RateAt): Tariff {
  return changeGroup(tariff, groupIndex, (group) => ({ ...group, [list]: group[list]?.toSpliced(rateIndex, 1) }));
}

export function isFigure(value: string): boolean {
  return printedFigure.safeParse(value).success;
}

/** With its trailing zeros, since the shares that other groups take of a rate are rounded to its places. */
export function asPrinted(value: string, unit: Rate['unit']): string {
  return isFigure(value) ? decimal(value).toFixed(printedPlaces(value, unit)) : value;
}

export function isSameFigure(one: string | null, other: string | null): boolean {
  return (
    one === other || (one !== null && other !== null && isFigure(one) && isFigure(other) && decimal(one).eq(other))
  );
}

/**
 * The rate with a figure that the user gave. What was said of the old figure goes with it.
 * A quality rate holds against the national one unless it is that rate, which then keeps its earlier steps.
 */
export function withFigure(tariff: Tariff, rate: Rate, value: string | null, unit = rate.unit): Rate {
  if (unit === rate.unit && isSameFigure(value, rate.value)) return rate;
  const { doubt, exception, overridesNational, ...rest } = rate;
  // A figure that replaces a printed one is no longer that of the source's clause and page.
  const isReplaced = rate.value !== null && !isSameFigure(value, rate.value);
  const kept = isReplaced ? { ...rest, clause: NO_CLAUSE } : rest;
  if (value === null) return { ...kept, value, unit };
  const isOwnQuality =
    rate.charge === 'quality' &&
    tariff.rules.qualityFollowsNational &&
    !isSameFigure(value, nationalQualityRates(tariff, unit).at(-1) ?? null);
  return { ...kept, value: asPrinted(value, unit), unit, ...(isOwnQuality && { overridesNational: true }) };
}

/** `value` is a decimal string, as `readTypedNumber` gives it, or `null` to empty the rate. */
export function setRate(tariff: Tariff, at: RateAt, value: string | null, unit?: Rate['unit']): Tariff {
  return changeRate(tariff, at, (rate) => withFigure(tariff, rate, value, unit));
}

export function applyFix(tariff: Tariff, fix: Fix): Tariff {
  switch (fix.kind) {
    case 'set-unit':
      // The figure is the one that was printed, so what was said of it still holds.
      return changeRate(tariff, fix.at, (rate) => {
        const { overridesNational, ...kept } = rate;
        return { ...kept, ...withFigure(tariff, rate, rate.value, fix.unit) };
      });
    case 'set-value':
      return setRate(tariff, fix.at, fix.value, fix.unit);
    case 'drop-exception':
      return changeRate(tariff, fix.at, ({ exception, ...rate }) => rate);
    case 'override-national':
      return changeRate(tariff, fix.at, (rate) => ({ ...rate, overridesNational: true }));
    case 'add-rate':
      return addRate(tariff, fix.groupIndex, fix.rate);
  }
}

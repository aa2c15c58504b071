import { decimal } from '../../base/decimal';
import { formatDay } from '../../calendar/day';
import { holdsOn, NATIONAL } from '../national-rates';
import type { Rate } from '../rate-schema';
import type { Tariff } from '../schema';
import { possibleTerm } from '../term';
import { fieldOf, type Finding, type RateAt } from './finding';

/** The national quality rates of the term, in the unit given, the latest last. None if it starts outside the table. */
export function nationalQualityRates({ about }: Tariff, unit: Rate['unit']): string[] {
  const { from, to } = possibleTerm(about);
  if (!NATIONAL.quality.some((entry) => holdsOn(entry, from))) return [];
  return NATIONAL.quality
    .filter((entry) => holdsOn(entry, from) || (entry.from > formatDay(from) && entry.from <= formatDay(to)))
    .map(({ value }) => (unit === 'zł/MWh' ? value.perMWh : value.perKWh));
}

/** A quality rate that the national one would replace from the first day, though they differ, is never used. */
export function* qualityFindings(tariff: Tariff, rate: Rate, at: RateAt): Generator<Finding> {
  const { charge, value, unit, overridesNational } = rate;
  if (charge !== 'quality' || !value || overridesNational || !tariff.rules.qualityFollowsNational) return;
  const national = nationalQualityRates(tariff, unit);
  const expected = national.at(-1);
  if (at.list === 'frozenRates' || !expected || national.some((figure) => decimal(figure).eq(value))) return;
  yield {
    code: 'quality-replaced',
    severity: 'warning',
    field: fieldOf(at, 'value'),
    values: { value, unit, expected },
    fix: { kind: 'override-national', at },
  };
}

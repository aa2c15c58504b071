import { decimal, settled, sum, toGrosz, type Decimal } from '../base/decimal';
import { memoByObject } from '../base/memo';
import { monthsOf } from '../billing/context';
import type { Prepared } from '../billing/prepare';
import { daysIn, yearEndingOn } from '../calendar/day';

/** How the bills' period relates to the year in which all advice is stated. */
export interface YearScale {
  months: Decimal;
  /** The bills cover more or less than a year, so that yearly figures are theirs × 12 ÷ `months`. */
  scaled: boolean;
}

const scaleOf = memoByObject((usages: Prepared['usages']): YearScale => {
  const months = settled(sum(usages.map(({ span, given }) => monthsOf(span, given.months).figure.value)));
  const days = usages.reduce((total, { span }) => total + daysIn(span), 0);
  // Two part months need not add up to a whole one, though their days make a year.
  const isYear = months.eq(12) || days === daysIn(yearEndingOn(usages.at(-1)?.span.to ?? 0));
  return { months: isYear ? decimal(12) : months, scaled: !isYear };
});

export function yearScaleOf({ usages }: Prepared): YearScale {
  return scaleOf(usages);
}

/** A quantity of the bills' period for a year, unrounded. */
export function overYear({ months, scaled }: YearScale, quantity: Decimal): Decimal {
  return scaled ? quantity.times(12).div(months) : quantity;
}

/** An amount of the bills' period in złoty a year. */
export function perYear(year: YearScale, amount: Decimal): Decimal {
  return toGrosz(overYear(year, amount));
}

export function yearlyKWhOf(prepared: Prepared): Decimal {
  return overYear(yearScaleOf(prepared), sum(prepared.usages.map((usage) => usage.kWh(usage.span))));
}

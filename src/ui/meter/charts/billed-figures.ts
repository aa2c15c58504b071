/** What the bills made of the meter's data: the hours charged as overruns, and the class of each working day. */
import { sum, type Decimal } from '../../../base/decimal';
import type { Bill } from '../../../billing/bill';
import type { Prepared } from '../../../billing/prepare';
import { parseDay, sharedDays, type Span } from '../../../calendar/day';
import type { Curve } from '../../../metering/curve';
import { classedDays, hourlyLoadOf, type ClassedDay } from '../../../metering/hourly-load';
import type { Peak } from '../../../metering/usage';
import { nearestEntry, type ClassPeriod } from '../../../tariff/national-rates';

export function billsIn(bills: readonly Bill[], span: Span): Bill[] {
  return bills.filter((bill) => sharedDays(bill.span, span) > 0);
}

export interface MonthOverruns {
  span: Span;
  /** In the order of time. */
  peaks: (Peak & { excessKW: Decimal })[];
  amount: Decimal;
}

export function overrunsOf(bills: readonly Bill[]): MonthOverruns[] {
  return bills.flatMap(({ span, lines, contractedKW }) => {
    const charged = lines.filter(({ charge }) => charge === 'overrun');
    // Where a rate changes within the month, each of its lines carries all of the month's hours.
    const peaks = (charged[0]?.peaks ?? [])
      .toSorted((one, other) => one.startMs - other.startMs)
      .map((peak) => ({ ...peak, excessKW: peak.kW.minus(contractedKW ?? 0) }));
    return peaks.length > 0 ? { span, peaks, amount: sum(charged.map(({ amount }) => amount)) } : [];
  });
}

export function overrunTotals(months: readonly MonthOverruns[]): { hours: number; amount: Decimal } {
  return { hours: months.flatMap(({ peaks }) => peaks).length, amount: sum(months.map(({ amount }) => amount)) };
}

/** The highest charged hour of each part that has one. */
export function highestPeaksIn(months: readonly MonthOverruns[], parts: readonly Span[]): (Peak & { part: Span })[] {
  const peaks = months.flatMap((month) => month.peaks).sort((one, other) => other.kW.comparedTo(one.kW));
  return parts.flatMap((part) => {
    const peak = peaks.find(({ day }) => day >= part.from && day <= part.to);
    return peak ? { ...peak, part } : [];
  });
}

export interface ClassedMonth {
  span: Span;
  period: ClassPeriod;
  /** Its working days on which any energy was drawn. */
  days: ClassedDay[];
}

/** Only for the bills whose capacity charge depends on a class. */
export function classedMonthsOf(
  { scenario, national }: Prepared,
  curve: Curve,
  bills: readonly Bill[],
): ClassedMonth[] {
  return bills
    .filter(({ lines }) => lines.some(({ capacityClass }) => capacityClass))
    .map(({ span }) => {
      const ratesDay = scenario.ratesAsOf ? parseDay(scenario.ratesAsOf) : span.from;
      const period = nearestEntry(national.capacityClassPeriod, ratesDay).value;
      const days = classedDays(hourlyLoadOf(curve), span, period).filter((day) => day.inHours + day.outside > 0);
      return { span, period, days };
    });
}

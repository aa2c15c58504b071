import { decimal, type Decimal } from '../base/decimal';
import { addMonths, daysIn, monthOf, type Span } from './day';

export interface MonthCount {
  whole: number;
  extraDays: number;
  /** The length of the calendar month in which the extra days start. */
  ofDays: number;
  value: Decimal;
}

/** Whole months counted from the first day, plus the remaining days as a part of the month in which they start. */
export function countMonths({ from, to }: Span): MonthCount {
  let whole = 0;
  while (addMonths(from, whole + 1) <= to + 1) whole++;
  const remainderFrom = addMonths(from, whole);
  const extraDays = to + 1 - remainderFrom;
  const ofDays = daysIn(monthOf(remainderFrom));
  return { whole, extraDays, ofDays, value: extraDays ? decimal(extraDays).div(ofDays).plus(whole) : decimal(whole) };
}

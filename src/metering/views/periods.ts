import { dayOf, daysIn, partsOf, splitByMonth, type Span } from '../../calendar/day';

/** A year, or a little more, can still be drawn day by day. */
const MAX_DRAWN_DAYS = 400;

export function isLong(span: Span): boolean {
  return daysIn(span) > MAX_DRAWN_DAYS;
}

export function calendarYearOf({ from }: Span): Span {
  const { year } = partsOf(from);
  return { from: dayOf(year, 1, 1), to: dayOf(year, 12, 31) };
}

export function splitByYear({ from, to }: Span): Span[] {
  const end = Math.min(to, calendarYearOf({ from, to }).to);
  return from > to ? [] : [{ from, to: end }, ...splitByYear({ from: end + 1, to })];
}

/** Its days, or its months if it is long. */
export function drawnPartsOf(span: Span): Span[] {
  if (isLong(span)) return splitByMonth(span);
  return Array.from({ length: daysIn(span) }, (_, offset) => ({ from: span.from + offset, to: span.from + offset }));
}

import { monthOf, type Span } from '../../calendar/day';
import type { Bill } from '../../billing/bill';
import type { Formats } from '../../text/formats';

/** A calendar month goes by its name, any other period by its dates. */
export function periodName(span: Span, formats: Formats): string {
  const month = monthOf(span.from);
  return month.from === span.from && month.to === span.to ? formats.month(span.from) : formats.span(span);
}

export function spanOfBills(bills: readonly Bill[]): Span {
  return { from: bills[0]?.span.from ?? 0, to: bills.at(-1)?.span.to ?? 0 };
}

import { percent, sum, toGrosz, type Decimal } from '../base/decimal';

export interface Totals {
  net: Decimal;
  vat: Decimal;
  gross: Decimal;
}

/** VAT is taken once, on the sum of the rounded lines. */
export function totalsOf(lines: readonly { amount: Decimal }[], vatPercent: string | Decimal): Totals {
  const net = sum(lines.map(({ amount }) => amount));
  const vat = toGrosz(net.times(percent(vatPercent)));
  return { net, vat, gross: net.plus(vat) };
}

export function sumOfTotals(parts: readonly Totals[]): Totals {
  const net = sum(parts.map((part) => part.net));
  const vat = sum(parts.map((part) => part.vat));
  return { net, vat, gross: net.plus(vat) };
}

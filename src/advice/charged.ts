import { sum, type Decimal } from '../base/decimal';
import type { Bill, Charge } from '../billing/bill';

export const REACTIVE_CHARGES: readonly Charge[] = ['reactive-inductive', 'reactive-capacitive'];

/** What the bills' lines of these charges come to. */
export function chargedFor(bills: readonly Bill[], ...charges: readonly Charge[]): Decimal {
  return sum(
    bills.flatMap(({ lines }) => lines.filter(({ charge }) => charges.includes(charge))).map(({ amount }) => amount),
  );
}

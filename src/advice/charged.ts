import { sum, type Decimal } from '../base/decimal';
import type { Bill, Charge, Priced } from '../billing/bill';
import { amountsByCharge } from '../billing/summed-lines';

export const REACTIVE_CHARGES: readonly Charge[] = ['reactive-inductive', 'reactive-capacitive'];

/** What the bills' lines of these charges come to. */
export function chargedFor(bills: readonly Bill[], ...charges: readonly Charge[]): Decimal {
  const amounts = amountsByCharge(bills);
  return sum(charges.flatMap((charge) => amounts.get(charge) ?? []));
}

export function paysForReactive({ bills }: Priced): boolean {
  return chargedFor(bills, ...REACTIVE_CHARGES).gt(0);
}

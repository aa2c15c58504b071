import type { Invoice } from '../../advice/invoice/check-invoice';
import { decimal, optionalDecimal, sum, type Decimal } from '../../base/decimal';
import { CHARGES, type Bill, type Charge } from '../../billing/bill';
import { formatDay } from '../../calendar/day';
import { valueOf, type Entry } from '../controls/entry';
import { changeSite } from '../workspace/workspace';

/** One invoice's net amounts: for each charge, one for each of its lines. */
export interface TypedInvoice {
  lines?: Partial<Record<Charge, readonly Entry[]>>;
  net?: Entry;
}

/** Both by `billKey`. */
export interface InvoiceEntries {
  chosen?: string;
  typed?: Record<string, TypedInvoice>;
}

/** Its first day, so that correcting the last one keeps the amounts that were typed. */
export function billKey({ span }: Bill): string {
  return formatDay(span.from);
}

export function chooseBill(chosen: string): void {
  changeSite((site) => ({ ...site, invoiceCheck: { ...site.invoiceCheck, chosen } }));
}

export function enterInvoice(bill: Bill, invoice: TypedInvoice, siteId?: string): void {
  const key = billKey(bill);
  changeSite(
    (site) => ({ ...site, invoiceCheck: { chosen: key, typed: { ...site.invoiceCheck?.typed, [key]: invoice } } }),
    siteId,
  );
}

/** Those of our bill, and those that the user added. */
export function chargesToCheck(bill: Bill, { lines = {} }: TypedInvoice): Charge[] {
  return CHARGES.filter((charge) => lines[charge] || bill.lines.some((line) => line.charge === charge));
}

/** One for each line of ours. An amount typed for a line that our bill has lost since is kept. */
export function entriesOf(bill: Bill, { lines = {} }: TypedInvoice, charge: Charge): Entry[] {
  const typed = lines[charge] ?? [];
  const ours = bill.lines.filter((line) => line.charge === charge).length;
  const length = Math.max(1, ours, typed.findLastIndex((entry) => entry !== '') + 1);
  return Array.from({ length }, (_, index) => typed[index] ?? '');
}

/** Nothing until each is typed, since a part of a charge would show as a difference. */
export function sumOfEntries(entries: readonly Entry[]): Decimal | undefined {
  const values = entries.flatMap((entry) => valueOf(entry) ?? []);
  return values.length === entries.length ? sum(values.map(decimal)) : undefined;
}

export function invoiceOf(bill: Bill, typed: TypedInvoice): Invoice {
  const amounts = CHARGES.flatMap((charge) => {
    const amount = sumOfEntries(entriesOf(bill, typed, charge));
    return amount ? [[charge, amount] as const] : [];
  });
  return { amounts: Object.fromEntries(amounts), net: optionalDecimal(valueOf(typed.net)) };
}

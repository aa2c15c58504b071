/** Sets the amounts of an invoice beside ours, and looks for the one change that explains each difference. */
import { sum, type Decimal } from '../../base/decimal';
import { refuse } from '../../base/problem';
import { CHARGES, type Bill, type Charge } from '../../billing/bill';
import type { Prepared } from '../../billing/prepare';
import { price } from '../../billing/price-scenario';
import { assumptionsOf, type Assumption, type CheckedBill } from './assumptions';
import { solvedPowers } from './solve-power';
import { amountsOf, endOf, variantsOf, type Amounts, type Explanation, type Variant } from './variants';

/** Net amounts, each the sum of its charge's lines. Whatever is left out is not checked. */
export interface Invoice {
  amounts: Partial<Amounts>;
  net?: Decimal;
}

/** From the most harmless. Only `unexplained` is a reason to suspect the operator. */
export const FINDINGS = [
  'equal',
  'rounding', // Within a grosz a line.
  'explained', // One change gives the invoice's amount: either side may be the one that has it wrong.
  'uncertain', // Our own figure rests on an assumption.
  'unexplained',
] as const;
export type Finding = (typeof FINDINGS)[number];

export interface Difference {
  ours: Decimal;
  theirs: Decimal;
  /** Positive where the invoice is higher. */
  difference: Decimal;
  finding: Finding;
  explanation?: Explanation;
  assumptions: Assumption[];
}

export interface InvoiceCheck {
  bill: Bill;
  /** In the order of an invoice. */
  rows: (Difference & { charge: Charge })[];
  /** `followsRows`: it differs by just what the rows do, and has the worst of their findings. */
  net?: Difference & { followsRows: boolean };
  /** The worst of all. */
  finding: Finding;
}

/** One typed amount, and how to read the same figure off a bill of ours. */
interface Entry {
  charges: readonly Charge[];
  theirs: Decimal;
  figureOf(amounts: Amounts): Decimal;
  agrees(amounts: Amounts): boolean;
}

function entryOf({ lines }: Bill, charges: readonly Charge[], theirs: Decimal): Entry {
  const figureOf = (amounts: Amounts): Decimal => sum(charges.map((charge) => amounts[charge]));
  const groszy = Math.max(1, lines.filter(({ charge }) => charges.includes(charge)).length);
  return { charges, theirs, figureOf, agrees: (amounts) => figureOf(amounts).minus(theirs).abs().lte(`${groszy}e-2`) };
}

function worstOf(differences: readonly Difference[]): Finding {
  return FINDINGS.findLast((finding) => differences.some((other) => other.finding === finding)) ?? 'equal';
}

/** Changes that spoil nothing which agrees now, those that explain most first. */
function likelyVariants(checked: CheckedBill, ours: Amounts, entries: readonly Entry[]): Variant[] {
  const differing = entries.filter((entry) => !entry.agrees(ours));
  if (differing.length === 0) return [];
  const powers = differing.flatMap(({ charges, figureOf, theirs }) => {
    // The fixed charge is so plainly kW × rate that a tenth of a kW is no coincidence there.
    const places = charges.length === 1 && charges[0] === 'network-fixed' ? 1 : 0;
    return solvedPowers(checked, { figureOf, theirs, places });
  });
  const explained = ({ amounts }: Variant): number => differing.filter((entry) => entry.agrees(amounts)).length;
  return [...variantsOf(checked, ours), ...powers]
    .filter(({ amounts }) => entries.every((entry) => differing.includes(entry) || entry.agrees(amounts)))
    .sort((one, other) => explained(other) - explained(one));
}

/** A tariff printed after a fee ended has no rate to reproduce it with: that it is charged at all is the finding. */
function endedFee(checked: CheckedBill, ours: Amounts, { charges, figureOf, theirs }: Entry): Explanation | undefined {
  const from = charges.length === 1 && charges[0] && endOf(checked, charges[0]);
  return from && figureOf(ours).isZero() && theirs.gt(0) ? { code: 'fee-ended', from } : undefined;
}

function differenceOf(checked: CheckedBill, ours: Amounts, variants: readonly Variant[], entry: Entry): Difference {
  const difference = entry.theirs.minus(entry.figureOf(ours));
  const assumptions = [...new Set(entry.charges.flatMap((charge) => assumptionsOf(checked, charge)))];
  const figures = { ours: entry.figureOf(ours), theirs: entry.theirs, difference, assumptions };
  if (entry.agrees(ours)) return { ...figures, finding: difference.isZero() ? 'equal' : 'rounding' };
  const explanation =
    variants.find(({ amounts }) => entry.agrees(amounts))?.explanation ?? endedFee(checked, ours, entry);
  if (explanation) return { ...figures, finding: 'explained', explanation };
  return { ...figures, finding: assumptions.length > 0 ? 'uncertain' : 'unexplained' };
}

function netOf(net: Difference, rows: readonly Difference[]): InvoiceCheck['net'] {
  const followsRows = !net.difference.isZero() && sum(rows.map(({ difference }) => difference)).eq(net.difference);
  return { ...net, followsRows, finding: followsRows ? worstOf(rows) : net.finding };
}

/** `billIndex` counts the scenario's bills in the order of their dates. */
export function checkInvoice(prepared: Prepared, billIndex: number, invoice: Invoice): InvoiceCheck {
  const bill = price(prepared).bills[billIndex];
  const usage = prepared.usages[billIndex];
  if (!bill || !usage) refuse('out-of-range', 'bill', { min: 1, max: prepared.usages.length });
  const checked = { prepared, bill, usage };
  const ours = amountsOf(bill);
  const typed = CHARGES.flatMap((charge) => {
    const theirs = invoice.amounts[charge];
    return theirs ? { charge, entry: entryOf(bill, [charge], theirs) } : [];
  });
  const total = invoice.net && entryOf(bill, CHARGES, invoice.net);
  const variants = likelyVariants(checked, ours, [...typed.map(({ entry }) => entry), ...(total ? [total] : [])]);
  const rows = typed.map(({ charge, entry }) => ({ charge, ...differenceOf(checked, ours, variants, entry) }));
  const net = total && netOf(differenceOf(checked, ours, variants, total), rows);
  return { bill, rows, net, finding: worstOf([...rows, ...(net ? [net] : [])]) };
}

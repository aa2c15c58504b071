import { sum, type Decimal } from '../base/decimal';
import type { Span } from '../calendar/day';
import { CHARGES, type Bill, type BillLine, type Charge, type Priced } from './bill';
import type { Figure } from './line';

/** The lines of several bills that have one charge, one label and one rate. */
export interface SummedLine {
  key: string;
  /** The first of them. Its `span` is that of them all, and is set only where it tells this rate from another. */
  line: BillLine;
  quantity: Figure;
  /** The sum of the rounded amounts, so it may differ from quantity × rate by a few grosze. */
  amount: Decimal;
  estimated: boolean;
  parts: { bill: Bill; line: BillLine }[];
}

function labelOf({ charge, zone, days, tier, capacityClass, utilisation, frozen, basis }: BillLine): string {
  return [charge, zone, days, tier, capacityClass, utilisation, frozen, basis].join('|');
}

/** The days that the parts cover, if those are an unbroken run. */
function runOf(parts: SummedLine['parts']): Span | undefined {
  const spans = parts.map(({ bill, line }) => line.span ?? bill.span);
  const isUnbroken = spans.every(({ from }, index) => index === 0 || from - 1 === spans[index - 1]?.to);
  return isUnbroken ? { from: spans[0]?.from ?? 0, to: spans.at(-1)?.to ?? 0 } : undefined;
}

/** In the order of an invoice. */
export function summedLines(bills: readonly Bill[]): SummedLine[] {
  const groups = new Map<string, SummedLine['parts']>();
  for (const bill of bills) {
    for (const line of bill.lines) {
      const key = `${labelOf(line)}|${line.rate.value.toFixed()}|${line.rate.unit}`;
      groups.set(key, [...(groups.get(key) ?? []), { bill, line }]);
    }
  }
  const summed = [...groups].map(([key, parts]): SummedLine => {
    const lines = parts.map(({ line }) => line) as [BillLine, ...BillLine[]];
    const hasSibling = [...groups.keys()].some((other) => other !== key && other.startsWith(`${labelOf(lines[0])}|`));
    return {
      key,
      line: bills.length > 1 ? { ...lines[0], span: hasSibling ? runOf(parts) : undefined } : lines[0],
      quantity: { ...lines[0].quantity, value: sum(lines.map(({ quantity }) => quantity.value)) },
      amount: sum(lines.map(({ amount }) => amount)),
      estimated: lines.some(({ estimated }) => estimated),
      parts,
    };
  });
  const classOf = ({ line }: SummedLine): string => line.capacityClass ?? '';
  return summed.sort(
    (one, other) =>
      CHARGES.indexOf(one.line.charge) - CHARGES.indexOf(other.line.charge) ||
      classOf(one).localeCompare(classOf(other)),
  );
}

/** The charges that cost anything, in the order of an invoice. */
export function amountsByCharge(bills: readonly Bill[]): Map<Charge, Decimal> {
  const lines = bills.flatMap((bill) => bill.lines);
  const totals = CHARGES.map(
    (charge) => [charge, sum(lines.filter((line) => line.charge === charge).map(({ amount }) => amount))] as const,
  );
  return new Map(totals.filter(([, amount]) => !amount.isZero()));
}

/** Nothing where no energy was used. */
export function netPerKWh({ net, kWh }: Pick<Priced, 'net' | 'kWh'>): Decimal | undefined {
  return kWh.isZero() ? undefined : net.div(kWh);
}

/**
 * The net total at every power of a stretch, from one calculation by the engine at its lowest. There each line that
 * depends on the power shows its own law: so much a kW, or so much for each kW by which a peak exceeds it.
 */
import { sum, toGrosz, ZERO, type Decimal } from '../base/decimal';
import { isPerThousand } from '../billing/applied-rate';
import type { Bill, BillLine, Priced } from '../billing/bill';
import type { Peak, Usage } from '../metering/usage';
import type { Stretch } from './power-steps';

/** A line's amount before it is rounded. */
type LineLaw = (kW: number) => Decimal;

export interface StretchCost extends Stretch {
  /** To the grosz, as the engine gives it. */
  netAt(kW: number): Decimal;
  /** The power with the lowest net total; of equal ones, the highest. */
  cheapestKW(): number;
}

/** The first whole number from `low` to `high` that passes a test which all after it pass too, or `high` + 1. */
function firstPassing(low: number, high: number, passes: (value: number) => boolean): number {
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle - 1;
    else low = middle + 1;
  }
  return low;
}

/** `peaksKW` come highest first. */
function excessLaw(perKW: Decimal, peaksKW: readonly Decimal[]): LineLaw {
  const ceilings = peaksKW.map((kW) => kW.ceil().toNumber());
  const totals = [ZERO];
  for (const kW of peaksKW) totals.push(kW.plus(totals.at(-1) ?? 0));
  return (kW) => {
    const count = firstPassing(0, ceilings.length - 1, (index) => (ceilings[index] as number) <= kW);
    return count === 0 ? ZERO : (totals[count] as Decimal).minus(count * kW).times(perKW);
  };
}

/** Where the rate changes within a bill, each of its overrun lines charges the peaks of its own days. */
function peaksOf(line: BillLine, { lines }: Bill): Peak[] {
  const covers = ({ span }: BillLine, { day }: Peak): boolean => !!span && day >= span.from && day <= span.to;
  const siblings = lines.filter((other) => other.charge === line.charge && other !== line);
  return (line.peaks ?? []).filter((peak) =>
    line.span ? covers(line, peak) : !siblings.some((other) => covers(other, peak)),
  );
}

function lawOf(line: BillLine, bill: Bill, { demand }: Usage, pricedKW: number): LineLaw | undefined {
  const { charge, quantity, rate } = line;
  if (quantity.value.isZero()) return undefined;
  if (charge === 'overrun' && demand?.kind === 'maximum') {
    return excessLaw(quantity.value.times(rate.value).div(demand.kW.minus(pricedKW)), [demand.kW]);
  }
  if (charge === 'overrun') {
    const peaksKW = peaksOf(line, bill).map(({ kW }) => kW);
    return excessLaw(isPerThousand(rate.unit) ? rate.value.div(1000) : rate.value, peaksKW);
  }
  if (!quantity.unit.endsWith('W·month')) return undefined;
  const perKW = quantity.value.times(rate.value).div(pricedKW);
  return (kW) => perKW.times(kW);
}

/** `priced` is the engine's result at `stretch.fromKW`. */
export function stretchCost(stretch: Stretch, priced: Priced, usages: readonly Usage[]): StretchCost {
  const { fromKW, toKW } = stretch;
  const laws = priced.bills.flatMap((bill, index) =>
    bill.lines.flatMap((line) => lawOf(line, bill, usages[index] as Usage, fromKW) ?? []),
  );
  const unrounded = (kW: number): Decimal => sum(laws.map((law) => law(kW)));
  const rounded = (kW: number): Decimal => sum(laws.map((law) => toGrosz(law(kW))));
  const rest = priced.net.minus(rounded(fromKW));
  return {
    ...stretch,
    netAt: (kW) => rest.plus(rounded(kW)),
    cheapestKW() {
      // Unrounded, the cost is convex, so halving finds its floor. Rounding moves each line by half a grosz at most,
      // so only a power within a grosz a line of that floor can win, and every such power is tried.
      const floorKW = firstPassing(fromKW, toKW - 1, (kW) => unrounded(kW + 1).gt(unrounded(kW)));
      const reach = unrounded(floorKW).plus(`${laws.length + 1}e-2`);
      const lowest = firstPassing(fromKW, floorKW, (kW) => unrounded(kW).lte(reach));
      const highest = firstPassing(floorKW, toKW, (kW) => unrounded(kW).gt(reach)) - 1;
      let best = { kW: highest, cost: rounded(highest) };
      for (let kW = highest - 1; kW >= lowest; kW--) {
        const cost = rounded(kW);
        if (cost.lt(best.cost)) best = { kW, cost };
      }
      return best.kW;
    },
  };
}

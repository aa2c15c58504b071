/** Finds the contracted power with which a figure of the bill would be the invoice's. */
import type { Decimal } from '../../base/decimal';
import { highestOf } from '../demand';
import type { CheckedBill } from './assumptions';
import { amountsWith, type Amounts, type Variant } from './variants';

export interface Target {
  figureOf(amounts: Amounts): Decimal;
  theirs: Decimal;
  /** Some power of many places fits any amount, so it is rounded to as many as a contract may have. */
  places: number;
}

const MAX_ROUNDS = 5;

/** The secant method, from two powers. */
function solvedFrom(
  checked: CheckedBill,
  { figureOf, theirs, places }: Target,
  startKW: Decimal,
  kW: Decimal,
): Variant[] {
  const start = amountsWith(checked, {}, { contractedKW: startKW });
  let before = start && { kW: startKW, figure: figureOf(start) };
  for (let round = 0; before && round < MAX_ROUNDS && kW.gt(0); round++) {
    const amounts = amountsWith(checked, {}, { contractedKW: kW });
    const slope = amounts && figureOf(amounts).minus(before.figure).div(kW.minus(before.kW));
    if (!slope || slope.isZero()) break;
    const next = kW.plus(theirs.minus(figureOf(amounts)).div(slope)).toDecimalPlaces(places);
    if (next.eq(kW)) return [{ explanation: { code: 'contracted-power', kW }, amounts }];
    before = { kW, figure: figureOf(amounts) };
    kW = next;
  }
  return [];
}

/** The cost falls with the power below the peak and rises above it, so each side is searched. The caller checks the fit. */
export function solvedPowers(checked: CheckedBill, target: Target): Variant[] {
  const { bill, usage } = checked;
  const todayKW = bill.contractedKW;
  if (!todayKW) return [];
  const peakKW = usage.demand && highestOf(usage.demand);
  const turnKW = peakKW?.gt(0) ? peakKW : todayKW;
  return [
    ...solvedFrom(checked, target, turnKW, turnKW.times('1.1')),
    ...solvedFrom(checked, target, turnKW, turnKW.times('0.9')),
  ];
}

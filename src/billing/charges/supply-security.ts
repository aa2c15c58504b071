import { decimal, Decimal } from '../../base/decimal';
import { daysIn } from '../../calendar/day';
import { multiplied } from '../applied-rate';
import type { BillLine } from '../bill';
import type { BillContext } from '../context';
import { figure, formula, printed, step } from '../line';
import { byDays, linesOf, partsAt } from '../lines';
import { monthlyQuantity } from './by-the-month';
import { fixedRate } from './network-fixed';

/** The contract's increase of the fixed charge, not owed for the hours in which the operator fell short. */
export function supplySecurity(context: BillContext): BillLine[] {
  const { site, tariff, usage, span, slices } = context;
  const { supplySecurityPercent: agreed } = site;
  const rule = tariff.special.supplySecurity;
  const whole = agreed !== undefined && rule && monthlyQuantity(context, 'network-fixed');
  if (!whole) return [];
  const hours = figure(24 * daysIn(span), 'hour');
  const lost = figure(Decimal.min(decimal(usage.given.securityLostHours ?? 0), hours.value), 'hour');
  const kept = figure(whole.figure.value.times(hours.value.minus(lost.value)).div(hours.value), whole.figure.unit);
  const lostSteps = lost.value.isZero()
    ? []
    : [step('security-lost', formula`${whole.figure} × (1 − ${lost} ÷ ${hours})`, kept)];
  const parts = slices.flatMap((slice) => {
    const rate = fixedRate(context, slice);
    return partsAt(
      slice,
      byDays(context, slice, kept.value),
      rate && multiplied(rate, printed(agreed, '%'), 'security-rate'),
    );
  });
  const steps = [...whole.steps, ...lostSteps];
  return linesOf(context, { charge: 'supply-security', unit: kept.unit, clause: rule.clause, steps }, parts);
}

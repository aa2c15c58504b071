import { decimal, Decimal } from '../../base/decimal';
import { daysIn } from '../../calendar/day';
import { multiplied, tariffRate } from '../applied-rate';
import type { BillLine } from '../bill';
import type { BillContext } from '../context';
import { figure, formula, printed, step } from '../line';
import { byDays, linesOf, partsAt } from '../lines';
import { monthlyQuantity } from './by-the-month';
import { fixedRate } from './network-fixed';
import { transitionSlices } from './transition';

/** The contract's increase of one charge, not owed for the hours in which the operator fell short. */
function increaseOf(
  context: BillContext,
  charge: 'network-fixed' | 'transition',
  agreed: string,
  clause: string,
): BillLine[] {
  const { usage, span } = context;
  const basis = charge === 'transition' ? charge : undefined;
  const slices = basis ? transitionSlices(context) : context.slices;
  const whole = slices.length > 0 && monthlyQuantity(context, charge);
  if (!whole) return [];
  const hours = figure(24 * daysIn(span), 'hour');
  const lost = figure(Decimal.min(decimal(usage.given.securityLostHours ?? 0), hours.value), 'hour');
  const kept = figure(whole.figure.value.times(hours.value.minus(lost.value)).div(hours.value), whole.figure.unit);
  const lostSteps = lost.value.isZero()
    ? []
    : [step('security-lost', formula`${whole.figure} × (1 − ${lost} ÷ ${hours})`, kept)];
  const parts = slices.flatMap((slice) => {
    const rate = basis ? tariffRate(context, basis, slice) : fixedRate(context, slice);
    return partsAt(
      slice,
      byDays(context, slice, kept.value),
      rate && multiplied(rate, printed(agreed, '%'), 'security-rate'),
    );
  });
  const steps = [...whole.steps, ...lostSteps];
  return linesOf(context, { charge: 'supply-security', unit: kept.unit, clause, steps, basis }, parts, kept.value);
}

export function supplySecurity(context: BillContext): BillLine[] {
  const { supplySecurityPercent: agreed, use } = context.site;
  const rule = context.tariff.special.supplySecurity;
  if (agreed === undefined || !rule) return [];
  const fixed = increaseOf(context, 'network-fixed', agreed, rule.clause);
  const paysTransition = rule.withTransition && use !== 'storage';
  return paysTransition ? [...fixed, ...increaseOf(context, 'transition', agreed, rule.clause)] : fixed;
}

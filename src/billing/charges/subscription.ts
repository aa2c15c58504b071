import { flatMap } from '../../base/flat-map';
import { monthOf, parseDay, type Span } from '../../calendar/day';
import { shareByDays } from '../../metering/typed-usage';
import { isUnmetered } from '../../tariff/groups';
import { holdsOn, NATIONAL } from '../../tariff/national-rates';
import type { Rate } from '../../tariff/rate-schema';
import { selectRates, type KnownRate } from '../../tariff/rates';
import { applied, multiplied, selectionOf, type AppliedRate } from '../applied-rate';
import type { BillLine } from '../bill';
import { monthsOf, type BillContext } from '../context';
import { figure, formula, printed, step } from '../line';
import { clauseOf, linesOf, partsAt } from '../lines';
import type { Slice } from '../slices';

/** The months in which a contract starts and ends are paid whole. */
function paidSpan({ span, site, usage }: BillContext): Span {
  if (usage.given.months !== undefined || (!site.supplyFrom && !site.supplyTo)) return span;
  const falls = (date: string | undefined, day: number): boolean => date !== undefined && parseDay(date) === day;
  return {
    from: falls(site.supplyFrom, span.from) ? monthOf(span.from).from : span.from,
    to: falls(site.supplyTo, span.to) ? monthOf(span.to).to : span.to,
  };
}

function cycleOf(context: BillContext, rates: readonly KnownRate[], halved: boolean): Rate['cycle'] {
  const { site, group } = context;
  const monthly = rates
    .map(({ cycle }) => cycle)
    .filter((cycle) => typeof cycle === 'number')
    .sort((one, other) => one - other);
  if (halved) return monthly.at(-1);
  const wanted = site.tenDayBilling ? 'ten-day' : (site.billingMonths ?? 1);
  const offered = rates.find(({ cycle }) => cycle === wanted || cycle === undefined);
  if (offered || rates.length === 0) return offered?.cycle;
  context.note('cycle-not-offered', { group: group.id, months: monthly[0] ?? 1 });
  return monthly[0] ?? rates[0]?.cycle;
}

function rateAmong(context: BillContext, printedRates: readonly Rate[], slice: Slice): AppliedRate | undefined {
  const { tariff, site, group } = context;
  // A group for prepaid meters has rates that already allow for them.
  const forPrepaid = group.criteria.requires?.some((conditions) => conditions.includes('prepaid'));
  const prepaid = site.prepaid && !forPrepaid ? tariff.special.prepaid : undefined;
  const rates = selectRates(tariff, printedRates, 'subscription', selectionOf(context, slice));
  const cycle = cycleOf(context, rates, prepaid !== undefined);
  const inCycle = rates.filter((rate) => rate.cycle === cycle);
  const rate =
    inCycle.find(({ remoteReading = false }) => remoteReading === (site.remoteReading ?? false)) ?? inCycle[0];
  const full = rate && applied(context, rate);
  return full && prepaid ? multiplied(full, printed(prepaid.percent, '%'), 'prepaid-rate') : full;
}

export function subscription(context: BillContext): BillLine[] {
  const { tariff, site, group, usage, span, slices, row } = context;
  if (isUnmetered(group)) return [];
  const paid = paidSpan(context);
  const months = monthsOf(paid, usage.given.months);
  const meters = site.meters ?? 1;
  const quantity = figure(months.figure.value.times(meters), 'month');
  const parts = flatMap(slices, (slice) => {
    if (holdsOn(NATIONAL.subscriptionEnded, slice.ratesDay) && !tariff.rules.beforeNationalCharges) {
      context.note('subscription-ended', { date: NATIONAL.subscriptionEnded.from });
      return [];
    }
    const from = slice.span.from === span.from ? paid.from : slice.span.from;
    const to = slice.span.to === span.to ? paid.to : slice.span.to;
    const rate = rateAmong(context, row.rates, slice);
    const earlier = slice.frozenShare.isZero() ? undefined : rateAmong(context, group.frozenRates ?? [], slice);
    const frozen = rate && earlier?.figure.value.lt(rate.figure.value) ? { ...earlier, frozen: true } : undefined;
    return partsAt(slice, shareByDays(quantity.value, { from, to }, paid), rate, frozen);
  });
  const meterSteps = meters > 1 ? [step('meter-months', formula`${months.figure} × ${figure(meters)}`, quantity)] : [];
  const clause = clauseOf(context, tariff.clauses.subscription, site.prepaid && tariff.special.prepaid?.clause);
  const steps = [...months.steps, ...meterSteps];
  return linesOf(context, { charge: 'subscription', unit: 'month', clause, steps }, parts, quantity.value);
}

import { decimal, sum, type Decimal } from '../base/decimal';
import { daysIn, parseDay, sharedDays, yearEndingOn, type Span } from '../calendar/day';
import type { Usage } from '../metering/usage';
import type { Site } from '../scenario/schema';
import type { BillStep } from './bill';
import { figure, formula, step } from './line';

/** The energy of the year that ends on a bill's last day. It chooses the em rates and the brackets. */
export interface PastYear {
  span: Span;
  kWh: Decimal;
  /** It was scaled up from a shorter time. */
  assumed: boolean;
  step: BillStep;
}

export function isNewSite({ supplyFrom }: Site, bill: Span): boolean {
  return supplyFrom !== undefined && parseDay(supplyFrom) > yearEndingOn(bill.to).from;
}

function energyOf(usage: Usage): Decimal {
  return usage.kWh(usage.span);
}

export function pastYearOf(site: Site, usages: readonly Usage[], bill: Span): PastYear {
  const span = yearEndingOn(bill.to);
  const known = (name: BillStep['name'], kWh: Decimal): PastYear => ({
    span,
    kWh,
    assumed: false,
    step: step(name, [], figure(kWh, 'kWh')),
  });
  if (isNewSite(site, bill)) {
    return known('past-year-new', sum(usages.filter((usage) => usage.span.to <= bill.to).map(energyOf)));
  }
  if (site.annualKWh !== undefined) return known('past-year-given', decimal(site.annualKWh));

  const within = usages.map((usage) => ({ usage, days: sharedDays(usage.span, span) })).filter(({ days }) => days > 0);
  if (within.reduce((total, { days }) => total + days, 0) === daysIn(span)) {
    const shares = within.map(({ usage, days }) => energyOf(usage).times(days).div(daysIn(usage.span)));
    return known('past-year-billed', sum(shares));
  }
  const all = figure(sum(usages.map(energyOf)), 'kWh');
  const billedDays = figure(
    usages.reduce((total, usage) => total + daysIn(usage.span), 0),
    'day',
  );
  const yearDays = figure(daysIn(span), 'day');
  const kWh = all.value.times(yearDays.value).div(billedDays.value);
  const working = formula`${all} ÷ ${billedDays} × ${yearDays}`;
  return { span, kWh, assumed: true, step: step('past-year-assumed', working, figure(kWh, 'kWh')) };
}

export interface Utilisation {
  value: Decimal;
  step: BillStep;
}

/** The year's contracted power is the mean by days. Days that no bill covers have `otherKW`, where that is known. */
export function utilisationOf(
  year: PastYear,
  powers: readonly { span: Span; kW: Decimal }[],
  otherKW: Decimal | undefined,
): Utilisation {
  const billed = powers.map(({ span, kW }) => ({ kW, days: sharedDays(span, year.span) }));
  const billedDays = billed.reduce((total, { days }) => total + days, 0);
  const spells = otherKW ? [...billed, { kW: otherKW, days: daysIn(year.span) - billedDays }] : billed;
  const [{ kW: firstKW } = { kW: decimal(0) }] = spells;
  const meanKW = spells.every(({ kW }) => kW.eq(firstKW))
    ? firstKW
    : sum(spells.map(({ kW, days }) => kW.times(days))).div(otherKW ? daysIn(year.span) : billedDays);
  const value = year.kWh.div(meanKW.times(24 * daysIn(year.span)));
  const working = formula`${figure(year.kWh, 'kWh')} ÷ (${figure(meanKW, 'kW')} × ${figure(daysIn(year.span), 'day')} × ${figure(24, 'hour')})`;
  return { value, step: step('utilisation', working, figure(value)) };
}

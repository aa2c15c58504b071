/** The bill as it would be with one thing different. */
import { decimal, ZERO, type Decimal } from '../../base/decimal';
import { InputError } from '../../base/problem';
import type { Range } from '../../base/range';
import { CHARGES, type Bill, type Charge } from '../../billing/bill';
import type { Prepared } from '../../billing/prepare';
import { obstaclesFor, price, type Choice } from '../../billing/price-scenario';
import { slicesOf } from '../../billing/slices';
import { amountsByCharge } from '../../billing/summed-lines';
import { daysIn, formatDay, parseDay, yearEndingOn } from '../../calendar/day';
import type { Site } from '../../scenario/schema';
import { NATIONAL } from '../../tariff/national-rates';
import { CAPACITY_CLASSES, type CapacityClass } from '../../tariff/national-schema';
import type { Rate } from '../../tariff/rate-schema';
import type { CheckedBill } from './assumptions';

/** One change with which our figure would be the invoice's. */
export type Explanation =
  | { code: 'capacity-class'; capacityClass: CapacityClass }
  | { code: 'em-rate'; utilisation: 'low' | 'high' }
  | { code: 'contracted-power'; kW: Decimal }
  | { code: 'reduced-power'; percent: string }
  | { code: 'bracket'; annualKWh: Range }
  | { code: 'phases'; phases: 1 | 3 }
  | { code: 'billing-cycle'; cycle: NonNullable<Rate['cycle']> }
  | { code: 'remote-reading'; remoteReading: boolean }
  | { code: 'earlier-rate'; until: string } // The rate that held until that day, such as last year's.
  | { code: 'fee-ended'; from: string } // Not charged from that day on.
  | { code: 'group'; group: string }
  | { code: 'with-vat'; percent: Decimal }; // The gross amount was typed for the net one.

export type Amounts = Record<Charge, Decimal>;

export interface Variant {
  explanation: Explanation;
  amounts: Amounts;
}

export function amountsOf(bill: Bill): Amounts {
  const amounts = amountsByCharge([bill]);
  return Object.fromEntries(CHARGES.map((charge) => [charge, amounts.get(charge) ?? ZERO])) as Amounts;
}

/** Nothing where the tariff cannot price the site that way. */
export function amountsWith(
  { prepared, usage }: CheckedBill,
  changed: Partial<Prepared>,
  choice?: Choice,
): Amounts | undefined {
  try {
    const { bills } = price({ ...prepared, ...changed }, choice);
    return amountsOf(bills[prepared.usages.indexOf(usage)] as Bill);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

type Setting = [Explanation, Site];

function emSettings({ prepared, bill }: CheckedBill): Setting[] {
  const threshold = prepared.tariff.rules.em?.threshold;
  const billed = bill.lines.find((line) => line.utilisation)?.utilisation;
  if (!threshold || !billed || !bill.contractedKW) return [];
  const utilisation = billed === 'low' ? 'high' : 'low';
  const atThreshold = bill.contractedKW.times(threshold).times(24 * daysIn(yearEndingOn(bill.span.to)));
  // Far enough from the threshold to pass it also where earlier bills had other powers.
  const annualKWh = atThreshold.times(utilisation === 'low' ? '0.5' : '2').toFixed();
  return [
    [
      { code: 'em-rate', utilisation },
      { annualKWh, supplyFrom: undefined },
    ],
  ];
}

function bracketSettings({ bill }: CheckedBill): Setting[] {
  const hasBracket = bill.lines.some(
    ({ steps, utilisation }) => !utilisation && steps.some(({ name }) => name.startsWith('past-year')),
  );
  const brackets: Range[] = hasBracket ? NATIONAL.capacity.brackets : [];
  return brackets.map((range) => [
    { code: 'bracket', annualKWh: range },
    {
      annualKWh:
        range.from ??
        decimal(range.over ?? 0)
          .plus(1)
          .toFixed(),
      supplyFrom: undefined,
    },
  ]);
}

function settingsOf(checked: CheckedBill): Setting[] {
  const { site, tariff, groups } = checked.prepared;
  const cycles = new Set(groups.flatMap(({ rates }) => rates.flatMap(({ cycle }) => cycle ?? [])));
  const phases = site.phases === 1 ? 3 : 1;
  const remoteReading = !site.remoteReading;
  const reduced = site.powerReduced ? undefined : tariff.special.reducedPower;
  return [
    ...CAPACITY_CLASSES.map((capacityClass): Setting => [{ code: 'capacity-class', capacityClass }, { capacityClass }]),
    ...emSettings(checked),
    ...bracketSettings(checked),
    [{ code: 'phases', phases }, { phases }],
    ...[...cycles].map((cycle): Setting => [
      { code: 'billing-cycle', cycle },
      cycle === 'ten-day' ? { tenDayBilling: true } : { billingMonths: cycle, tenDayBilling: false },
    ]),
    [{ code: 'remote-reading', remoteReading }, { remoteReading }],
    ...(reduced
      ? [[{ code: 'reduced-power', percent: reduced.percent }, { powerReduced: true }] satisfies Setting]
      : []),
  ];
}

const ENDED: Partial<Record<Charge, { from: string }>> = {
  transition: NATIONAL.transitionEnded,
  subscription: NATIONAL.subscriptionEnded,
};

/** The day from which a charge is no longer due, if that lies before the bill's end. */
export function endOf({ bill, prepared }: CheckedBill, charge: Charge): string | undefined {
  const from = ENDED[charge]?.from;
  return from && parseDay(from) <= bill.span.to && !prepared.tariff.rules.beforeNationalCharges ? from : undefined;
}

/** Each charge alone at each of its rates since the year before, the latest first: an operator may forget just one. */
function earlierRates(checked: CheckedBill, ours: Amounts): Variant[] {
  const { prepared, bill } = checked;
  const since = { from: yearEndingOn(bill.span.from - 1).from, to: bill.span.to };
  const dated = prepared.group.rates.filter(({ season }) => !season);
  const lastDays = slicesOf(since, dated, prepared.national).map(({ span }) => formatDay(span.to));
  let later = ours;
  return lastDays
    .slice(0, -1)
    .toReversed()
    .flatMap((until) => {
      const earlier = amountsWith(checked, { scenario: { ...prepared.scenario, ratesAsOf: until } }) ?? later;
      const changed = CHARGES.filter((charge) => !earlier[charge].eq(later[charge]));
      later = earlier;
      return changed.map((charge): Variant => {
        const ended = endOf(checked, charge);
        const explanation: Explanation = ended ? { code: 'fee-ended', from: ended } : { code: 'earlier-rate', until };
        return { explanation, amounts: { ...ours, [charge]: earlier[charge] } };
      });
    });
}

function otherGroups(checked: CheckedBill): Variant[] {
  const { prepared } = checked;
  return prepared.groups.flatMap((group) => {
    const isNear = obstaclesFor(prepared, { group }).every((obstacle) => obstacle === 'power');
    const amounts = isNear && group !== prepared.group && amountsWith(checked, {}, { group });
    return amounts ? { explanation: { code: 'group', group: group.id }, amounts } : [];
  });
}

/** The likelier first. The contracted power is not among them, since it has to be solved for. */
export function variantsOf(checked: CheckedBill, ours: Amounts): Variant[] {
  const { site } = checked.prepared;
  const percent = checked.bill.vatRate.value;
  const gross = CHARGES.map((charge) => [charge, ours[charge].times(percent.plus(100)).div(100)]);
  return [
    ...settingsOf(checked).flatMap(([explanation, setting]) => {
      const amounts = amountsWith(checked, { site: { ...site, ...setting } });
      return amounts ? { explanation, amounts } : [];
    }),
    ...earlierRates(checked, ours),
    { explanation: { code: 'with-vat', percent }, amounts: Object.fromEntries(gross) as Amounts },
    ...otherGroups(checked),
  ];
}

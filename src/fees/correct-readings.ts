/** What the meter should have shown, by each of the ways that the tariffs allow. */
import { ONE, percent, type Decimal } from '../base/decimal';
import { refuse } from '../base/problem';
import { figure, formula, printed, step, type Formula } from '../billing/line';
import { daysIn } from '../calendar/day';
import { spanOfReading } from '../metering/typed-usage';
import { totalOf } from '../scenario/zoned';
import type { Reading, Zoned } from '../scenario/schema';
import type { FeeStep, FeeStepName } from './fee-line';
import type { RequestFor } from './request';

type Request = RequestFor<'correction'>;
export type Reference = NonNullable<Request['reference']>;

export interface CorrectReading {
  reading: Reading;
  /** How its energy came about. */
  steps: FeeStep[];
}

/** Unrounded: `settled` takes the noise of the division out of the amount. */
function scaled(value: string, factor: Decimal): string {
  return factor.times(value).toFixed();
}

function scaledZones(kWh: Zoned, factor: Decimal): Zoned {
  if (typeof kWh === 'string') return scaled(kWh, factor);
  return Object.fromEntries(Object.entries(kWh).map(([zone, part]) => [zone, scaled(part, factor)]));
}

function invoicedKWh({ kWh = '0' }: Reading): Decimal {
  return totalOf(kWh);
}

/** Parts of the energy, such as the capacity hours', keep their share. With no energy there was none to keep. */
function withEnergy(invoiced: Reading, kWh: Zoned, name: FeeStepName, working: Formula): CorrectReading {
  const before = invoicedKWh(invoiced);
  const total = totalOf(kWh);
  const share = (part: string | undefined): string | undefined =>
    part === undefined || before.isZero() ? undefined : scaled(part, total.div(before));
  const parts = { capacityHoursKWh: share(invoiced.capacityHoursKWh), controlledKWh: share(invoiced.controlledKWh) };
  return { reading: { ...invoiced, kWh, ...parts }, steps: [step(name, working, figure(total, 'kWh'))] };
}

export function asGiven(invoiced: readonly Reading[], correct: readonly Reading[]): CorrectReading[] {
  if (correct.length !== invoiced.length) refuse('other-periods', 'correctReadings');
  return invoiced.map((reading, index) => {
    const given = correct[index];
    if (given?.from !== reading.from || given.to !== reading.to) refuse('other-periods', `correctReadings[${index}]`);
    return { reading: { ...reading, ...given }, steps: [] };
  });
}

export function withoutError(invoiced: Reading, errorPercent: string): CorrectReading {
  const shown = ONE.plus(percent(errorPercent));
  const factor = ONE.div(shown);
  const { kWh = '0', maxDemandKW } = invoiced;
  return withEnergy(
    { ...invoiced, maxDemandKW: maxDemandKW && scaled(maxDemandKW, factor) },
    scaledZones(kWh, factor),
    'error-removed',
    formula`${figure(invoicedKWh(invoiced), 'kWh')} ÷ ${figure(shown)}`,
  );
}

/** The reference period's mean day, for each of the invoice's days. */
export function fromReference(invoiced: Reading, reference: Reference): CorrectReading {
  const { kWh, seasonPercent } = reference;
  const days = figure(daysIn(spanOfReading(invoiced)), 'day');
  const referenceDays = figure(daysIn(spanOfReading(reference)), 'day');
  const factor = days.value.times(percent(seasonPercent ?? '100')).div(referenceDays.value);
  const mean = formula`${figure(totalOf(kWh), 'kWh')} ÷ ${referenceDays} × ${days}`;
  const working = seasonPercent === undefined ? mean : formula`${mean} × ${printed(seasonPercent, '%')}`;
  return withEnergy(invoiced, scaledZones(kWh, factor), 'reference-energy', working);
}

/** The invoice's total, shared among the zones as the reference period's was. */
export function inReferenceZones(invoiced: Reading, { kWh }: Reference): CorrectReading {
  if (typeof kWh === 'string') refuse('wrong-type', 'reference.kWh', { expected: 'object' });
  const whole = figure(totalOf(kWh), 'kWh');
  if (whole.value.isZero()) refuse('not-positive', 'reference.kWh');
  const total = figure(invoicedKWh(invoiced), 'kWh');
  const factor = figure(total.value.div(whole.value));
  return {
    reading: { ...invoiced, kWh: scaledZones(kWh, factor.value) },
    steps: [step('zone-share', formula`${total} ÷ ${whole}`, factor)],
  };
}

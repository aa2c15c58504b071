import { dayOf, formatDay } from '../../calendar/day';
import type { Curve } from '../../metering/curve';
import { readScenario } from '../../scenario/read-scenario';
import { BUNDLED, loadBundledTariff } from '../../tariff/catalogue';
import type { Charge, Priced } from '../bill';
import { prepare, type Prepared } from '../prepare';
import { price } from '../price-scenario';

export const TARIFFS = await Promise.all(BUNDLED.map(({ id }) => loadBundledTariff(id)));

/** A scenario as a file has it, with the meter's curve beside it if it has one. */
export interface Input {
  curve?: Curve;
  [field: string]: unknown;
}

/** `esv8('C11', { contractedKW: 12 }, month('2025-06', { kWh: 240 }))` is a whole scenario. */
export function under(tariff: string, area?: string) {
  return (group: string, site: object, ...readings: object[]): Input => ({
    version: 1,
    tariff,
    area,
    group,
    site,
    readings,
  });
}

export const blonie = under('blonie-pass-2025');
export const esv8 = under('esv8-2025');
export const skawina = under('boryszew-2023', 'skawina');
export const sochaczew = under('boryszew-2023', 'sochaczew');
export const legionowo = under('legionowo-2023');
export const zut = under('zut-zagorz-2006');
export const pge = under('pge-2026');
export const enea = under('enea-2026');
export const energa = under('energa-2026');
export const tauron = under('tauron-2026');
export const stoen = under('stoen-2026');

export function period(from: string, to: string, reading: object = {}): object {
  return { from, to, kWh: 1000, ...reading };
}

/** Calendar months from `first`, such as "2025-06". */
export function months(first: string, count: number, reading: object | ((index: number) => object)): object[] {
  const [year = 0, number = 0] = first.split('-').map(Number);
  return Array.from({ length: count }, (_, index) => ({
    from: formatDay(dayOf(year, number + index, 1)),
    to: formatDay(dayOf(year, number + index + 1, 0)),
    ...(typeof reading === 'function' ? reading(index) : reading),
  }));
}

/** Like a `period`, it has 1000 kWh unless the reading says otherwise. */
export function month(name: string, reading: object = {}): object {
  return months(name, 1, { kWh: 1000, ...reading })[0]!;
}

export function prepared({ curve, ...input }: Input): Prepared {
  const scenario = readScenario(input);
  return prepare(scenario, scenario.ownTariff ?? TARIFFS.find(({ about }) => about.id === scenario.tariff)!, curve);
}

export function priced(input: Input): Priced {
  return price(prepared(input));
}

/** One charge's lines in all the bills, as "250 × 15.79 = 3947.50". A quantity is shown to four places. */
export function linesOf(input: Input, charge: Charge): string[] {
  return priced(input)
    .bills.flatMap(({ lines }) => lines.filter((line) => line.charge === charge))
    .map(({ quantity, rate, amount }) => `${quantity.value.toDecimalPlaces(4)} × ${rate.value} = ${amount.toFixed(2)}`);
}

/** The charges that the bills have, each once. */
export function chargesOf(input: Input): Charge[] {
  return [...new Set(priced(input).bills.flatMap(({ lines }) => lines.map(({ charge }) => charge)))];
}

export function noticesOf(input: Input): string[] {
  return priced(input).notices.map(({ code }) => code);
}

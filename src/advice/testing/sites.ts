import { prepare, type Prepared } from '../../billing/prepare';
import { dayOf, formatDay, parseDay } from '../../calendar/day';
import { warsawHourOf, warsawMidnightMs } from '../../calendar/warsaw-time';
import { MILLI_WH_PER_KWH, type Curve } from '../../metering/curve';
import { readScenario, tariffOf } from '../../scenario/read-scenario';
import { compare, type Comparison } from '../compare';

export const BLONIE = 'blonie-pass-2025';
export const ESV8 = 'esv8-2025';
export const PGE = 'pge-2026';
export const ENEA = 'enea-2026';

export async function siteOf(scenario: object, curve?: Curve): Promise<Prepared> {
  const read = readScenario({ version: 1, ...scenario });
  return prepare(read, await tariffOf(read), curve);
}

export async function compared(scenario: object, curve?: Curve): Promise<[Prepared, Comparison]> {
  const prepared = await siteOf(scenario, curve);
  return [prepared, compare(prepared)];
}

/** Calendar months from `first`, such as "2025-06". */
export function months(first: string, count: number, reading: object | ((index: number) => object)): object[] {
  const [year = 0, month = 0] = first.split('-').map(Number);
  return Array.from({ length: count }, (_, index) => ({
    from: formatDay(dayOf(year, month + index, 1)),
    to: formatDay(dayOf(year, month + index + 1, 0)),
    ...(typeof reading === 'function' ? reading(index) : reading),
  }));
}

export function curveOf(
  from: string,
  days: number,
  kWAt: (at: { hour: number; index: number }) => number,
  stepMinutes: 15 | 60 = 15,
): Curve {
  const startMs = warsawMidnightMs(parseDay(from));
  const stepMs = stepMinutes * 60_000;
  const length = (warsawMidnightMs(parseDay(from) + days) - startMs) / stepMs;
  const milliWhAt = (_: unknown, index: number): number =>
    Math.round((kWAt({ hour: warsawHourOf(startMs + index * stepMs), index }) * MILLI_WH_PER_KWH * stepMinutes) / 60);
  return { startMs, stepMinutes, import: Float64Array.from({ length }, milliWhAt) };
}

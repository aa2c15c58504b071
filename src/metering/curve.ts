import { Decimal } from '../base/decimal';
import type { Span } from '../calendar/day';
import { warsawDayOf, warsawMidnightMs } from '../calendar/warsaw-time';

export const SERIES = ['import', 'export', 'inductive', 'capacitive'] as const;
export type Series = (typeof SERIES)[number];

export const DAILY_STEP = 1440;
export type StepMinutes = 15 | 60 | typeof DAILY_STEP;

/**
 * A meter's record. Each value is one interval's energy in whole milliwatt-hours (millivar-hours for reactive
 * energy), which add up exactly; NaN is a gap. All series have the same length. A curve is never changed in
 * place, since what is derived from it is cached by its identity. It is plain data: workers and storage can clone it.
 */
export interface Curve {
  /** The first interval's start. With a daily step it is a Warsaw midnight, and each value is one Warsaw day. */
  startMs: number;
  stepMinutes: StepMinutes;
  import: Float64Array;
  export?: Float64Array;
  inductive?: Float64Array;
  capacitive?: Float64Array;
  /** The file had only the operator's hourly balance, so `import` and `export` are already netted. */
  balanced?: boolean;
  /** How many import intervals were filled in from like days, not measured. */
  filledIntervals?: number;
  /** Generated from a load shape: no meter recorded it. */
  madeUp?: boolean;
}

export const MILLI_WH_PER_KWH = 1_000_000;

export function toKWh(milliWh: number): Decimal {
  return new Decimal(`${milliWh}e-6`);
}

export function intervalStartMs({ startMs, stepMinutes }: Curve, index: number): number {
  return stepMinutes === DAILY_STEP
    ? warsawMidnightMs(warsawDayOf(startMs) + index)
    : startMs + index * stepMinutes * 60_000;
}

/** The Warsaw days that the curve touches. */
export function spanOf(curve: Curve): Span {
  return { from: warsawDayOf(curve.startMs), to: warsawDayOf(intervalStartMs(curve, curve.import.length - 1)) };
}

/** The gaps in the import series, between its first and last value. */
export function missingIntervals({ import: values }: Curve): number {
  let missing = 0;
  let openGap = -Infinity;
  for (let index = 0; index < values.length; index++) {
    if (Number.isNaN(values[index])) openGap++;
    else {
      missing += Math.max(0, openGap);
      openGap = 0;
    }
  }
  return missing;
}

import { formatDay, parseDay } from '../../calendar/day';
import { warsawDayOf, warsawHourOf, warsawMidnightMs } from '../../calendar/warsaw-time';
import { MILLI_WH_PER_KWH, type Curve } from '../../metering/curve';

/** An interval's start on a wall clock in Warsaw. */
export interface Moment {
  date: string;
  hour: number;
  minute: number;
  index: number;
}

/** Whole Warsaw days of import, from the mean power of each interval. NaN is a gap. */
export function curveOf(from: string, days: number, kWAt: (at: Moment) => number, stepMinutes: 15 | 60 = 15): Curve {
  const startMs = warsawMidnightMs(parseDay(from));
  const stepMs = stepMinutes * 60_000;
  const length = (warsawMidnightMs(parseDay(from) + days) - startMs) / stepMs;
  const milliWhAt = (_: unknown, index: number): number => {
    const ms = startMs + index * stepMs;
    const moment = { date: formatDay(warsawDayOf(ms)), hour: warsawHourOf(ms), minute: (ms / 60_000) % 60, index };
    return Math.round((kWAt(moment) * MILLI_WH_PER_KWH * stepMinutes) / 60);
  };
  return { startMs, stepMinutes, import: Float64Array.from({ length }, milliWhAt) };
}

export function dailyCurveOf(from: string, kWhByDay: number[]): Curve {
  const values = Float64Array.from(kWhByDay, (kWh) => kWh * MILLI_WH_PER_KWH);
  return { startMs: warsawMidnightMs(parseDay(from)), stepMinutes: 1440, import: values };
}

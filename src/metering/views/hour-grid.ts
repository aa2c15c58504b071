/** The import by day and by hour of the wall clock. Powers are floats here: they only colour and place marks. */
import { memoByObject } from '../../base/memo';
import type { Day, Span } from '../../calendar/day';
import { MILLI_WH_PER_KWH, spanOf, type Curve } from '../curve';
import { indexOfDay } from '../curve-summary';
import { hoursOfDay } from '../hours';

/** An hour's mean kW; `gap` if any of it is missing; nothing outside the data, or where the clock skipped it. */
export type HourCell = number | 'gap' | undefined;

export interface GridDay {
  day: Day;
  /** From 00:00. The repeated autumn hour has the mean of both. */
  hours: readonly HourCell[];
}

const wholeGridOf = memoByObject((curve: Curve): GridDay[] => {
  const { from, to } = spanOf(curve);
  const perHour = 60 / curve.stepMinutes;
  const first = curve.import.findIndex((value) => !Number.isNaN(value));
  const last = curve.import.findLastIndex((value) => !Number.isNaN(value));
  const days: GridDay[] = [];
  for (let day = from; day <= to; day++) {
    const sums = new Float64Array(24);
    const counts = new Uint8Array(24);
    let index = indexOfDay(curve, day);
    for (const hour of hoursOfDay(day).localHours) {
      for (const end = index + perHour; index < end; index++) {
        if (index < first || index > last) continue;
        sums[hour] = (sums[hour] as number) + (curve.import[index] ?? NaN);
        counts[hour] = (counts[hour] as number) + 1;
      }
    }
    const hours = [...sums].map((sum, hour): HourCell => {
      const count = counts[hour] as number;
      return count === 0 ? undefined : Number.isNaN(sum) ? 'gap' : (sum * perHour) / count / MILLI_WH_PER_KWH;
    });
    days.push({ day, hours });
  }
  return days;
});

/** For a curve of hours or quarter-hours. */
export function hourGridOf(curve: Curve, { from, to }: Span): GridDay[] {
  return wholeGridOf(curve).filter(({ day }) => day >= from && day <= to);
}

function knownKW(cells: readonly HourCell[]): number[] {
  return cells.filter((cell) => typeof cell === 'number');
}

/** Each hour's mean over the days that have it. */
export function meanByHour(days: readonly GridDay[]): HourCell[] {
  return Array.from({ length: 24 }, (_, hour) => {
    const cells = days.map(({ hours }) => hours[hour]);
    const known = knownKW(cells);
    if (known.length === 0) return cells.find((cell) => cell === 'gap');
    return known.reduce((total, kW) => total + kW) / known.length;
  });
}

/** The first of the highest hours; nothing if no energy was drawn. */
export function busiestHour(hours: readonly HourCell[]): { hour: number; kW: number } | undefined {
  const kW = Math.max(0, ...knownKW(hours));
  return kW > 0 ? { hour: hours.indexOf(kW), kW } : undefined;
}

const MAX_BANDS = 7;
/** So that one spike does not wash all the other hours out. */
const SCALED_SHARE = 0.99;

export interface Scale {
  /** Band `n` starts at `n × stepKW`, and the last has no end. */
  stepKW: number;
  bands: number;
}

/** Round steps, no more than `maxBands` of them, that reach a power. */
export function scaleUpTo(topKW: number, maxBands: number): Scale {
  const exponent = Math.floor(Math.log10(topKW / maxBands));
  const roundSteps = [1, 1.5, 2, 3, 5, 10].map((digits) => Number(`${digits}e${exponent}`));
  const stepKW = roundSteps.find((step) => step * maxBands >= topKW) ?? topKW;
  return { stepKW, bands: Math.min(maxBands, Math.ceil(topKW / stepKW)) };
}

export function scaleOf(days: readonly GridDay[]): Scale {
  const drawn: number[] = [];
  for (const { hours } of days) drawn.push(...knownKW(hours).filter((kW) => kW > 0));
  const topKW = new Float64Array(drawn).sort()[Math.floor(drawn.length * SCALED_SHARE)] ?? 1;
  return scaleUpTo(topKW, MAX_BANDS);
}

export function bandOf(kW: number, { stepKW, bands }: Scale): number {
  // 0.6 ÷ 0.2 is a hair under 3 as a float.
  return Math.min(bands - 1, Math.floor(kW / stepKW + 1e-9));
}

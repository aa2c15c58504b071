import type { Day } from '../calendar/day';
import { dayKindOf } from '../calendar/holidays';
import { warsawDayOf } from '../calendar/warsaw-time';
import { DAILY_STEP, intervalStartMs, SERIES, spanOf, type Curve } from './curve';
import { indexOfDay } from './curve-summary';
import { hoursOfDay } from './hours';

const LIKE_DAYS = 4;

/** A day with import figures, and the index of its interval at each time of the wall clock. */
interface KnownDay {
  day: Day;
  indexByTime: Map<number, number>;
}

/** The quarter-hour or hour of the wall clock at which each of a day's intervals starts. */
function timesOf({ stepMinutes }: Curve, day: Day): number[] {
  if (stepMinutes === DAILY_STEP) return [0];
  const perHour = 60 / stepMinutes;
  return hoursOfDay(day).localHours.flatMap((hour) =>
    Array.from({ length: perHour }, (_, part) => hour * perHour + part),
  );
}

function knownDaysOf(curve: Curve): KnownDay[] {
  const { from, to } = spanOf(curve);
  const days: KnownDay[] = [];
  for (let day = from; day <= to; day++) {
    const first = indexOfDay(curve, day);
    const known = timesOf(curve, day)
      .map((time, offset) => [time, first + offset] as const)
      .filter(([, index]) => !Number.isNaN(curve.import[index] ?? NaN));
    if (known.length > 0) days.push({ day, indexByTime: new Map(known) });
  }
  return days;
}

/** The intervals at the same time on the nearest days of the same kind, or of any kind if there are none. */
function donorsAt(time: number, candidates: readonly (readonly KnownDay[])[]): number[] {
  const donors: number[] = [];
  for (const days of candidates) {
    for (const { indexByTime } of days) {
      const index = indexByTime.get(time);
      if (index !== undefined && donors.push(index) === LIKE_DAYS) break;
    }
    if (donors.length > 0) break;
  }
  return donors;
}

function meanAt(values: Float64Array, indexes: readonly number[]): number {
  const known = indexes.map((index) => values[index] as number).filter((value) => !Number.isNaN(value));
  return Math.round(known.reduce((total, value) => total + value, 0) / known.length);
}

/**
 * Fills each gap in the import with the mean of like days, and the other series where they have the same gap.
 * A mean is never above its days' own figures, so no new peak is made up.
 */
export function fillGaps(curve: Curve): Curve {
  const first = curve.import.findIndex((value) => !Number.isNaN(value));
  const last = curve.import.findLastIndex((value) => !Number.isNaN(value));
  if (!curve.import.subarray(first, last + 1).some(Number.isNaN)) return curve;

  const known = knownDaysOf(curve);
  const series = SERIES.flatMap((name) =>
    curve[name] ? { name, measured: curve[name], filled: curve[name].slice() } : [],
  );
  let filledIntervals = curve.filledIntervals ?? 0;
  let before = first;
  let current: { day: Day; times: number[]; candidates: KnownDay[][] } | undefined;
  for (let index = first; index < last; index++) {
    if (!Number.isNaN(curve.import[index])) {
      before = index;
      continue;
    }
    const day = warsawDayOf(intervalStartMs(curve, index));
    if (current?.day !== day) {
      const nearest = known.toSorted((one, other) => Math.abs(one.day - day) - Math.abs(other.day - day));
      const alike = nearest.filter((other) => dayKindOf(other.day) === dayKindOf(day));
      current = { day, times: timesOf(curve, day), candidates: [alike, nearest] };
    }
    const donors = donorsAt(current.times[index - indexOfDay(curve, day)] as number, current.candidates);
    for (const { measured, filled } of series) {
      // With no other day to go by, the last figure before the gap is all there is.
      if (Number.isNaN(measured[index])) filled[index] = meanAt(measured, donors.length > 0 ? donors : [before]);
    }
    filledIntervals++;
  }
  return { ...curve, ...Object.fromEntries(series.map(({ name, filled }) => [name, filled])), filledIntervals };
}

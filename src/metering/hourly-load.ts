import { memoByObject, memoByValue } from '../base/memo';
import { HOUR_MS, type Day, type Span } from '../calendar/day';
import { dayKindOf } from '../calendar/holidays';
import { warsawMidnightMs } from '../calendar/warsaw-time';
import type { LoadShape } from '../scenario/schema';
import { capacityClassOf, classWindowOf, IS_CAPACITY_HOUR } from './capacity-hours';
import { DAILY_STEP, spanOf, type Curve } from './curve';
import { hoursOfDay } from './hours';
import { weightOf } from './load-shapes';
import type { ClassPeriod } from '../tariff/national-rates';
import type { CapacityClass } from '../tariff/national-schema';

/** A curve reduced to the clock hours of whole Warsaw days. Energies are whole milliwatt-hours; a gap is 0. */
export interface HourlyLoad {
  span: Span;
  startMs: number;
  drawn: Float64Array;
  returned?: Float64Array;
  inductive?: Float64Array;
  capacitive?: Float64Array;
  /** Each hour's highest mean power, in milliwatts. Absent where the hours come from a load shape. */
  peaks?: Float64Array;
  /** 1 for each hour of which the meter recorded any import. */
  recorded: Uint8Array;
}

export function hourIndexOf({ startMs }: HourlyLoad, day: Day): number {
  return (hoursOfDay(day).startMs - startMs) / HOUR_MS;
}

export function sumOver(load: HourlyLoad, values: Float64Array | Uint8Array, { from, to }: Span): number {
  let total = 0;
  const end = Math.min(values.length, hourIndexOf(load, to + 1));
  for (let hour = Math.max(0, hourIndexOf(load, from)); hour < end; hour++) total += values[hour] as number;
  return total;
}

function frameOf(curve: Curve): { span: Span; startMs: number; length: number } {
  const span = spanOf(curve);
  const startMs = warsawMidnightMs(span.from);
  return { span, startMs, length: (warsawMidnightMs(span.to + 1) - startMs) / HOUR_MS };
}

/** For a curve of hours or quarter-hours. */
export const hourlyLoadOf = memoByObject((curve: Curve): HourlyLoad => {
  const { span, startMs, length } = frameOf(curve);
  const perHour = 60 / curve.stepMinutes;
  const lead = (curve.startMs - startMs) / (curve.stepMinutes * 60_000);
  const peaks = new Float64Array(length);
  const recorded = new Uint8Array(length);
  const byHour = (values: Float64Array, isImport = false): Float64Array => {
    const hours = new Float64Array(length);
    for (let index = 0; index < values.length; index++) {
      const value = values[index] as number;
      if (Number.isNaN(value)) continue;
      const hour = Math.floor((index + lead) / perHour);
      hours[hour] = (hours[hour] as number) + value;
      if (!isImport) continue;
      recorded[hour] = 1;
      if (value * perHour > (peaks[hour] as number)) peaks[hour] = value * perHour;
    }
    return hours;
  };
  return {
    span,
    startMs,
    peaks,
    recorded,
    drawn: byHour(curve.import, true),
    returned: curve.export && byHour(curve.export),
    inductive: curve.inductive && byHour(curve.inductive),
    capacitive: curve.capacitive && byHour(curve.capacitive),
  };
});

/** For a daily curve: each day's energy is spread over its hours by the shape. */
function shapedLoadOf(curve: Curve, shape: LoadShape): HourlyLoad {
  const { span, startMs, length } = frameOf(curve);
  const recorded = new Uint8Array(length);
  const byHour = (values: Float64Array): Float64Array => {
    const hours = new Float64Array(length);
    values.forEach((value, offset) => {
      if (Number.isNaN(value)) return;
      const { localHours, startMs: dayStartMs } = hoursOfDay(span.from + offset);
      const first = (dayStartMs - startMs) / HOUR_MS;
      const weights = localHours.map((hour) => weightOf(shape, dayKindOf(span.from + offset), hour));
      let weightLeft = weights.reduce((total, weight) => total + weight);
      let left = value;
      weights.forEach((weight, index) => {
        const share = Math.round(left * (weight / weightLeft));
        hours[first + index] = share;
        left -= share;
        weightLeft -= weight;
      });
      if (values === curve.import) recorded.fill(1, first, first + weights.length);
    });
    return hours;
  };
  return {
    span,
    startMs,
    recorded,
    drawn: byHour(curve.import),
    returned: curve.export && byHour(curve.export),
    inductive: curve.inductive && byHour(curve.inductive),
    capacitive: curve.capacitive && byHour(curve.capacitive),
  };
}

const shapedLoads = memoByObject((curve: Curve) => memoByObject((shape: LoadShape) => shapedLoadOf(curve, shape)));

export function loadOf(curve: Curve, shape: LoadShape): HourlyLoad {
  return curve.stepMinutes === DAILY_STEP ? shapedLoads(curve)(shape) : hourlyLoadOf(curve);
}

/** A prosumer's billed energy: each hour's import less its export, and never below 0. */
export const nettedOf = memoByObject(({ drawn, returned }: HourlyLoad): Float64Array =>
  returned ? drawn.map((value, hour) => Math.max(0, value - (returned[hour] as number))) : drawn,
);

export interface CapacityDay {
  day: Day;
  /** Milliwatt-hours drawn in the capacity hours, and in the others. */
  inHours: number;
  outside: number;
}

const workingDaysOf = memoByObject((load: HourlyLoad): CapacityDay[] => {
  const days: CapacityDay[] = [];
  for (let day = load.span.from; day <= load.span.to; day++) {
    if (dayKindOf(day) !== 'working') continue;
    // The clock changes on Sundays, so a working day has its 24 hours in order.
    const first = hourIndexOf(load, day);
    let inHours = 0;
    let outside = 0;
    for (let hour = 0; hour < 24; hour++) {
      if (IS_CAPACITY_HOUR[hour]) inHours += load.drawn[first + hour] as number;
      else outside += load.drawn[first + hour] as number;
    }
    days.push({ day, inHours, outside });
  }
  return days;
});

export interface ClassedDay extends CapacityDay {
  capacityClass: CapacityClass;
}

function classedDaysOf(load: HourlyLoad, period: ClassPeriod): ClassedDay[] {
  const windows = new Map<Day, { inHours: number; outside: number }>();
  const days = workingDaysOf(load).map((entry) => {
    const start = classWindowOf(entry.day, period).from;
    const totals = windows.get(start) ?? { inHours: 0, outside: 0 };
    totals.inHours += entry.inHours;
    totals.outside += entry.outside;
    windows.set(start, totals);
    return { entry, totals };
  });
  return days.map(({ entry: { day, inHours, outside }, totals }) => ({
    day,
    inHours,
    outside,
    capacityClass: capacityClassOf(totals.inHours, totals.outside),
  }));
}

const allClassedDays = memoByObject((load: HourlyLoad) =>
  memoByValue((period: ClassPeriod) => classedDaysOf(load, period)),
);

/** The working days of a span, each with the class of the month, the ten days or the day that it belongs to. */
export function classedDays(load: HourlyLoad, { from, to }: Span, period: ClassPeriod): ClassedDay[] {
  return allClassedDays(load)(period).filter(({ day }) => day >= from && day <= to);
}

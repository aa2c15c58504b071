import { formatDay, splitByMonth, type Span } from '../calendar/day';
import { warsawDayOf, warsawMidnightMs } from '../calendar/warsaw-time';
import { DAILY_STEP, intervalStartMs, SERIES, spanOf, toKWh, type Curve, type Series, type StepMinutes } from './curve';

/** Exact decimal strings in kWh or kvarh. A series is absent where it has no figure. */
export type SeriesTotals = Partial<Record<Series, string>>;

/** A run of intervals with no import figure. */
export interface Gap {
  fromMs: number;
  untilMs: number;
  intervals: number;
}

/** Plain data, like the curve. */
export interface CurveSummary {
  stepMinutes: StepMinutes;
  span: Span;
  missingIntervals: number;
  gaps: Gap[];
  totals: SeriesTotals;
  /** Those with any figure; `month` is `YYYY-MM`. */
  months: { month: string; totals: SeriesTotals }[];
  /** The highest mean power of an interval. A daily curve has none. */
  peakKW?: string;
}

/** Between the import's first and last figure. */
function gapsOf(curve: Curve): Gap[] {
  const gaps: Gap[] = [];
  let lastKnown = -1;
  for (let index = 0; index < curve.import.length; index++) {
    if (Number.isNaN(curve.import[index])) continue;
    if (lastKnown >= 0 && index > lastKnown + 1) {
      const [fromMs, untilMs] = [intervalStartMs(curve, lastKnown + 1), intervalStartMs(curve, index)];
      gaps.push({ fromMs, untilMs, intervals: index - lastKnown - 1 });
    }
    lastKnown = index;
  }
  return gaps;
}

/** The index of a day's first interval, which may lie outside the curve. */
export function indexOfDay({ startMs, stepMinutes }: Curve, day: number): number {
  return stepMinutes === DAILY_STEP
    ? day - warsawDayOf(startMs)
    : (warsawMidnightMs(day) - startMs) / (stepMinutes * 60_000);
}

export function totalsOver(curve: Curve, { from, to }: Span): SeriesTotals {
  const start = Math.max(0, indexOfDay(curve, from));
  const end = Math.min(curve.import.length, indexOfDay(curve, to + 1));
  const totals: SeriesTotals = {};
  for (const series of SERIES) {
    const values = curve[series];
    let [total, known] = [0, 0];
    for (let index = start; values && index < end; index++) {
      if (Number.isNaN(values[index])) continue;
      total += values[index] as number;
      known++;
    }
    if (known > 0) totals[series] = toKWh(total).toFixed();
  }
  return totals;
}

function peakKWOf({ import: values, stepMinutes }: Curve): string | undefined {
  let peak = -1;
  for (let index = 0; index < values.length; index++)
    if ((values[index] as number) > peak) peak = values[index] as number;
  return stepMinutes === DAILY_STEP || peak < 0 ? undefined : toKWh(peak * (60 / stepMinutes)).toFixed();
}

export function summaryOf(curve: Curve): CurveSummary {
  const span = spanOf(curve);
  const gaps = gapsOf(curve);
  return {
    stepMinutes: curve.stepMinutes,
    span,
    missingIntervals: gaps.reduce((total, gap) => total + gap.intervals, 0),
    gaps,
    totals: totalsOver(curve, span),
    months: splitByMonth(span)
      .map((month) => ({ month: formatDay(month.from).slice(0, 7), totals: totalsOver(curve, month) }))
      .filter(({ totals }) => Object.keys(totals).length > 0),
    peakKW: peakKWOf(curve),
  };
}

import { seededRandom } from '../../base/seeded-random';
import { parseDay } from '../../calendar/day';
import { warsawMidnightMs } from '../../calendar/warsaw-time';
import { DAILY_STEP, type Curve, type Series, type StepMinutes } from '../curve';

export interface CurveRecipe {
  from: string;
  days: number;
  stepMinutes: StepMinutes;
  series?: readonly Series[];
  seed?: number;
  /** The chance that an interval, other than the first and the last, is a gap in every series. */
  gapChance?: number;
  /** Whole days of a meter that stays on winter time, which in summer start at 01:00. */
  winterClock?: boolean;
}

/** Whole days of whole watt-hours. Import is never 0; the other series often are. */
export function randomCurve({
  from,
  days,
  stepMinutes,
  series = ['import'],
  seed = 1,
  gapChance = 0,
  winterClock,
}: CurveRecipe): Curve {
  const random = seededRandom(seed);
  const midnightMs = (day: number) => (winterClock ? (day * 24 - 1) * 3_600_000 : warsawMidnightMs(day));
  const startMs = midnightMs(parseDay(from));
  const length =
    stepMinutes === DAILY_STEP ? days : (midnightMs(parseDay(from) + days) - startMs) / (stepMinutes * 60_000);
  const isGap = Array.from({ length }, (_, index) => index > 0 && index < length - 1 && random() < gapChance);
  const mostWh = 10 ** (2 + Math.floor(random() * 5));
  const valuesOf = (name: Series) =>
    Float64Array.from(isGap, (gap) =>
      gap ? NaN : name !== 'import' && random() < 0.4 ? 0 : 1000 * Math.ceil(random() * mostWh),
    );
  return {
    startMs,
    stepMinutes,
    import: valuesOf('import'),
    ...Object.fromEntries(series.map((name) => [name, valuesOf(name)])),
  };
}

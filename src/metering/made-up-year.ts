import { decimal } from '../base/decimal';
import { seededRandom } from '../base/seeded-random';
import { dayOf } from '../calendar/day';
import { dayKindOf } from '../calendar/holidays';
import { warsawMidnightMs } from '../calendar/warsaw-time';
import type { LoadShape } from '../scenario/schema';
import type { Curve } from './curve';
import { hoursOfDay } from './hours';
import { weightOf } from './load-shapes';

export interface MadeUpSite {
  year: number;
  /** The first of the twelve months, January if absent. */
  month?: number;
  shape: LoadShape;
  /** Met to the watt-hour. */
  annualKWh: string;
  /** The year's highest quarter-hour. It is raised if the energy would not fit under it, and follows the shape if absent. */
  peakKW?: string;
  seed?: number;
}

const WINTER_SWING = 0.12;
const BUSY_DAY_SWING = 0.1;
const FLICKER = 0.16;
/** About twice a week, something heavy runs for an hour or so. */
const SURGE_CHANCE = 0.003;
const SURGE_FADE = 0.7;

/** Each quarter-hour's load relative to the highest. */
function relativeLoads({ year, month = 1, shape, seed = 1 }: MadeUpSite): number[] {
  const random = seededRandom(seed);
  const swing = (size: number): number => size * (2 * random() - 1);
  const newYear = dayOf(year, 1, 1);
  const loads: number[] = [];
  let [drift, surge] = [0, 0];
  for (let day = dayOf(year, month, 1); day < dayOf(year + 1, month, 1); day++) {
    const level =
      (1 + WINTER_SWING * Math.cos((2 * Math.PI * (day - newYear - 15)) / 365)) * (1 + swing(BUSY_DAY_SWING));
    for (const hour of hoursOfDay(day).localHours) {
      for (let quarter = 0; quarter < 4; quarter++) {
        drift = (drift + swing(FLICKER)) / 2;
        surge = random() < SURGE_CHANCE ? 0.2 + 0.3 * random() : surge * SURGE_FADE;
        loads.push(weightOf(shape, dayKindOf(day), hour) * level * (1 + drift + surge));
      }
    }
  }
  const highest = loads.reduce((most, load) => Math.max(most, load));
  return loads.map((load) => load / highest);
}

function totalOf(loads: readonly number[]): number {
  return loads.reduce((total, load) => total + load);
}

/** Sharpens or flattens the loads, keeping the highest at 1, until they add up to `total`. */
function withTotal(loads: readonly number[], total: number): number[] {
  const raised = (logPower: number): number[] => {
    const power = Math.exp(logPower);
    return loads.map((load) => load ** power);
  };
  let [low, high] = [-12, 8];
  for (let round = 0; round < 32; round++) {
    const middle = (low + high) / 2;
    if (totalOf(raised(middle)) > total) low = middle;
    else high = middle;
  }
  return raised(low);
}

/** A year of quarter-hours that no meter recorded, for trying the calculator out. */
export function madeUpYear(site: MadeUpSite): Curve {
  const annualWh = decimal(site.annualKWh).times(1000).round().toNumber();
  const peakWh = decimal(site.peakKW ?? 0)
    .times(250)
    .toNumber();
  const loads = peakWh > 0 ? withTotal(relativeLoads(site), annualWh / peakWh) : relativeLoads(site);

  // Rounding the running total, not each value, keeps the sum exact.
  const whPerLoad = annualWh / totalOf(loads);
  let [loadSoFar, whSoFar] = [0, 0];
  const values = Float64Array.from(loads, (load) => {
    const wh = Math.round((loadSoFar += load) * whPerLoad) - whSoFar;
    whSoFar += wh;
    return wh * 1000;
  });
  return {
    startMs: warsawMidnightMs(dayOf(site.year, site.month ?? 1, 1)),
    stepMinutes: 15,
    import: values,
    madeUp: true,
  };
}

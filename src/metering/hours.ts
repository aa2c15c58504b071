import { HOUR_MS, partsOf, type Day } from '../calendar/day';
import { dayKindOf } from '../calendar/holidays';
import { warsawHourOf, warsawMidnightMs, WINTER_OFFSET_MS } from '../calendar/warsaw-time';
import { cellOf, type ZoneClock } from '../calendar/zone-schedule';
import { memoByValue } from '../base/memo';

/** The 23, 24 or 25 hours of one Warsaw day, in order. */
export interface DayHours {
  startMs: number;
  /** What a wall clock shows at the start of each. */
  localHours: readonly number[];
  /** The cell of a zone table that each falls in, on either clock. */
  cells: Readonly<Record<ZoneClock, readonly number[]>>;
}

function cellAt(day: Day, hour: number): number {
  return cellOf(partsOf(day).month, dayKindOf(day), hour);
}

export const hoursOfDay = memoByValue((day: Day): DayHours => {
  const startMs = warsawMidnightMs(day);
  const length = (warsawMidnightMs(day + 1) - startMs) / HOUR_MS;
  const firstWinterHour = (startMs + WINTER_OFFSET_MS) / HOUR_MS;
  const localHours: number[] = [];
  const cells = { local: [] as number[], winter: [] as number[] };
  for (let index = 0; index < length; index++) {
    const localHour = length === 24 ? index : warsawHourOf(startMs + index * HOUR_MS);
    const winterHour = firstWinterHour + index;
    localHours.push(localHour);
    cells.local.push(cellAt(day, localHour));
    cells.winter.push(cellAt(Math.floor(winterHour / 24), winterHour % 24));
  }
  return { startMs, localHours, cells };
});

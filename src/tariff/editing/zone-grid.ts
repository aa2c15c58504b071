/** A zone table as a grid of months, kinds of day and hours that can be painted, and back. */
import { DAY_KINDS, type DayKind } from '../../calendar/holidays';
import { cellOf, claimsOf, MONTHS, type ZonePeriod } from '../../calendar/zone-schedule';
import type { ZoneTable } from '../group-schema';

/** The zone of each cell, at `cellOf(month, kind, hour)`; `null` where there is none. */
export type ZoneGrid = readonly (string | null)[];

/** Whatever is left out means all of it. */
export interface Cells {
  months?: readonly number[];
  days?: readonly DayKind[];
  hours?: readonly number[];
}

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

/** An hour that several zones claim shows the first, as the engine would take it. */
export function gridOf(table: ZoneTable): ZoneGrid {
  return claimsOf(table).map(([zone]) => zone ?? null);
}

export function paint(grid: ZoneGrid, cells: Cells, zone: string | null): ZoneGrid {
  const { months = MONTHS, days = DAY_KINDS, hours = HOURS } = cells;
  const painted = [...grid];
  for (const month of months) {
    for (const kind of days) for (const hour of hours) painted[cellOf(month, kind, hour)] = zone;
  }
  return painted;
}

/** A run through midnight is one range, such as `22-6`. */
function rangesOf(day: ZoneGrid, zone: string): string[] {
  if (day.every((other) => other === zone)) return ['0-24'];
  return HOURS.filter((hour) => day[hour] === zone && day.at(hour - 1) !== zone).map((start) => {
    let last = start;
    while (day[(last + 1) % 24] === zone) last = (last + 1) % 24;
    return `${start}-${last + 1}`;
  });
}

function hoursOn(grid: ZoneGrid, zones: readonly string[], month: number, kind: DayKind): ZonePeriod['hours'] {
  const day = HOURS.map((hour) => grid[cellOf(month, kind, hour)] ?? null);
  return Object.fromEntries(zones.filter((zone) => day.includes(zone)).map((zone) => [zone, rangesOf(day, zone)]));
}

/** Months with the same hours share a period, and so do kinds of day with the same hours in the same months. */
export function periodsOf(grid: ZoneGrid, zones: readonly string[]): ZonePeriod[] {
  const periods = new Map<string, Required<ZonePeriod>>();
  for (const kind of DAY_KINDS) {
    const keys = MONTHS.map((month) => JSON.stringify(hoursOn(grid, zones, month, kind)));
    for (const key of new Set(keys)) {
      const months = MONTHS.filter((month) => keys[month - 1] === key);
      const hours = hoursOn(grid, zones, keys.indexOf(key) + 1, kind);
      const days = periods.get(key + months.join())?.days ?? [];
      periods.set(key + months.join(), { months, days: [...days, kind], hours });
    }
  }
  return [...periods.values()].map(({ months, days, hours }) => ({
    ...(months.length < MONTHS.length && { months }),
    ...(days.length < DAY_KINDS.length && { days }),
    hours,
  }));
}

/** Hours that the user has painted are no longer assumed. */
export function withGrid({ assumed, ...table }: ZoneTable, grid: ZoneGrid): ZoneTable {
  return { ...table, periods: periodsOf(grid, table.zones) };
}

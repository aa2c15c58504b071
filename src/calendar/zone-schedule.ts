import { memoByObject } from '../base/memo';
import { DAY_KINDS, type DayKind } from './holidays';

export const MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] as const;

export interface ZonePeriod {
  /** All twelve if absent. */
  months?: number[];
  /** Every kind if absent. */
  days?: DayKind[];
  /** Each zone's hours, such as `6-13`, `22-6` or `0-24`. */
  hours: Record<string, string[]>;
}

export interface ZoneHours {
  zones: string[];
  periods: ZonePeriod[];
}

/** Meters keep their zones on winter time all year, unless they follow the clock change. */
export const ZONE_CLOCKS = ['winter', 'local'] as const;
export type ZoneClock = (typeof ZONE_CLOCKS)[number];

export const CELL_COUNT = 12 * DAY_KINDS.length * 24;

/** A cell is one hour of one kind of day in one month: the finest grain that any zone table has. */
export function cellOf(month: number, kind: DayKind, hour: number): number {
  return ((month - 1) * DAY_KINDS.length + DAY_KINDS.indexOf(kind)) * 24 + hour;
}

export function isWorkingCell(cell: number): boolean {
  return Math.floor(cell / 24) % DAY_KINDS.length === 0;
}

/** The hours that start within a range: `22-1` gives 22, 23 and 0. */
export function hoursOf(range: string): number[] {
  const [start = 0, end = 0] = range.split('-').map(Number);
  return Array.from({ length: end > start ? end - start : end + 24 - start }, (_, index) => (start + index) % 24);
}

/** Every zone that claims each cell. A sound table has exactly one. */
export function claimsOf({ periods }: ZoneHours): string[][] {
  const claims = Array.from({ length: CELL_COUNT }, (): string[] => []);
  for (const { months = MONTHS, days = DAY_KINDS, hours } of periods) {
    for (const [zone, ranges] of Object.entries(hours)) {
      for (const hour of ranges.flatMap(hoursOf)) {
        for (const month of months) for (const kind of days) claims[cellOf(month, kind, hour)]?.push(zone);
      }
    }
  }
  return claims;
}

/** For each cell, the index of its zone in `zones`. */
export const zoneIndexByCell = memoByObject((table: ZoneHours): Int8Array =>
  Int8Array.from(claimsOf(table), ([zone = '']) => table.zones.indexOf(zone)),
);

/** For each cell, its slot: every zone has two, for days off and then for working days. */
export const slotByCell = memoByObject((table: ZoneHours): Int8Array =>
  zoneIndexByCell(table).map((zone, cell) => 2 * zone + Number(isWorkingCell(cell))),
);

const signatureOf = memoByObject((table: ZoneHours): string =>
  Array.from(zoneIndexByCell(table), (index) => table.zones[index]).join(),
);

export function sameZoneHours(one: ZoneHours, other: ZoneHours): boolean {
  return one === other || signatureOf(one) === signatureOf(other);
}

/** Places in the zone painter's grid. */
import type { DayKind } from '../../../calendar/holidays';
import { cellOf, MONTHS } from '../../../calendar/zone-schedule';
import type { Cells, ZoneGrid } from '../../../tariff/editing/zone-grid';

export const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
export const ROWS = [0, ...MONTHS];

export interface Spot {
  /** A month, or 0 for all of them. */
  row: number;
  hour: number;
}

function between(all: readonly number[], one: number, other: number): number[] {
  return all.filter((value) => value >= Math.min(one, other) && value <= Math.max(one, other));
}

/** A stroke that starts in the row of all months paints them all; one that only strays into it does not. */
export function cellsBetween(from: Spot, to: Spot): Required<Omit<Cells, 'days'>> {
  return {
    months: from.row === 0 ? MONTHS : between(MONTHS, from.row, to.row),
    hours: between(HOURS, from.hour, to.hour),
  };
}

/** Nothing where the spot's months or kinds of day differ. */
export function zoneAt(grid: ZoneGrid, spot: Spot, days: readonly DayKind[]): string | undefined {
  const { months } = cellsBetween(spot, spot);
  const [zone, ...others] = new Set(
    months.flatMap((month) => days.map((kind) => grid[cellOf(month, kind, spot.hour)])),
  );
  return others.length === 0 ? (zone ?? undefined) : undefined;
}

/** Where a key leads, if it is one that moves. */
export function moved({ row, hour }: Spot, key: string): Spot | undefined {
  const [lastRow, lastHour] = [ROWS.length - 1, HOURS.length - 1];
  const spots: Record<string, Spot> = {
    ArrowLeft: { row, hour: Math.max(0, hour - 1) },
    ArrowRight: { row, hour: Math.min(lastHour, hour + 1) },
    ArrowUp: { row: Math.max(0, row - 1), hour },
    ArrowDown: { row: Math.min(lastRow, row + 1), hour },
    Home: { row, hour: 0 },
    End: { row, hour: lastHour },
  };
  return spots[key];
}

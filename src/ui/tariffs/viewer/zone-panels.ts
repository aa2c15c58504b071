import { DAY_KINDS, type DayKind } from '../../../calendar/holidays';
import { cellOf, MONTHS } from '../../../calendar/zone-schedule';
import { gridOf, type ZoneGrid } from '../../../tariff/editing/zone-grid';
import type { ZoneTable } from '../../../tariff/group-schema';

/** The kinds of day that have the same zones all year. */
export interface ZonePanel {
  days: DayKind[];
  /** The zones of 24 hours: a row for each month, or one where they are all alike. */
  rows: ZoneGrid[];
}

export function zonePanelsOf(table: ZoneTable): ZonePanel[] {
  const grid = gridOf(table);
  const panels = new Map<string, ZonePanel>();
  for (const kind of DAY_KINDS) {
    const rows = MONTHS.map((month) => grid.slice(cellOf(month, kind, 0), cellOf(month, kind, 24)));
    const allAlike = new Set(rows.map(String)).size === 1;
    const days = panels.get(String(rows))?.days ?? [];
    panels.set(String(rows), { days: [...days, kind], rows: allAlike ? rows.slice(0, 1) : rows });
  }
  return [...panels.values()];
}

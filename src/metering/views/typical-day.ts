import type { Span } from '../../calendar/day';
import { dayKindOf } from '../../calendar/holidays';
import { zoneIndexByCell, type ZoneClock, type ZoneHours } from '../../calendar/zone-schedule';
import { MILLI_WH_PER_KWH } from '../curve';
import { hourIndexOf, nettedOf, type HourlyLoad } from '../hourly-load';
import { hoursOfDay } from '../hours';
import type { DayClass } from '../usage';

export interface Zoning {
  /** Absent for one zone. */
  table?: ZoneHours;
  clock: ZoneClock;
  /** The energy is what is left after each hour's export is taken off. */
  netted: boolean;
}

export interface TypicalDay {
  /** Those with any data. */
  days: number;
  /**
   * Mean kW by the hour of the wall clock, and then by zone. An hour that changes its zone with the season, or with
   * summer time, has a part in each.
   */
  zoneKW: number[][];
  totalKW: number[];
  /** Each zone's share of the energy, from 0 to 1. */
  shares: number[];
}

const totalOf = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Gaps are left out of the means. Nothing if the span has no such day with data. */
export function typicalDayOf(load: HourlyLoad, span: Span, kind: DayClass, zoning: Zoning): TypicalDay | undefined {
  const { table, clock, netted } = zoning;
  const energy = netted ? nettedOf(load) : load.drawn;
  const zoneOf = table && zoneIndexByCell(table);
  const zones = Array.from(table?.zones ?? [''], () => 0);
  const hours = Array.from({ length: 24 }, () => ({ count: 0, milliWh: [...zones] }));
  const days = new Set<number>();
  for (let day = span.from; day <= span.to; day++) {
    if ((dayKindOf(day) === 'working') !== (kind === 'working')) continue;
    const { localHours, cells } = hoursOfDay(day);
    const first = hourIndexOf(load, day);
    localHours.forEach((localHour, index) => {
      const hour = hours[localHour];
      if (!hour || !load.recorded[first + index]) return;
      const zone = zoneOf?.[cells[clock][index] as number] ?? 0;
      hour.milliWh[zone] = (hour.milliWh[zone] ?? 0) + (energy[first + index] as number);
      hour.count++;
      days.add(day);
    });
  }
  if (days.size === 0) return undefined;
  const zoneKW = hours.map(({ count, milliWh }) => milliWh.map((sum) => sum / (count || 1) / MILLI_WH_PER_KWH));
  const sums = zones.map((_, zone) => totalOf(hours.map(({ milliWh }) => milliWh[zone] ?? 0)));
  const shares = sums.map((sum) => sum / (totalOf(sums) || 1));
  return { days: days.size, zoneKW, totalKW: zoneKW.map(totalOf), shares };
}

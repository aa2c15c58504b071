/** The same energy drawn at other hours. */
import { ONE, sum, ZERO, type Decimal } from '../base/decimal';
import type { Prepared } from '../billing/prepare';
import type { Span } from '../calendar/day';
import { dayKindOf } from '../calendar/holidays';
import { isWorkingCell, sameZoneHours, zoneIndexByCell, type ZoneClock } from '../calendar/zone-schedule';
import { IS_CAPACITY_HOUR } from '../metering/capacity-hours';
import { hoursOfDay } from '../metering/hours';
import type { Usage } from '../metering/usage';
import type { ZoneTable } from '../tariff/group-schema';

export interface Move {
  table: ZoneTable;
  zone: string;
  /** From 0 to 1: this much of the other hours' energy moves into the zone. From 0 to −1: this much of its own leaves. */
  share: Decimal;
}

/** How many of the hours of one part of the load lose energy, and how many take it up. */
interface Hours {
  losing: number;
  gaining: number;
}

/** `partOf` gives the index of the part that an hour counts in, or nothing to leave the hour out. */
function countHours(
  { table, zone, share }: Move,
  span: Span,
  clock: ZoneClock,
  partOf: (cell: number, inCapacityHours: boolean) => number | undefined,
): Hours[] {
  const zoneOf = zoneIndexByCell(table);
  const parts: Hours[] = [];
  for (let day = span.from; day <= span.to; day++) {
    const { localHours, cells } = hoursOfDay(day);
    cells[clock].forEach((cell, index) => {
      const part = partOf(cell, dayKindOf(day) === 'working' && IS_CAPACITY_HOUR[localHours[index] ?? 0] === true);
      if (part === undefined) return;
      const inZone = table.zones[zoneOf[cell] ?? 0] === zone;
      (parts[part] ??= { losing: 0, gaining: 0 })[inZone === share.isNegative() ? 'losing' : 'gaining']++;
    });
  }
  return parts;
}

/** Takes each part's energy to be even over its hours, and spreads what moves evenly over the hours that gain. */
function redistributed(energies: readonly Decimal[], hours: readonly Hours[], share: Decimal): readonly Decimal[] {
  const allGaining = hours.reduce((total, { gaining }) => total + gaining, 0);
  if (allGaining === 0) return energies;
  const lost = energies.map((kWh, index) => {
    const { losing = 0, gaining = 0 } = hours[index] ?? {};
    return losing === 0 ? ZERO : kWh.times(share.abs().times(losing)).div(losing + gaining);
  });
  const moved = sum(lost);
  return energies.map((kWh, index) =>
    kWh.minus(lost[index] ?? 0).plus(moved.times(hours[index]?.gaining ?? 0).div(allGaining)),
  );
}

function movedUsage(usage: Usage, move: Move, clock: ZoneClock): Usage {
  return {
    ...usage,
    zoneKWh(table, zone, part, days) {
      const before = table.zones.flatMap((each) => usage.zoneKWh(table, each, part, days) ?? []);
      if (before.length === 0 || table.periods.length === 0) return usage.zoneKWh(table, zone, part, days);
      const zoneOf = zoneIndexByCell(table);
      const counts = (cell: number): boolean => days === undefined || isWorkingCell(cell) === (days === 'working');
      const hours = countHours(move, part, clock, (cell) => (counts(cell) ? zoneOf[cell] : undefined));
      const energies = before.map(({ kWh }) => kWh);
      return {
        kWh: redistributed(energies, hours, move.share)[table.zones.indexOf(zone)] ?? ZERO,
        estimated: before.some(({ estimated }) => estimated) || !sameZoneHours(table, move.table),
      };
    },
    capacityKWh(part, period) {
      const classes = usage.capacityKWh(part, period);
      const before = sum(classes.map(({ kWh }) => kWh));
      const outside = usage.kWh(part).minus(before).clampedTo(0, Infinity);
      const hours = countHours(move, part, clock, (_, inCapacityHours) => (inCapacityHours ? 0 : 1));
      const [after = before] = redistributed([before, outside], hours, move.share);
      return classes.map((energy) => ({
        ...energy,
        kWh: after.times(before.isZero() ? ONE.div(classes.length) : energy.kWh.div(before)),
        estimated: true,
      }));
    },
  };
}

/** The capacity hours follow the move. The peaks and the capacity classes stay as they were. */
export function withMovedLoad(prepared: Prepared, move: Move): Prepared {
  if (move.share.isZero()) return prepared;
  return { ...prepared, usages: prepared.usages.map((usage) => movedUsage(usage, move, prepared.zoneClock)) };
}

import { decimal, Decimal, ZERO } from '../base/decimal';
import { memoByObject } from '../base/memo';
import { daysIn, parseDay, type Span } from '../calendar/day';
import { sameZoneHours, zoneIndexByCell, type ZoneClock } from '../calendar/zone-schedule';
import { totalOf } from '../scenario/zoned';
import type { LoadShape, Reading, Zoned } from '../scenario/schema';
import type { ZoneTable } from '../tariff/group-schema';
import { isAnnounced } from '../tariff/groups';
import { estimateOf, type KnownPart } from './shape-estimate';
import type { Usage } from './usage';

export interface Estimating {
  shape: LoadShape;
  clock: ZoneClock;
}

export function spanOfReading({ from, to }: Reading): Span {
  return { from: parseDay(from), to: parseDay(to) };
}

export function shareByDays(quantity: Decimal, part: Span, whole: Span): Decimal {
  return daysIn(part) === daysIn(whole) ? quantity : quantity.times(daysIn(part)).div(daysIn(whole));
}

function knownParts(kWh: Zoned, capacityHoursKWh: string | undefined, table: ZoneTable | undefined): KnownPart[] {
  if (table && typeof kWh !== 'string' && !isAnnounced(table)) {
    const zoneOf = zoneIndexByCell(table);
    return table.zones.map((zone, index) => ({
      kWh: decimal(kWh[zone] ?? 0),
      holds: ({ cell }) => zoneOf[cell] === index,
    }));
  }
  if (capacityHoursKWh === undefined) return [{ kWh: totalOf(kWh), holds: () => true }];
  const inHours = Decimal.min(capacityHoursKWh, totalOf(kWh));
  return [
    { kWh: inHours, holds: (bin) => bin.inCapacityHours },
    { kWh: totalOf(kWh).minus(inHours), holds: (bin) => !bin.inCapacityHours },
  ];
}

/** `typedTable` holds the hours of the zones by which `kWh` was typed. */
export function typedUsage(
  reading: Reading & { kWh: Zoned },
  typedTable: ZoneTable | undefined,
  { shape, clock }: Estimating,
): Usage {
  const { kWh, capacityHoursKWh, maxDemandKW } = reading;
  const span = spanOfReading(reading);
  const total = totalOf(kWh);
  const estimate = estimateOf(knownParts(kWh, capacityHoursKWh, typedTable), span, shape, clock);
  const estimatedZones = memoByObject(estimate.zones);
  const typedZone = (table: ZoneTable, zone: string): Decimal | undefined => {
    if (typeof kWh === 'string' || !typedTable) return undefined;
    const same = isAnnounced(table) ? table === typedTable : sameZoneHours(table, typedTable);
    return same ? decimal(kWh[zone] ?? 0) : undefined;
  };
  return {
    span,
    given: reading,
    drawnKWh: total,
    kWh: (part) => shareByDays(total, part, span),
    zoneKWh(table, zone, part, days) {
      const typed = typedZone(table, zone);
      if (typed && !days) return { kWh: shareByDays(typed, part, span), estimated: false };
      if (isAnnounced(table)) return undefined;
      const { working = ZERO, off = ZERO } = estimatedZones(table)[table.zones.indexOf(zone)] ?? {};
      // Rounding the estimate must not move energy out of a zone that was typed.
      const all = typed ?? working.plus(off);
      const onDaysOff = off.gt(all) || working.isZero() ? all : off;
      const whole = days === undefined ? all : days === 'off' ? onDaysOff : all.minus(onDaysOff);
      return { kWh: shareByDays(whole, part, span), estimated: true };
    },
    capacityKWh(part) {
      const whole = capacityHoursKWh === undefined ? estimate.capacityKWh() : decimal(capacityHoursKWh);
      return [{ kWh: shareByDays(whole, part, span), estimated: capacityHoursKWh === undefined }];
    },
    demand: maxDemandKW === undefined ? undefined : { kind: 'maximum', kW: decimal(maxDemandKW) },
  };
}

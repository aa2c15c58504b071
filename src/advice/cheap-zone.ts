import { ONE, sum, ZERO, type Decimal } from '../base/decimal';
import type { Prepared } from '../billing/prepare';
import { price } from '../billing/price-scenario';
import type { Group, ZoneTable } from '../tariff/group-schema';
import { isAnnounced, zoneTableOf } from '../tariff/groups';
import { scalable } from './consumption';
import { withMovedLoad } from './moved-load';

export interface CheapZone {
  table: ZoneTable;
  zone: string;
}

/** The zone in which the site's whole load would cost least. Nothing for one zone, or zones with no fixed hours. */
export function cheapZoneOf(prepared: Prepared, group: Group, distributionOnly: boolean): CheapZone | undefined {
  const table = zoneTableOf(prepared.tariff, group);
  if (!table || isAnnounced(table)) return undefined;
  const site = scalable(prepared);
  const costs = table.zones.map((zone) => {
    const { net } = price(withMovedLoad(site, { table, zone, share: ONE }), { group, distributionOnly });
    return { zone, net };
  });
  // Of equal zones the last wins: an invoice lists the off-peak hours last.
  return { table, zone: costs.reduce((best, other) => (other.net.lte(best.net) ? other : best)).zone };
}

/** The zone's part of all the energy, from 0 to 1. */
export function zoneShareOf({ usages }: Prepared, { table, zone }: CheapZone): Decimal {
  const all = sum(usages.map((usage) => usage.kWh(usage.span)));
  const inZone = sum(usages.map((usage) => usage.zoneKWh(table, zone, usage.span)?.kWh ?? ZERO));
  return all.isZero() ? ZERO : inZone.div(all);
}

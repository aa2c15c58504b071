import { sameZoneHours } from '../calendar/zone-schedule';
import type { Zoned } from '../scenario/schema';
import type { Group, ZoneTable } from '../tariff/group-schema';
import { zoneTableOf } from '../tariff/groups';
import type { Prepared } from './prepare';

export type EnergyPrice =
  /** The scenario covers distribution alone. */
  | { kind: 'none' }
  | { kind: 'seller'; perKWh: Zoned; table?: ZoneTable }
  | { kind: 'operator' }
  /** The scenario buys energy, but has no price for this group. */
  | { kind: 'missing'; field: string };

/** A price by zone holds for the site's own group, and for others only where their zones have the same hours. */
export function energyPriceOf({ scenario, tariff, site, priceTable }: Prepared, group: Group): EnergyPrice {
  const { energyPerKWh, energyPerKWhByGroup = {} } = scenario.prices ?? {};
  const table = zoneTableOf(tariff, group);
  const forGroup = Object.hasOwn(energyPerKWhByGroup, group.id) ? energyPerKWhByGroup[group.id] : undefined;
  if (forGroup !== undefined)
    return { kind: 'seller', perKWh: forGroup, table: typeof forGroup === 'string' ? undefined : table };
  const isOwn = group.id === scenario.group;
  if (energyPerKWh !== undefined) {
    const holds = !priceTable || isOwn || (table && sameZoneHours(table, priceTable));
    return holds
      ? { kind: 'seller', perKWh: energyPerKWh, table: priceTable }
      : { kind: 'missing', field: 'prices.energyPerKWh' };
  }
  if (!site.buysEnergy) return { kind: 'none' };
  const hasOwnPrice = group.rates.some(({ charge }) => charge === 'energy');
  return hasOwnPrice ? { kind: 'operator' } : { kind: 'missing', field: 'site.buysEnergy' };
}

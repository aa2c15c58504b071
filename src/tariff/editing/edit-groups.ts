/** Changes to a tariff's groups and zone tables that keep its rates in step with them. */
import { sameZoneHours } from '../../calendar/zone-schedule';
import { declaredTable } from '../checks/rate-faults';
import type { Group, ZoneTable } from '../group-schema';
import type { Rate } from '../rate-schema';
import type { Tariff } from '../schema';
import { NO_CLAUSE } from '../schema-parts';
import { changeGroup } from './edit-rates';
import { emptied, emptiedRates, splitByZone } from './empty-rates';

/** The rates of zones that are gone are dropped, and a new zone gets an empty one. */
function fittedRates(rates: readonly Rate[], zones: readonly string[] | undefined): Rate[] {
  return [...new Set(rates.map(({ charge }) => charge))].flatMap((charge) => {
    const own = rates.filter((rate) => rate.charge === charge);
    if (!own.some(({ zone }) => zone)) return own;
    const blank = emptied(own, ['zone', 'season', 'days', 'tier', 'from', 'to']);
    if (!zones) return blank;
    return zones.flatMap((zone) => {
      const kept = own.filter((rate) => rate.zone === zone);
      return kept.length > 0 ? kept : splitByZone(blank, charge, [zone]);
    });
  });
}

/** Adds or replaces a table, for every group that names it. */
export function setZoneTable(tariff: Tariff, name: string, table: ZoneTable): Tariff {
  const sameZones = (group: Group): boolean => declaredTable(tariff, group)?.zones.join() === table.zones.join();
  const groups = tariff.groups.map((group) =>
    group.zones !== name || sameZones(group) ? group : { ...group, rates: fittedRates(group.rates, table.zones) },
  );
  return { ...tariff, zoneTables: { ...tariff.zoneTables, [name]: table }, groups };
}

/** Moves a group to another table, or with no name to one zone. */
export function setGroupZones(tariff: Tariff, groupIndex: number, name: string | undefined): Tariff {
  return changeGroup(tariff, groupIndex, ({ zones: previous, base, ...rest }) => {
    // Only a one-zone group can be a base.
    const group = name === undefined ? { ...rest, ...(base && { base }) } : { ...rest, zones: name };
    const zones = declaredTable(tariff, group)?.zones;
    return { ...group, rates: splitByZone(fittedRates(group.rates, zones), 'network-variable', zones) };
  });
}

/** The name of the tariff's table with these hours, or else a free one. */
function nameFor({ zoneTables }: Tariff, table: ZoneTable, wanted: string): string {
  let free = wanted;
  while (Object.hasOwn(zoneTables, free)) free += '+';
  return Object.entries(zoneTables).find(([, other]) => sameZoneHours(other, table))?.[0] ?? free;
}

/** Adds an empty group like `model`, which is a group of `source`: this tariff, the template or any other. */
export function addGroupLike(tariff: Tariff, source: Tariff, model: Group, id: string, area?: string): Tariff {
  const { frozenRates, doubt, ratesPage, area: modelArea, ...rest } = model;
  const table = declaredTable(source, model);
  const zones = table && nameFor(tariff, table, id);
  const rates = emptiedRates(tariff, model);
  return {
    ...tariff,
    ...(rates.some(({ season }) => season) && { seasons: { ...source.seasons, ...tariff.seasons } }),
    zoneTables: { ...(table && zones && { [zones]: table }), ...tariff.zoneTables },
    groups: [
      ...tariff.groups,
      { ...rest, id, ...(area && { area }), ...(zones && { zones }), ratesClause: NO_CLAUSE, rates },
    ],
  };
}

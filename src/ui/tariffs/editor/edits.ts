/** The editor's changes that touch more than one field. Each leaves no reference to what it removes. */
import { formatDay, parseDay } from '../../../calendar/day';
import type { RateAt } from '../../../tariff/checks/finding';
import { caseOf } from '../../../tariff/checks/rate-cases';
import { setGroupZones, setZoneTable } from '../../../tariff/editing/edit-groups';
import { changeGroup } from '../../../tariff/editing/edit-rates';
import { NO_CLAUSE } from '../../../tariff/schema-parts';
import type { Group, ZoneTable } from '../../../tariff/group-schema';
import type { Rate } from '../../../tariff/rate-schema';
import type { Tariff } from '../../../tariff/schema';

/** A table that no group has could not be reached, and a fault in it would keep the tariff from being saved. */
function withUsedTables(tariff: Tariff): Tariff {
  const used = Object.entries(tariff.zoneTables).filter(([name]) => tariff.groups.some(({ zones }) => zones === name));
  return { ...tariff, zoneTables: Object.fromEntries(used) };
}

/** Not the last of its area, nor the one whose rate prices reactive energy. */
export function isRemovable({ groups, rules }: Tariff, group: Group): boolean {
  const hasNeighbour = groups.some((other) => other !== group && other.area === group.area);
  return hasNeighbour && rules.reactive?.priceOfGroup !== group.id;
}

/** The groups that derived their rates from it keep them as their own. */
export function removeGroup(tariff: Tariff, removed: Group): Tariff {
  const detached = (group: Group): Group => {
    if (removed.area !== undefined && group.area !== removed.area) return group;
    const { emOf, borrows, ...rest } = group;
    return {
      ...rest,
      ...(emOf && emOf !== removed.id && { emOf }),
      ...(borrows && borrows.printedFor !== removed.id && { borrows }),
    };
  };
  return withUsedTables({ ...tariff, groups: tariff.groups.filter((group) => group !== removed).map(detached) });
}

export function withTable(tariff: Tariff, groupIndex: number, name: string | undefined): Tariff {
  return withUsedTables(setGroupZones(tariff, groupIndex, name));
}

/** Gives a group a table that no other group has. */
export function withOwnTable(tariff: Tariff, groupIndex: number, table: ZoneTable): Tariff {
  let name = tariff.groups[groupIndex]?.id ?? '';
  while (Object.hasOwn(tariff.zoneTables, name)) name += '+';
  return withTable(setZoneTable(tariff, name, table), groupIndex, name);
}

/** All its hours start in the last zone, which is the cheapest. */
export function blankTable(zones: readonly string[]): ZoneTable {
  return { clause: NO_CLAUSE, zones: [...zones], periods: [{ hours: { [zones.at(-1) ?? '']: ['0-24'] } }] };
}

export function canSplitOn({ from = '', to }: Rate, date: string): boolean {
  return date > from && (to === undefined || date <= to) && !Number.isNaN(parseDay(date));
}

/** Ends a rate on the eve of a date, and follows it with an empty one. */
export function splitRate(tariff: Tariff, { groupIndex, rateIndex }: RateAt, date: string): Tariff {
  const halves = (rate: Rate): Rate[] => [
    { ...rate, to: formatDay(parseDay(date) - 1) },
    { ...caseOf({ ...rate, from: date }), value: null, unit: rate.unit },
  ];
  return changeGroup(tariff, groupIndex, (group) => ({
    ...group,
    rates: group.rates.flatMap((rate, index) => (index === rateIndex ? halves(rate) : rate)),
  }));
}

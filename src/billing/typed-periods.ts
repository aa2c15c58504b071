import { decimal } from '../base/decimal';
import { memoByValue } from '../base/memo';
import { refuse } from '../base/problem';
import { countMonths } from '../calendar/months';
import { spanOfReading, typedUsage, type Estimating } from '../metering/typed-usage';
import type { Usage } from '../metering/usage';
import type { Reading, Site, Zoned } from '../scenario/schema';
import type { Group, ZoneTable } from '../tariff/group-schema';
import { isAnnounced, isUnmetered, zoneTableOf } from '../tariff/groups';
import type { Tariff } from '../tariff/schema';

export interface Typing {
  tariff: Tariff;
  group: Group;
  /** The groups whose zones a one-zone group's figures may be typed by, the likeliest first. */
  others(): readonly Group[];
  site: Site;
}

function hasZones(table: ZoneTable | undefined, value: Record<string, string>): boolean {
  const typed = Object.keys(value);
  return table?.zones.length === typed.length && table.zones.every((zone) => typed.includes(zone));
}

/** A one-zone group's figures may be typed by these, whether or not its tariff has such zones. */
const COMMON_ZONES = ['day', 'night', 'peak', 'off-peak', 'morning-peak', 'afternoon-peak', 'rest'];

const tableWithoutHours = memoByValue((zones: string): ZoneTable => ({
  clause: '',
  zones: zones.split(','),
  periods: [],
}));

/** For zones that no group of the tariff has, such as a seller's own: their names are known, but not their hours. */
function sellersZones(value: Record<string, string>, tariff: Tariff, field: string): ZoneTable {
  const known = new Set([...COMMON_ZONES, ...Object.values(tariff.zoneTables).flatMap(({ zones }) => zones)]);
  const unknown = Object.keys(value).find((zone) => !known.has(zone));
  if (unknown !== undefined) refuse('unknown-field', `${field}.${unknown}`);
  return tableWithoutHours([...known].filter((zone) => Object.hasOwn(value, zone)).join());
}

/** The zone table that a figure was typed by. Zones that are not the group's own are refused. */
export function tableOfZoned(value: Zoned, { tariff, group, others }: Typing, field: string): ZoneTable | undefined {
  const own = zoneTableOf(tariff, group);
  const zones = { group: group.id, zones: own?.zones.join(', ') ?? '' };
  if (typeof value === 'string') return undefined;
  if (own) return hasZones(own, value) ? own : refuse('wrong-zones', field, zones);
  if (Object.keys(value).length === 0) refuse('required', field);
  const tables = others().map((other) => zoneTableOf(tariff, other));
  return tables.find((table) => hasZones(table, value)) ?? sellersZones(value, tariff, field);
}

function unmeteredKWh(reading: Reading, { site, tariff }: Typing, at: string): Zoned {
  if (site.siren && tariff.special.siren) {
    const months = reading.months ?? countMonths(spanOfReading(reading)).value;
    return decimal(tariff.special.siren.kWhPerMonth).times(months).toFixed();
  }
  if (reading.kWh !== undefined && reading.hours === undefined) return reading.kWh;
  if (reading.kWh !== undefined) refuse('only-one-of', `${at}.kWh`, { other: 'hours' });
  const kW = reading.contractedKW ?? site.contractedKW ?? refuse('required', 'site.contractedKW');
  return decimal(kW)
    .times(reading.hours ?? refuse('required', `${at}.hours`))
    .toFixed();
}

function usageOf(reading: Reading, typing: Typing, estimating: Estimating, at: string): Usage {
  const { tariff, group } = typing;
  if (!isUnmetered(group) && reading.hours !== undefined) refuse('only-unmetered', `${at}.hours`);
  const kWh = isUnmetered(group) ? unmeteredKWh(reading, typing, at) : (reading.kWh ?? refuse('required', `${at}.kWh`));
  const own = zoneTableOf(tariff, group);
  if (own && isAnnounced(own) && typeof kWh === 'string') {
    refuse('zones-required', `${at}.kWh`, { group: group.id, zones: own.zones.join(', ') });
  }
  if (reading.directLineKWh !== undefined) tableOfZoned(reading.directLineKWh, typing, `${at}.directLineKWh`);
  return typedUsage({ ...reading, kWh }, tableOfZoned(kWh, typing, `${at}.kWh`), estimating);
}

/** In the order of their dates. */
export function typedUsages(readings: readonly Reading[], typing: Typing, estimating: Estimating): Usage[] {
  return readings
    .map((reading, index) => usageOf(reading, typing, estimating, `readings[${index}]`))
    .sort((one, other) => one.span.from - other.span.from);
}

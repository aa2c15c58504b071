import { percent, placesOf, ZERO, type Decimal } from '../base/decimal';
import { refuse } from '../base/problem';
import { fitsPower } from './eligibility';
import type { Group, ZoneTable } from './group-schema';
import type { Rate } from './rate-schema';
import type { Tariff } from './schema';
import type { Voltage } from './schema-parts';

/** The groups offered in an area. A tariff with areas needs one, and a tariff without takes none. */
export function groupsOf(tariff: Tariff, area: string | undefined): Group[] {
  const areas = tariff.areas?.map(({ id }) => id) ?? [];
  if (areas.length === 0 && area !== undefined) refuse('no-areas', 'area');
  if (areas.length > 0 && !areas.includes(area ?? '')) refuse('unknown-area', 'area', { options: areas.join(', ') });
  return tariff.groups.filter((group) => group.area === undefined || group.area === area);
}

export function groupNamed(groups: readonly Group[], id: string, field = 'group'): Group {
  const options = (): string => groups.map((group) => group.id).join(', ');
  return groups.find((group) => group.id === id) ?? refuse('unknown-group', field, { value: id, options: options() });
}

export function zoneTableOf(tariff: Tariff, group: Group): ZoneTable | undefined {
  return group.zones === undefined ? undefined : tariff.zoneTables[group.zones];
}

/** Zones that are announced day by day can be typed in, but not estimated or read off a meter's hours. */
export function isAnnounced(table: ZoneTable | undefined): boolean {
  return table?.periods.length === 0;
}

export function isHousehold(group: Group): boolean {
  return group.criteria.audience === 'household';
}

export function isUnmetered(group: Group): boolean {
  return group.criteria.audience === 'unmetered';
}

/** The voltage of a site that names none. */
export function defaultVoltage(groups: readonly Group[], group: Group): Voltage {
  const printedFor = groups.find(({ id }) => id === group.borrows?.printedFor);
  return group.criteria.voltage ?? printedFor?.criteria.voltage ?? 'nN';
}

/** The rates that price a group at one site. */
export interface RateRow {
  /** The group under which the tariff prints them. */
  printedIn: Group;
  rates: readonly Rate[];
  /** Set where the variable rate was worked out as this percentage of `printedIn`'s. */
  variablePercent?: string;
}

export interface Connection {
  voltage: Voltage;
  /** A siren may have none, and then takes the rates of the lowest powers. */
  contractedKW?: Decimal;
}

/** A share of a printed rate, rounded to the places that it was printed with. */
function percentOfPrinted(value: string, share: string): string {
  return percent(share).times(value).toFixed(placesOf(value));
}

function borrowedRow(groups: readonly Group[], group: Group, connection: Connection): RateRow {
  const { voltage, contractedKW = ZERO } = connection;
  const { printedFor, variablePercent } = group.borrows ?? {};
  const bases = groups.filter((candidate) => candidate.base && candidate.criteria.voltage === voltage);
  const base =
    // The tariffs choose the row by voltage and power alone, whatever the fuse.
    bases.find(({ criteria }) => fitsPower(criteria, contractedKW, undefined)) ??
    bases[0] ??
    refuse('no-rates-at-voltage', 'site.voltage', { group: group.id, voltage });
  if (base.id === printedFor && group.rates.length > 0) return { printedIn: group, rates: group.rates };
  const rates = base.rates.map((rate) =>
    variablePercent && rate.value && rate.charge === 'network-variable'
      ? { ...rate, value: percentOfPrinted(rate.value, variablePercent) }
      : rate,
  );
  return { printedIn: base, rates, variablePercent };
}

/** Refuses a group whose rates are not all there: it is never priced at zero. */
export function rateRowOf(groups: readonly Group[], group: Group, connection: Connection): RateRow {
  const row = group.borrows ? borrowedRow(groups, group, connection) : { printedIn: group, rates: group.rates };
  if (!isComplete(row.rates)) refuse('group-without-rates', 'group', { group: group.id });
  return row;
}

export function isComplete(rates: readonly Rate[]): boolean {
  return rates.some(({ charge }) => charge === 'network-variable') && rates.every(({ value }) => value !== null);
}

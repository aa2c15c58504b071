import { DAY_KINDS } from '../../calendar/holidays';
import { claimsOf } from '../../calendar/zone-schedule';
import type { ZoneTable } from '../group-schema';
import { namingFaults, referenceFaults, type Faults } from './names';

function* hourFaults(table: ZoneTable, at: string): Faults {
  const claims = claimsOf(table);
  const tests = {
    'hour-without-zone': (zones: string[]) => zones.length === 0,
    'hour-in-two-zones': (zones: string[]) => zones.length > 1,
  };
  for (const code of ['hour-without-zone', 'hour-in-two-zones'] as const) {
    const cell = claims.findIndex(tests[code]);
    if (cell < 0) continue;
    const day = Math.floor(cell / 24);
    const values = {
      month: Math.floor(day / DAY_KINDS.length) + 1,
      days: DAY_KINDS[day % DAY_KINDS.length] ?? '',
      hour: cell % 24,
      zones: claims[cell]?.slice(0, 2).join(', ') ?? '',
      count: claims.filter(tests[code]).length,
    };
    yield { code, field: `${at}.periods`, values };
  }
  for (const [index, zone] of table.zones.entries()) {
    if (!claims.some((zones) => zones.includes(zone))) {
      yield { code: 'zone-without-hours', field: `${at}.zones[${index}]`, values: { value: zone } };
    }
  }
}

function* nameFaults({ zones, periods }: ZoneTable, at: string): Faults {
  for (const [index, zone] of zones.entries())
    yield* namingFaults(zone, zones.slice(0, index), `${at}.zones[${index}]`);
  for (const [index, { hours }] of periods.entries()) {
    for (const zone of Object.keys(hours)) yield* referenceFaults(zone, zones, `${at}.periods[${index}].hours.${zone}`);
  }
}

/** Every hour of the year is in exactly one of the table's zones, unless they are announced day by day. */
export function* zoneFaults(table: ZoneTable, at: string): Faults {
  const misnamed = [...nameFaults(table, at)];
  yield* misnamed;
  if (misnamed.length === 0 && table.periods.length > 0) yield* hourFaults(table, at);
}

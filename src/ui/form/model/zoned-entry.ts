import { totalOf } from '../../../scenario/zoned';
import { valueOf, type Entry } from '../../controls/entry';
import { typedZones, type ZonedEntry } from './form-values';

/** A price's zones stand beside its single value. */
export function withZone(entry: ZonedEntry, shown: readonly string[], zone: string, value: Entry): ZonedEntry {
  const before = typedZones(entry, shown);
  return {
    ...entry,
    zones: Object.fromEntries(shown.map((name) => [name, name === zone ? value : (before?.[name] ?? '')])),
  };
}

/** Energy's zones add up to its total, which is what remains when a group with other zones is chosen. */
export function withZoneEnergy(entry: ZonedEntry, shown: readonly string[], zone: string, value: Entry): ZonedEntry {
  const next = withZone(entry, shown, zone, value);
  const values = Object.values(next.zones ?? {});
  return values.every(valueOf) ? { ...next, total: totalOf(next.zones as Record<string, string>).toFixed() } : next;
}

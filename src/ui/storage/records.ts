/** The workspace is stored in parts, each a record: a site, an own tariff, or any other field as a whole. */
import type { Tariff } from '../../tariff/schema';
import type { MeterData, SavedSite } from '../workspace/saved-site';
import { freshWorkspace, type Workspace } from '../workspace/workspace';
import { savedSiteSchema, storedTariffSchema, withWholeForm } from './site-schema';

/** A release that changes the meaning of anything stored raises this, and goes on reading the older records. */
export const RECORD_VERSION = 1;

export const SITE = 'site:';
export const TARIFF = 'tariff:';
const FIELD = 'field:';

export interface StoredRecord {
  version: number;
  /** New at each write. */
  revision: string;
  /** The tab that wrote it. */
  writer: string;
  /** Orders the sites and the tariffs. */
  position: number;
  /** A site is here without its meter data. */
  value: unknown;
  /** Changes when the site's meter data does. */
  meterId?: string;
}

export function partsOf({ sites, ownTariffs, activeId, ...fields }: Workspace): Map<string, unknown> {
  return new Map<string, unknown>([
    ...sites.map((site) => [SITE + site.id, site] as const),
    ...ownTariffs.map((tariff) => [TARIFF + tariff.about.id, tariff] as const),
    ...Object.entries(fields).map(([name, value]) => [FIELD + name, value] as const),
  ]);
}

export function workspaceOf(parts: readonly (readonly [string, unknown])[], activeId: string): Workspace {
  const under = (prefix: string): [string, unknown][] =>
    parts.flatMap(([key, value]) =>
      key.startsWith(prefix) && value !== undefined ? [[key.slice(prefix.length), value]] : [],
    );
  const sites = under(SITE).map(([, site]) => site as SavedSite);
  const active = sites.find(({ id }) => id === activeId) ?? sites[0];
  return {
    ...Object.fromEntries(under(FIELD)),
    ...(active ? { sites, activeId: active.id } : freshWorkspace()),
    ownTariffs: under(TARIFF).map(([, tariff]) => tariff as Tariff),
  };
}

export function isNewer(record: unknown): boolean {
  return Number((record as StoredRecord | null)?.version) > RECORD_VERSION;
}

function isMeterData(meter: Partial<MeterData> | undefined): boolean {
  const { curve, fileNames } = meter ?? {};
  return curve?.import instanceof Float64Array && Number.isFinite(curve.startMs) && Array.isArray(fileNames);
}

/** The part that a record holds, or nothing if the record is damaged or newer. */
export function partOf(key: string, record: StoredRecord | null, meter?: MeterData): unknown {
  if (record?.version !== RECORD_VERSION || !record.revision || !Number.isFinite(record.position)) return undefined;
  const { value, meterId } = record;
  if (key.startsWith(TARIFF))
    return key === TARIFF + storedTariffSchema.safeParse(value).data?.about.id ? value : undefined;
  if (!key.startsWith(SITE)) return value;
  const isWhole = savedSiteSchema.safeParse(value).success && (!meterId || isMeterData(meter));
  return isWhole ? withWholeForm({ ...(value as SavedSite), id: key.slice(SITE.length), meter }) : undefined;
}

/** What this tab knows the database to hold, and so what it has still to write. Parts are compared by identity. */
import { promisifyRequest } from 'idb-keyval';
import { newSiteId, type MeterData, type SavedSite } from '../workspace/saved-site';
import { workspaceStore } from '../workspace/workspace';
import { transact } from './database';
import { partOf, partsOf, SITE, workspaceOf, type StoredRecord } from './records';

export const THIS_TAB = newSiteId();

export const known = new Map<string, { revision: string; part: unknown }>();

/** A deleted part keeps its position, for an undo. */
const positions = new Map<string, number>();
let lastPosition = 0;

const meterIds = new WeakMap<MeterData, string>();

function positionOf(key: string): number {
  if (!positions.has(key)) positions.set(key, (lastPosition = Math.max(lastPosition + 1, Date.now())));
  return positions.get(key) as number;
}

export interface Change extends Pick<StoredRecord, 'position' | 'value' | 'meterId' | 'writer'> {
  key: string;
  /** The revision that was changed. */
  base?: string;
  /** As it is in the workspace; nothing if it was deleted. */
  part?: unknown;
}

export function meterOf(key: string, part: unknown): MeterData | undefined {
  return key.startsWith(SITE) ? (part as SavedSite | undefined)?.meter : undefined;
}

export function unsavedChanges(): Change[] {
  const parts = partsOf(workspaceStore.get());
  return [...new Set([...known.keys(), ...parts.keys()])].flatMap((key) => {
    const part = parts.get(key);
    const site = key.startsWith(SITE) ? (part as SavedSite | undefined) : undefined;
    if (part === known.get(key)?.part || site?.example) return [];
    if (site?.meter && !meterIds.has(site.meter)) meterIds.set(site.meter, newSiteId());
    return {
      key,
      part,
      value: site ? { ...site, meter: undefined } : part,
      meterId: site?.meter && meterIds.get(site.meter),
      base: known.get(key)?.revision,
      position: positionOf(key),
      writer: THIS_TAB,
    };
  });
}

export interface Found {
  key: string;
  /** Nothing if there is no such record. */
  record?: StoredRecord;
  /** Nothing if the record cannot be used. */
  part?: unknown;
}

export function readRecord(key: string): Promise<Found> {
  return transact('readonly', async ({ records, meters }) => {
    const record = await promisifyRequest<StoredRecord | undefined>(records.get(key));
    if (record === undefined) return { key };
    const held = meterOf(key, known.get(key)?.part);
    const meterId = record?.meterId;
    const meter =
      held && meterIds.get(held) === meterId
        ? held
        : meterId
          ? await promisifyRequest<MeterData>(meters.get(key))
          : undefined;
    const part = partOf(key, record, meter);
    if (part && meter && meterId) meterIds.set(meter, meterId);
    return { key, record, part };
  });
}

/** Brings the workspace up to these records, but for the parts that this tab has changed and not yet written. */
export function takeIn(found: readonly Found[], { replaceExample = false } = {}): void {
  const unsaved = new Set(unsavedChanges().map(({ key }) => key));
  const news = found.filter(
    ({ key, record, part }) =>
      !unsaved.has(key) &&
      (record === undefined ? known.has(key) : part !== undefined && record.revision !== known.get(key)?.revision),
  );
  if (news.length === 0) return;
  workspaceStore.set((workspace) => {
    const hasSite = news.some(({ key }) => key.startsWith(SITE));
    const parts = partsOf({
      ...workspace,
      sites: workspace.sites.filter(({ example }) => !(example && replaceExample && hasSite)),
    });
    for (const { key, record, part } of news) {
      parts.set(key, part);
      known.delete(key);
      if (!record) continue;
      known.set(key, { revision: record.revision, part });
      positions.set(key, record.position);
      lastPosition = Math.max(lastPosition, record.position);
    }
    return workspaceOf(
      [...parts].sort(([one], [other]) => positionOf(one) - positionOf(other)),
      workspace.activeId,
    );
  });
}

import { promisifyRequest } from 'idb-keyval';
import type { Tariff } from '../../tariff/schema';
import { languageStore } from '../shell/language';
import { newSiteId, type MeterData, type SavedSite } from '../workspace/saved-site';
import { copyOfSite, copyOfTariff } from './copies';
import { transact, type Stores } from './database';
import { isSame } from './is-same';
import { meterOf, type Change } from './ledger';
import { isNewer, partOf, RECORD_VERSION, SITE, TARIFF, type StoredRecord } from './records';
import { storageText } from './storage.text';

export type Outcome =
  /** `copyKey` holds what another tab had written meanwhile. */
  | { kind: 'written'; revision: string; copyKey?: string }
  | { kind: 'deleted' }
  /** Not deleted, since another tab has changed it. */
  | { kind: 'spared' }
  | { kind: 'newer' };

function putAside({ aside }: Stores, key: string, record: unknown, meter: unknown): void {
  aside.put({ record, meter }, `${key}:${newSiteId()}`);
}

/** Takes a record out of use without destroying it, and gives what it held. */
export function setAside(key: string): Promise<{ key: string; record: unknown; meter: unknown }> {
  return transact('readwrite', async (stores) => {
    const record = await promisifyRequest<unknown>(stores.records.get(key));
    const meter = await promisifyRequest<unknown>(stores.meters.get(key));
    putAside(stores, key, record, meter);
    stores.records.delete(key);
    stores.meters.delete(key);
    return { key, record, meter };
  });
}

function copyOf(key: string, value: unknown): [key: string, value: unknown] | undefined {
  const mark = storageText[languageStore.get()].otherTab;
  if (key.startsWith(SITE)) {
    const site = copyOfSite(value as SavedSite, mark);
    return [SITE + site.id, site];
  }
  const tariff = key.startsWith(TARIFF) ? copyOfTariff(value as Tariff, mark) : undefined;
  return tariff && [TARIFF + tariff.about.id, tariff];
}

/** Keeps a record that is about to be overwritten by a tab that has not seen it. Gives the key of its copy. */
async function rescue(stores: Stores, key: string, record: StoredRecord): Promise<string | undefined> {
  const meter = await promisifyRequest<MeterData | undefined>(stores.meters.get(key));
  const [copyKey, value] = (partOf(key, record, meter) !== undefined && copyOf(key, record.value)) || [];
  if (!copyKey) putAside(stores, key, record, meter);
  else {
    stores.records.put({ ...record, value }, copyKey);
    if (meter) stores.meters.put(meter, copyKey);
  }
  return copyKey;
}

/** Reads and writes in one transaction, so that no other tab can come between. */
export function writeChange({ key, base, part, ...change }: Change): Promise<Outcome> {
  return transact('readwrite', async (stores): Promise<Outcome> => {
    const { records, meters } = stores;
    const stored = await promisifyRequest<StoredRecord | undefined>(records.get(key));
    if (isNewer(stored)) return { kind: 'newer' };
    const isUnseen = stored !== undefined && (!base || stored?.revision !== base) && stored?.writer !== change.writer;
    if (change.value === undefined) {
      if (isUnseen) return { kind: 'spared' };
      records.delete(key);
      meters.delete(key);
      return { kind: 'deleted' };
    }

    const isOtherMeter = stored?.meterId !== change.meterId;
    const isConflict = isUnseen && (isOtherMeter || !isSame(stored?.value, change.value));
    const copyKey = isConflict ? await rescue(stores, key, stored) : undefined;
    const meter = meterOf(key, part);
    if (!change.meterId) meters.delete(key);
    else if (meter && isOtherMeter) meters.put(meter, key);
    // A journal has no room for meter data, so there the stored data stays.
    const meterId = change.meterId && !meter ? stored?.meterId : change.meterId;
    const revision = newSiteId();
    records.put({ ...change, version: RECORD_VERSION, revision, meterId } satisfies StoredRecord, key);
    return { kind: 'written', revision, copyKey };
  });
}

import { promisifyRequest } from 'idb-keyval';
import { quietly, STORAGE_NAME } from './web-storage';

export interface Stores {
  records: IDBObjectStore;
  /** A site's meter data, under the site's key, so that a keystroke does not write it again. */
  meters: IDBObjectStore;
  /** What had to make way, but may not be destroyed. Nothing reads it. */
  aside: IDBObjectStore;
}

const STORES = ['records', 'meters', 'aside'] as const;

let connection: Promise<IDBDatabase> | undefined;

/** Fails with a `VersionError` once a later release has changed the database's layout. */
async function connect(): Promise<IDBDatabase> {
  const request = indexedDB.open(STORAGE_NAME, 1);
  request.onupgradeneeded = () => STORES.forEach((name) => request.result.createObjectStore(name));
  const database = await promisifyRequest(request);
  database.onversionchange = database.onclose = () => {
    database.close();
    connection = undefined;
  };
  return database;
}

/** All of `run` happens, or none of it. It may await nothing but the stores' own requests. */
export async function transact<Result>(
  mode: IDBTransactionMode,
  run: (stores: Stores) => Promise<Result>,
): Promise<Result> {
  const database = await (connection ??= connect()).catch((error: unknown) => {
    connection = undefined;
    throw error;
  });
  const transaction = database.transaction(STORES, mode);
  const stores = Object.fromEntries(STORES.map((name) => [name, transaction.objectStore(name)])) as unknown as Stores;
  try {
    return (await Promise.all([run(stores), promisifyRequest(transaction)]))[0];
  } catch (error) {
    quietly(() => transaction.abort());
    throw error;
  }
}

export function storedKeys(): Promise<string[]> {
  return transact('readonly', async ({ records }) => (await promisifyRequest(records.getAllKeys())).map(String));
}

/** Keeps the database and the workspace in step: writes this tab's changes at once, and reads the other tabs'. */
import { once } from '../../base/memo';
import { activeSiteOf, addSite, workspaceStore } from '../workspace/workspace';
import { storedKeys } from './database';
import { known, meterOf, readRecord, takeIn, unsavedChanges, type Change } from './ledger';
import { announce, onAnnouncement } from './other-tabs';
import { isNewer, SITE } from './records';
import { briefly, readFirstRecords } from './restore';
import {
  faultOf,
  reportConflict,
  reportDamage,
  reportDeletedElsewhere,
  reportFault,
  reportNewerRecords,
  storageStore,
  type StorageFault,
} from './storage-state';
import { writeChange } from './write-change';

const SILENCE_MS = 8000;

const keysToRead = new Set<string>();
/** Parts that could not be written. Each is tried again when it changes, or when a deletion has made room. */
const refused = new Map<string, { part: unknown; fault: StorageFault }>();
let hasListedKeys = false;
let running: Promise<void> | undefined;

function markLoaded(): void {
  storageStore.set((state) => (state.loaded ? state : { ...state, loaded: true }));
}

/** Says that nothing can be saved while storage keeps silent, and goes on waiting. */
async function watched<Result>(work: Promise<Result>): Promise<Result> {
  const timer = setTimeout(() => {
    reportFault('blocked');
    markLoaded();
  }, SILENCE_MS);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
  }
}

async function read(keys: readonly string[]): Promise<void> {
  const found = await watched(Promise.all(keys.map(readRecord)));
  const active = activeSiteOf();
  takeIn(found, { replaceExample: !hasListedKeys });
  if (!active.example && activeSiteOf().id !== active.id) reportDeletedElsewhere(() => addSite(active));

  const unusable = found.filter(({ record, part }) => record !== undefined && part === undefined);
  const damaged = unusable.filter(({ record }) => !isNewer(record));
  if (damaged.length < unusable.length) reportNewerRecords();
  if (damaged.length > 0) reportDamage(damaged.map(({ key }) => key));
}

async function write(change: Change): Promise<void> {
  const { key, part } = change;
  const outcome = await watched(writeChange(change)).catch((error: unknown) => ({ kind: faultOf(error) }));
  if (outcome.kind === 'written') {
    known.set(key, { revision: outcome.revision, part });
    if (outcome.copyKey) {
      keysToRead.add(outcome.copyKey);
      announce(outcome.copyKey);
      reportConflict();
    }
  } else if (outcome.kind === 'deleted' || outcome.kind === 'spared') {
    known.delete(key);
    refused.clear();
    if (outcome.kind === 'spared') keysToRead.add(key);
  } else return void refused.set(key, { part, fault: outcome.kind });
  announce(key);
}

/** Deletions come first, since they make room, and then the site that is being typed in. */
function nextChange(): Change | undefined {
  const due = unsavedChanges().filter(({ key, part }) => !refused.has(key) || refused.get(key)?.part !== part);
  const activeKey = SITE + workspaceStore.get().activeId;
  return due.find(({ part }) => part === undefined) ?? due.find(({ key }) => key === activeKey) ?? due[0];
}

async function catchUp(): Promise<void> {
  try {
    if (!hasListedKeys) {
      await watched(readFirstRecords().catch(() => undefined));
      await read(await watched(storedKeys()));
      hasListedKeys = true;
      markLoaded();
    }
    for (let change = nextChange(); change || keysToRead.size > 0; change = nextChange()) {
      const keys = [...keysToRead];
      if (!change) keysToRead.clear();
      await (change ? write(change) : read(keys));
    }
    reportFault(
      unsavedChanges()
        .map(({ key }) => refused.get(key)?.fault)
        .find(Boolean),
    );
  } catch (error) {
    reportFault(faultOf(error));
    markLoaded();
  } finally {
    running = undefined;
  }
}

/** One round at a time: a round goes on until nothing is left to write or to read. */
function synchronise(): Promise<void> {
  return (running ??= Promise.resolve().then(catchUp));
}

/** The journal takes what was typed. Only what it cannot hold is worth the browser's question. */
function wouldLoseWork(): boolean {
  return unsavedChanges().some(({ key, part }) => {
    const meter = meterOf(key, part);
    return storageStore.get().fault || (meter && meter !== meterOf(key, known.get(key)?.part));
  });
}

export const startSaving = once((): Promise<void> => {
  workspaceStore.subscribe(() => void synchronise());
  onAnnouncement((key) => {
    keysToRead.add(key);
    void synchronise();
  });
  addEventListener('beforeunload', (event) => wouldLoseWork() && event.preventDefault());
  void synchronise();
  return new Promise((resolve) => storageStore.subscribe(() => storageStore.get().loaded && resolve()));
});

export function saveNow(): Promise<void> {
  void startSaving();
  refused.clear();
  return briefly(synchronise(), SILENCE_MS);
}

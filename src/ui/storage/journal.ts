/**
 * A page that is closing cannot wait for IndexedDB. It leaves its last changes in `localStorage`, which answers at
 * once, and the next page to open writes them to the database.
 */
import { THIS_TAB, unsavedChanges } from './ledger';
import { RECORD_VERSION } from './records';
import { PREFIX, quietly } from './web-storage';

const JOURNAL = `${PREFIX}journal:`;

export function leaveJournal(): void {
  const changes = unsavedChanges().map(({ part, ...change }) => change);
  if (changes.length > 0)
    quietly(() => localStorage.setItem(JOURNAL + THIS_TAB, JSON.stringify({ version: RECORD_VERSION, changes })));
}

/** For a page that Back has brought to life again: it writes its changes itself. */
export function withdrawJournal(): void {
  quietly(() => localStorage.removeItem(JOURNAL + THIS_TAB));
}

export function journalKeys(): string[] {
  return quietly(() => Object.keys(localStorage).filter((key) => key.startsWith(JOURNAL))) ?? [];
}

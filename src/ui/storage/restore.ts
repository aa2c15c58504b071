/** All of storage that the first result needs: the language, the site in the form, and whatever is not a site. */
import { once } from '../../base/memo';
import { languageStore } from '../shell/language';
import { workspaceStore } from '../workspace/workspace';
import { storedKeys } from './database';
import { journalKeys, leaveJournal, withdrawJournal } from './journal';
import { readRecord, takeIn } from './ledger';
import { SITE } from './records';
import { recall, remember } from './web-storage';

const PATIENCE_MS = 3000;

/** Settles when `work` does, and in any case soon: a browser's IndexedDB may never answer. */
export function briefly(work: Promise<unknown>, ms = PATIENCE_MS): Promise<void> {
  return new Promise((resolve) => {
    setTimeout(resolve, ms);
    void work.catch(() => undefined).then(() => resolve());
  });
}

/** The saver meets the same faults as this, and reports them. */
export const readFirstRecords = once(async (): Promise<void> => {
  const wanted = SITE + recall('site');
  if (journalKeys().length > 0)
    await import('./replay-journals').then(({ replayJournals }) => replayJournals()).catch(() => undefined);
  const keys = await storedKeys();
  const site = keys.includes(wanted) ? wanted : keys.find((key) => key.startsWith(SITE));
  const first = keys.filter((key) => key === site || !key.startsWith(SITE));
  takeIn(await Promise.all(first.map(readRecord)), { replaceExample: true });
});

export async function restoreWorkspace(): Promise<void> {
  if (recall('language') === 'en') languageStore.set(() => 'en');
  languageStore.subscribe(() => remember('language', languageStore.get()));

  let remembered: string | undefined;
  workspaceStore.subscribe(() => {
    const { activeId } = workspaceStore.get();
    if (activeId !== remembered) remember('site', (remembered = activeId));
  });
  addEventListener('pagehide', leaveJournal);
  addEventListener('pageshow', withdrawJournal);
  // A first visit has nothing to wait for.
  if (recall('site')) await briefly(readFirstRecords());
}

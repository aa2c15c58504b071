import { readJson, refuseOversizedDocument } from '../../base/read-json';
import { formatDay } from '../../calendar/day';
import { download, fileNameOf } from '../files/download';
import { languageStore } from '../shell/language';
import { showMessage } from '../shell/messages';
import { navigate } from '../shell/route';
import { today } from '../shell/today';
import { addOrChooseSite, appendSites, twinOf, withoutExample } from '../sites/site-actions';
import { keepTariff } from '../workspace/own-tariffs';
import type { SavedSite } from '../workspace/saved-site';
import { workspaceStore } from '../workspace/workspace';
import { backupText, MAX_BACKUP_SITES, readBackup, type Backup } from './backup';
import { MAX_BACKUP_MB } from './backup-format';
import { backupWords } from './backup.text';
import { keepWorkspace } from './keep-workspace';

async function downloadBackup(backup: Backup, name: string): Promise<void> {
  const parts: Blob[] = [];
  for (const text of backupText(backup)) {
    parts.push(new Blob([text]));
    await new Promise((resolve) => setTimeout(resolve));
  }
  const file = new Blob(parts, { type: 'application/json' });
  // A backup that could not be opened again would only give false comfort.
  if (file.size <= MAX_BACKUP_MB * 1_000_000 && backup.sites.length <= MAX_BACKUP_SITES) {
    return download(fileNameOf(name, 'json'), file);
  }
  showMessage({
    topic: 'backup',
    tone: 'error',
    text: (language) => backupWords[language].tooLarge(MAX_BACKUP_MB, MAX_BACKUP_SITES),
  });
}

function datedName(): string {
  return `${backupWords[languageStore.get()].fileName}-${formatDay(today())}`;
}

export async function downloadEverything(): Promise<void> {
  await keepWorkspace();
  const { sites, ownTariffs, activeId, ...drafts } = workspaceStore.get();
  await downloadBackup({ sites: withoutExample(sites), ownTariffs, drafts }, datedName());
}

export function downloadSites(sites: readonly SavedSite[]): Promise<void> {
  const name = (sites.length === 1 && sites[0]?.form.name) || datedName();
  return downloadBackup({ sites, ownTariffs: [], drafts: {} }, name);
}

/** Adds what the workspace lacks, and replaces nothing. Throws an `InputError` before it changes anything. */
export async function openBackup(file: File): Promise<void> {
  refuseOversizedDocument(file.size, MAX_BACKUP_MB);
  const { sites, ownTariffs, drafts } = readBackup(readJson(new Uint8Array(await file.arrayBuffer()), MAX_BACKUP_MB));
  await keepWorkspace();
  const tariffsBefore = workspaceStore.get().ownTariffs.length;
  ownTariffs.forEach(keepTariff);
  workspaceStore.set((workspace) => {
    const present = Object.entries(workspace).filter(([, value]) => value !== undefined);
    return { ...workspace, ...drafts, ...Object.fromEntries(present) };
  });
  const added = sites.filter((site) => !twinOf(site));
  const [only] = sites;
  if (only && sites.length === 1 && ownTariffs.length === 0) {
    addOrChooseSite(only);
    navigate();
  } else {
    appendSites(added);
    navigate('sites');
  }
  const tariffs = workspaceStore.get().ownTariffs.length - tariffsBefore;
  showMessage({
    topic: 'file:',
    tone: 'good',
    text: (language) => backupWords[language].opened(file.name, added.length, tariffs, sites.length - added.length),
  });
}

/** How storage is doing, and the messages that tell the user. */
import type { Language } from '../../text/language';
import { downloadJson } from '../files/download';
import { dismissMessage, showMessage } from '../shell/messages';
import { navigate } from '../shell/route';
import { createStore } from '../workspace/store';
import { cannotSaveText } from './cannot-save.text';
import { storageText } from './storage.text';
import { setAside } from './write-change';

export type StorageFault = 'full' | 'blocked' | 'newer';

/** `loaded`: every saved site is in the workspace, or storage has failed. */
export const storageStore = createStore<{ loaded: boolean; fault?: StorageFault }>({ loaded: false });

export function faultOf(error: unknown): StorageFault {
  const name = (error as Error | null)?.name;
  return name === 'QuotaExceededError' ? 'full' : name === 'VersionError' ? 'newer' : 'blocked';
}

export function faultSentence(fault: StorageFault, language: Language): string {
  return `${cannotSaveText[language].cannotSave} ${storageText[language].faults[fault]}`;
}

/** Speaks only when the state changes, so that a message once closed stays closed. */
export function reportFault(fault: StorageFault | undefined): void {
  if (fault === storageStore.get().fault) return;
  storageStore.set((state) => ({ ...state, fault }));
  if (!fault) return dismissMessage('storage');
  showMessage({
    topic: 'storage',
    tone: 'warning',
    text: (language) => faultSentence(fault, language),
  });
}

export function reportNewerRecords(): void {
  showMessage({
    topic: 'storage:newer',
    tone: 'warning',
    text: (language) => storageText[language].newerRecords,
    action: { label: (language) => storageText[language].reload, run: () => location.reload() },
  });
}

export function reportDamage(keys: readonly string[]): void {
  const handOver = async (): Promise<void> =>
    downloadJson('kalkulator-taryf-damaged', await Promise.all(keys.map(setAside)));
  showMessage({
    topic: 'storage:damaged',
    tone: 'warning',
    text: (language) => storageText[language].damaged(keys.length),
    action: {
      label: (language) => storageText[language].setAside,
      run: () => void handOver().catch((error: unknown) => reportFault(faultOf(error))),
    },
  });
}

export function reportConflict(): void {
  showMessage({
    topic: 'storage:conflict',
    tone: 'info',
    text: (language) => storageText[language].conflict,
    action: { label: (language) => storageText[language].showSites, run: () => navigate('sites') },
  });
}

export function reportDeletedElsewhere(undo: () => void): void {
  showMessage({
    topic: 'storage:deleted',
    tone: 'info',
    text: (language) => storageText[language].deletedElsewhere,
    action: { label: (language) => storageText[language].bringBack, run: undo },
  });
}

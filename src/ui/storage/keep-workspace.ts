/** The way to the saver, which loads after the first result. */
import { showMessage } from '../shell/messages';
import { cannotSaveText } from './cannot-save.text';

/** Saves each change from now on. Settles once every saved site is in the workspace, or storage has failed. */
export async function keepWorkspace(): Promise<void> {
  try {
    await (await import('./saver')).startSaving();
  } catch {
    showMessage({ topic: 'storage', tone: 'warning', text: (language) => cannotSaveText[language].cannotSave });
  }
}

/**
 * Settles once all that was entered is stored. It neither fails nor hangs: if the work cannot be stored, the page says
 * so, and the browser asks before it leaves the page.
 */
export async function flushWorkspace(): Promise<void> {
  await import('./saver').then(({ saveNow }) => saveNow(), keepWorkspace);
}

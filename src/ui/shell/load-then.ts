import { showMessage } from './messages';
import { shellText } from './shell.text';

/** Runs an action whose code loads on demand, and says so if that fails. */
export async function loadThen<Module>(loading: Promise<Module>, run: (module: Module) => unknown): Promise<void> {
  try {
    await run(await loading);
  } catch (error) {
    console.error(error);
    showMessage({ topic: 'action', tone: 'error', text: (language) => shellText[language].actionFailed });
  }
}

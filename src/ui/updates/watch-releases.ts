/** Registers the service worker, notices a new release, and offers it. */
import { HOUR_MS } from '../../calendar/day';
import { showMessage } from '../shell/messages';
import { flushWorkspace } from '../storage/keep-workspace';
import { storageStore } from '../storage/storage-state';
import { updatesText } from './updates.text';

const TOPIC = 'release';
/** Left in the tab's history, which outlives a reload and works where storage is blocked. */
const UPDATED_ITSELF = 'updated-itself';

/** A host may refuse a worker, and so may a private window or a page without HTTPS. */
async function registerWorker(): Promise<ServiceWorkerRegistration | undefined> {
  try {
    return await navigator.serviceWorker.register('./service-worker.js');
  } catch {
    return undefined;
  }
}

function entryScriptOf(page: Document): string | null | undefined {
  return page.querySelector('script[type=module][src]')?.getAttribute('src');
}

/** Whether a reload would bring other code than this tab runs. */
async function isOutdated(): Promise<boolean> {
  try {
    const html = await (await fetch('./index.html', { cache: 'no-cache' })).text();
    const entry = entryScriptOf(new DOMParser().parseFromString(html, 'text/html'));
    return !!entry && entry !== entryScriptOf(document);
  } catch {
    return false;
  }
}

function takeOver(worker: ServiceWorker): Promise<void> {
  return new Promise((resolve) => {
    worker.addEventListener('statechange', () => resolve());
    worker.postMessage('accepted');
  });
}

function offerRelease(registration?: ServiceWorkerRegistration): void {
  const accept = async (): Promise<void> => {
    // Nothing is waiting where another tab has accepted it already.
    if (registration?.waiting) await takeOver(registration.waiting);
    await flushWorkspace();
    location.reload();
  };
  showMessage({
    topic: TOPIC,
    tone: 'info',
    text: (language) => updatesText[language].available,
    action: { label: (language) => updatesText[language].update, run: () => void accept() },
  });
}

function offerWhenInstalled(registration: ServiceWorkerRegistration): void {
  const offerIfWaiting = (): void => {
    if (registration.waiting && registration.active) offerRelease(registration);
  };
  const watchInstalling = (): void => registration.installing?.addEventListener('statechange', offerIfWaiting);
  registration.addEventListener('updatefound', watchInstalling);
  watchInstalling();
  offerIfWaiting();
}

/** Where no worker has kept this release, a deployment takes away the code that the tab has yet to load. */
async function recoverFromMissingCode(): Promise<void> {
  if (!(await isOutdated())) return;
  await flushWorkspace();
  if (storageStore.get().fault) return offerRelease();
  history.replaceState(UPDATED_ITSELF, '');
  location.reload();
}

export async function watchReleases(): Promise<void> {
  if (history.state === UPDATED_ITSELF) {
    history.replaceState(null, '');
    showMessage({ topic: TOPIC, tone: 'info', text: (language) => updatesText[language].updatedItself });
  }
  window.addEventListener('vite:preloadError', () => void recoverFromMissingCode());

  const registration = await registerWorker();
  if (registration) offerWhenInstalled(registration);
  const lookForRelease = async (): Promise<void> => {
    if (document.hidden) return;
    // This fails offline, and the next look makes up for it.
    await registration?.update().catch(() => undefined);
    if (!registration?.installing && (await isOutdated())) offerRelease(registration);
  };
  document.addEventListener('visibilitychange', () => void lookForRelease());
  setInterval(() => void lookForRelease(), HOUR_MS);
}

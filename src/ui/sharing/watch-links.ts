import { loadThen } from '../shell/load-then';

/** Browsers never send an address's fragment to a server. */
export const LINK_PREFIX = '#/link/';

async function openIfLink(): Promise<void> {
  const { hash } = location;
  if (`${hash}/`.startsWith(LINK_PREFIX)) await loadThen(import('./open-link'), ({ openLink }) => openLink(hash));
}

/** Opens the link that the page was opened with, and any that is later pasted into its address bar. */
export function watchLinks(): Promise<void> {
  addEventListener('hashchange', () => void openIfLink());
  return openIfLink();
}

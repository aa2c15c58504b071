import { InputError } from '../../base/problem';
import { LinkError } from '../../scenario/link';
import { fetchTariffOf } from '../calculation/tariff-query';
import { showMessage, type Message } from '../shell/messages';
import { today } from '../shell/today';
import type { SavedSite } from '../workspace/saved-site';
import { sharingText } from './sharing.text';
import { linkOf } from './site-link';
import { LINK_PREFIX } from './watch-links';

export interface SiteLink {
  site: SavedSite;
  address: string;
  lacksMeter: boolean;
}

export async function downloadSiteFile(site: SavedSite): Promise<void> {
  await (await import('../storage/backup-files')).downloadSites([site]);
}

function offerOfFile(site: SavedSite): Message['action'] {
  return { label: (language) => sharingText[language].downloadFile, run: () => void downloadSiteFile(site) };
}

/** False if the browser refuses. A page that is not served over HTTPS has no clipboard at all. */
export async function putOnClipboard({ site, address, lacksMeter }: SiteLink): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(address);
  } catch {
    return false;
  }
  showMessage({
    topic: 'link',
    tone: lacksMeter ? 'warning' : 'good',
    text(language) {
      const text = sharingText[language];
      return `${text.copied} ${lacksMeter ? text.lacksMeter : text.whoSees}`;
    },
    action: lacksMeter ? offerOfFile(site) : undefined,
  });
  return true;
}

/** Gives the link back if it has to be copied by hand. */
export async function copyLink(site: SavedSite): Promise<SiteLink | undefined> {
  try {
    const { text, lacksMeter } = await linkOf(site, await fetchTariffOf(site), today());
    const link = { site, lacksMeter, address: new URL(LINK_PREFIX + text, location.href).href };
    return (await putOnClipboard(link)) ? undefined : link;
  } catch (error) {
    const reason = error instanceof InputError ? 'mendFirst' : error instanceof LinkError ? 'tooLarge' : 'failed';
    showMessage({
      topic: 'link',
      tone: 'error',
      text: (language) => sharingText[language][reason],
      action: offerOfFile(site),
    });
    return undefined;
  }
}

import { InputError } from '../../base/problem';
import { LinkError } from '../../scenario/link';
import { problemSentence } from '../../text/problems.text';
import { reasonsOf } from '../files/refuse-file';
import { showMessage, type Words } from '../shell/messages';
import { hrefOf } from '../shell/route';
import { addOrChooseSite } from '../sites/site-actions';
import { keepWorkspace } from '../storage/keep-workspace';
import { briefly } from '../storage/restore';
import { sharingText } from './sharing.text';
import { siteOfLink } from './site-link';
import { LINK_PREFIX } from './watch-links';

const MAX_REASONS = 3;

function reasonsAgainst(error: unknown): Words[] {
  if (error instanceof LinkError) return [(language) => sharingText[language].faults[error.code]];
  if (error instanceof InputError) return reasonsOf(error).slice(0, MAX_REASONS);
  return [(language) => problemSentence({ code: 'tariff-not-loaded', field: '' }, language)];
}

/** A link that cannot be opened stays in the address, where it can be mended or tried again. */
export async function openLink(hash: string): Promise<void> {
  try {
    const [site] = await Promise.all([siteOfLink(hash.slice(LINK_PREFIX.length)), briefly(keepWorkspace())]);
    addOrChooseSite(site);
    const lacksMeter = site.form.mode === 'meter' && !site.meter;
    showMessage({
      topic: 'link',
      tone: lacksMeter ? 'info' : 'good',
      text: (language) => sharingText[language][lacksMeter ? 'openedWithoutMeter' : 'opened'],
    });
    // The link leaves the history, so that neither a reload nor Back opens it again.
    if (location.hash === hash) location.replace(hrefOf());
  } catch (error) {
    showMessage({
      topic: 'link',
      tone: 'error',
      text: (language) => sharingText[language].refused,
      details: reasonsAgainst(error),
    });
  }
}

import type { Tariff } from '../../tariff/schema';
import { problemSentence } from '../../text/problems.text';
import { fetchBundledTariff, fetchTariffOf } from '../calculation/tariff-query';
import { withTariff } from '../form/model/transitions';
import { showMessage } from '../shell/messages';
import { activeSiteOf, changeSite } from './workspace';

let latestChoice: unknown;

/** Moves the site in the form to a bundled tariff, given by its id, or to an own one. */
export async function chooseTariff(choice: string | Tariff): Promise<void> {
  latestChoice = choice;
  const site = activeSiteOf();
  const ownTariff = typeof choice === 'string' ? undefined : choice;
  const [before, tariff] = await Promise.all([
    fetchTariffOf(site).catch(() => undefined),
    ownTariff ?? fetchBundledTariff(choice as string).catch(() => undefined),
  ]);
  if (latestChoice !== choice) return;
  if (tariff) changeSite((now) => ({ ...now, ownTariff, form: withTariff(now.form, before, tariff) }), site.id);
  else
    showMessage({
      topic: 'tariff',
      tone: 'error',
      text: (language) => problemSentence({ code: 'tariff-not-loaded', field: '' }, language),
    });
}

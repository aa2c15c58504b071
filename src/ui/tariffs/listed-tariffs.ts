/** Every tariff that the user can open, each with the key that stands for it in an address. */
import type { About, Tariff } from '../../tariff/schema';
import { useBundledTariff } from '../calculation/tariff-query';
import { today } from '../shell/today';
import { bundledByRelevance } from '../workspace/example';
import { isSameTariff } from '../workspace/own-tariffs';
import { useStore } from '../workspace/store';
import { activeSiteOf, workspaceStore } from '../workspace/workspace';

/** Stands for the tariff of the site in the form, whichever that is. */
export const SITE_KEY = 'site';

export interface Listed {
  key: string;
  about: About;
  /** Absent for a bundled tariff, which loads on demand. */
  own?: Tariff;
  /** The site in the form uses it. */
  inForm: boolean;
}

/** An imported copy of a bundled tariff has that tariff's id. No id has a tilde. */
export function ownKey({ about }: Tariff): string {
  return `own~${about.id}`;
}

/** The one that only the form's site carries, the user's own, then the bundled ones. */
export function useListedTariffs(): Listed[] {
  const workspace = useStore(workspaceStore);
  const { ownTariff: carried, form } = activeSiteOf(workspace);
  const kept = workspace.ownTariffs.map((own): Listed => ({
    key: ownKey(own),
    about: own.about,
    own,
    inForm: isSameTariff(carried, own),
  }));
  const isOnlyCarried = carried && !kept.some(({ inForm }) => inForm);
  return [
    ...(isOnlyCarried ? [{ key: SITE_KEY, about: carried.about, own: carried, inForm: true }] : []),
    ...kept,
    ...bundledByRelevance(today()).map((about) => ({
      key: about.id,
      about,
      inForm: !carried && form.tariff === about.id,
    })),
  ];
}

export function listedByKey(all: readonly Listed[], key: string | undefined): Listed | undefined {
  return all.find((listed) => (key === SITE_KEY ? listed.inForm : listed.key === key));
}

export function useTariffOf(listed: Listed | undefined): { tariff?: Tariff; failed: boolean } {
  const { tariff, error } = useBundledTariff(listed?.own ? undefined : listed?.about.id);
  return { tariff: listed?.own ?? tariff, failed: !!error };
}

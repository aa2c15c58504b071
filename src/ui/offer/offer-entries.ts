import type { OfferedPower } from '../../advice/offered';
import { changeSite, workspaceStore } from '../workspace/workspace';

/** What is absent has its default: the site's name, today, and the best group. */
export interface OfferEntries {
  customer?: string;
  date?: string;
  group?: string;
  power?: OfferedPower;
}

export function enterOffer(entries: OfferEntries): void {
  changeSite((site) => ({ ...site, offer: { ...site.offer, ...entries } }));
}

export function enterAuthor(offerAuthor: string): void {
  workspaceStore.set((workspace) => ({ ...workspace, offerAuthor }));
}

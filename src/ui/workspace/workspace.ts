import type { Tariff } from '../../tariff/schema';
import type { FeeWork } from '../fees/model/entries';
import type { FormValues } from '../form/model/form-values';
import { today } from '../shell/today';
import type { TariffWork } from '../tariffs/tariff-work';
import { exampleSite } from './example';
import { newSiteId, type SavedSite } from './saved-site';
import { createStore } from './store';

/** All of the user's work. It always has a site, and one of its sites is in the form. */
export interface Workspace {
  sites: readonly SavedSite[];
  activeId: string;
  ownTariffs: readonly Tariff[];
  fees?: FeeWork;
  /** Who signs the offers, whichever site they are for. */
  offerAuthor?: string;
  tariffWork?: TariffWork;
}

export function freshWorkspace(): Workspace {
  const site = exampleSite(today());
  return { sites: [site], activeId: site.id, ownTariffs: [] };
}

export const workspaceStore = createStore(freshWorkspace());

export function activeSiteOf({ sites, activeId }: Workspace = workspaceStore.get()): SavedSite {
  return sites.find(({ id }) => id === activeId) ?? (sites[0] as SavedSite);
}

export function changeSite(change: (site: SavedSite) => SavedSite, id = activeSiteOf().id): void {
  workspaceStore.set((workspace) => ({
    ...workspace,
    sites: workspace.sites.map((site) => (site.id === id ? { ...change(site), example: undefined } : site)),
  }));
}

export function changeForm(change: (form: FormValues) => FormValues): void {
  changeSite((site) => ({ ...site, form: change(site.form) }));
}

/** Adds a site and puts it in the form. It replaces nothing but the untouched example. */
export function addSite(site: Omit<SavedSite, 'id'>): void {
  const id = newSiteId();
  workspaceStore.set((workspace) => ({
    ...workspace,
    sites: [...workspace.sites.filter(({ example }) => !example), { ...site, id }],
    activeId: id,
  }));
}

export function chooseSite(activeId: string): void {
  workspaceStore.set((workspace) => ({ ...workspace, activeId }));
}

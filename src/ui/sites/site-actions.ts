/** What can be done with whole sites. Whatever takes something away offers its undo. */
import { languageStore } from '../shell/language';
import { messageStore, showMessage, type Words } from '../shell/messages';
import { today } from '../shell/today';
import { copyOfSite } from '../storage/copies';
import { isSame } from '../storage/is-same';
import { exampleSite } from '../workspace/example';
import { newSiteId, type SavedSite } from '../workspace/saved-site';
import { activeSiteOf, addSite, chooseSite, workspaceStore } from '../workspace/workspace';
import { contractOf } from './contract';
import { nameOf } from './site-name';
import { siteNamesText } from './site-names.text';

export type NewSite = Omit<SavedSite, 'id'>;

const UNDO_TOPIC = 'undo:';
const UNDOS_SHOWN = 3;

/** The form always has a site: the first if its own has gone, and the example if all have. */
function changeSites(change: (sites: readonly SavedSite[]) => readonly SavedSite[], wantedId?: string): void {
  workspaceStore.set((workspace) => {
    const changed = change(workspace.sites);
    const sites = changed.length > 0 ? changed : [exampleSite(today())];
    return {
      ...workspace,
      sites,
      activeId: activeSiteOf({ ...workspace, sites, activeId: wantedId ?? workspace.activeId }).id,
    };
  });
}

export function withoutExample(sites: readonly SavedSite[]): SavedSite[] {
  return sites.filter(({ example }) => !example);
}

function offerUndo(text: Words, undo: () => void): void {
  messageStore.set((messages) => {
    const oldest = messages.filter(({ topic }) => topic.startsWith(UNDO_TOPIC)).slice(0, 1 - UNDOS_SHOWN);
    return messages.filter((message) => !oldest.includes(message));
  });
  const action = { label: ((language) => siteNamesText[language].undo) satisfies Words, run: undo };
  showMessage({ topic: UNDO_TOPIC + newSiteId(), tone: 'good', text, action });
}

/** A saved site with the very same content. */
export function twinOf(site: NewSite): SavedSite | undefined {
  return workspaceStore.get().sites.find(({ id, ...saved }) => isSame(saved, site));
}

export function addOrChooseSite(site: NewSite): void {
  const twin = twinOf(site);
  if (twin) chooseSite(twin.id);
  else addSite(site);
}

/** Unlike `addSite`, it leaves in the form the site that is there. Gives the new sites' ids. */
export function appendSites(contents: readonly NewSite[]): string[] {
  const added = contents.map((site) => ({ ...site, id: newSiteId() }));
  if (added.length > 0) changeSites((sites) => [...withoutExample(sites), ...added]);
  return added.map(({ id }) => id);
}

/** An example with the present site's contract. Like any example, it is saved only once it is touched. */
export function startNewSite(): void {
  const present = activeSiteOf();
  const { form, ...tariffs } = contractOf(present);
  const total = present.form.year.kWh?.total;
  addSite({
    ...tariffs,
    example: true,
    form: { ...form, year: total ? { kWh: { total } } : exampleSite(today()).form.year },
  });
}

export function copySite(site: SavedSite): void {
  const copy = copyOfSite(site, siteNamesText[languageStore.get()].copy);
  changeSites((sites) => [...withoutExample(sites), copy]);
  offerUndo(
    (language) => siteNamesText[language].copied(copy.form.name),
    () => changeSites((sites) => sites.filter((other) => other !== copy)),
  );
}

export function deleteSites(deleted: readonly SavedSite[]): void {
  const { sites: before, activeId } = workspaceStore.get();
  const ids = new Set(deleted.map(({ id }) => id));
  const putBack = (sites: readonly SavedSite[]): SavedSite[] =>
    before.reduce(
      (list, site, index) =>
        ids.has(site.id) && !list.some(({ id }) => id === site.id) ? list.toSpliced(index, 0, site) : list,
      withoutExample(sites),
    );
  changeSites((sites) => sites.filter(({ id }) => !ids.has(id)));
  const only = deleted.length === 1 && deleted[0];
  offerUndo(
    (language) =>
      only ? siteNamesText[language].deleted(nameOf(only, language)) : siteNamesText[language].deletedMany(ids.size),
    () => changeSites(putBack, ids.has(activeId) ? activeId : undefined),
  );
}

/** Each takes the place of the site with its id. The undo spares a site that has been changed again since. */
export function replaceSites(changed: readonly SavedSite[]): void {
  const before = workspaceStore.get().sites;
  const among = (sites: readonly SavedSite[], site: SavedSite): SavedSite =>
    sites.find(({ id }) => id === site.id) ?? site;
  changeSites((sites) => sites.map((site) => among(changed, site)));
  offerUndo(
    (language) => siteNamesText[language].changed(changed.length),
    () => changeSites((sites) => sites.map((site) => (changed.includes(site) ? among(before, site) : site))),
  );
}

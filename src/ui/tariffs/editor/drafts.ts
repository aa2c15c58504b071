import { ownId } from '../../../tariff/editing/own-tariff';
import { readTariff } from '../../../tariff/read-tariff';
import type { Tariff } from '../../../tariff/schema';
import { showMessage } from '../../shell/messages';
import { isSameTariff, keepTariff, replaceTariff } from '../../workspace/own-tariffs';
import { newSiteId } from '../../workspace/saved-site';
import { activeSiteOf, workspaceStore } from '../../workspace/workspace';
import { goToTariffs } from '../routes';
import { changeWork, type Draft } from '../tariff-work';
import { tariffsText } from '../tariffs.text';
import { tariffName } from '../term-words';

/** A saved tariff that was only opened in the editor leaves no draft worth keeping. */
export function hasChanges({ tariff, source, replacesSource }: Draft): boolean {
  return !replacesSource || !isSameTariff(source, tariff);
}

function addDraft(draft: Draft): void {
  changeWork(({ drafts = [] }) => ({ drafts: [...drafts.filter(hasChanges), draft] }));
}

function dropDraft(id: string): void {
  changeWork(({ drafts }) => ({ drafts: drafts?.filter((draft) => draft.id !== id) }));
}

export function changeDraft(id: string, change: (draft: Draft) => Draft): void {
  changeWork(({ drafts }) => ({ drafts: drafts?.map((draft) => (draft.id === id ? change(draft) : draft)) }));
}

/** Opens the editor, at the group of the site in the form if the tariff has it. */
export function startDraft(start: Omit<Draft, 'id' | 'groupIndex'>): void {
  const { group, area } = activeSiteOf().form;
  const groupIndex = start.tariff.groups.findIndex(({ id, area: own = area }) => id === group && own === area);
  const draft = { ...start, id: newSiteId(), groupIndex: Math.max(0, groupIndex) };
  addDraft(draft);
  goToTariffs('edit', draft.id);
}

/** Takes up the tariff's draft, if it has one. */
export function editTariff(tariff: Tariff): void {
  const { drafts = [] } = workspaceStore.get().tariffWork ?? {};
  const draft = drafts.find(({ source, replacesSource }) => replacesSource && isSameTariff(source, tariff));
  if (draft) goToTariffs('edit', draft.id);
  else startDraft({ tariff, source: tariff, replacesSource: true });
}

export function discardDraft(draft: Draft): void {
  dropDraft(draft.id);
  goToTariffs();
  if (!hasChanges(draft)) return;
  showMessage({
    topic: `draft:${draft.id}`,
    tone: 'good',
    text: (language) => tariffsText[language].discarded,
    action: { label: (language) => tariffsText[language].undo, run: () => addDraft(draft) },
  });
}

/** `leave` shows another view before the draft goes. Throws an `InputError` if the tariff cannot be priced. */
export async function saveDraft(draft: Draft, leave: (saved: Tariff) => unknown): Promise<void> {
  const { source, replacesSource } = draft;
  const { about } = draft.tariff;
  const operator = about.operator.trim();
  // A new tariff's id, and so its file's name, follows the name that it ends up with.
  const id = replacesSource ? about.id : ownId(tariffName({ ...about, operator }));
  const tariff = readTariff({ ...draft.tariff, about: { ...about, id, operator } });
  await leave(source && replacesSource ? replaceTariff(source, tariff) : keepTariff(tariff));
  dropDraft(draft.id);
  showMessage({ topic: 'tariff', tone: 'good', text: (language) => tariffsText[language].saved(operator) });
}

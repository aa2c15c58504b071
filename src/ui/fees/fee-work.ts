import type { Tariff } from '../../tariff/schema';
import { showMessage, type Words } from '../shell/messages';
import { activeSiteOf, workspaceStore, type Workspace } from '../workspace/workspace';
import { feesText } from './fees.text';
import type { FeeEntries, FeeSource, FeeWork } from './model/entries';
import type { Topic } from './model/topics';

export function changeFeeWork(change: (work: FeeWork) => FeeWork): void {
  workspaceStore.set((workspace) => ({ ...workspace, fees: change(workspace.fees ?? {}) }));
}

export function changeEntries(topic: Topic, change: (entries?: FeeEntries) => FeeEntries | undefined): void {
  changeFeeWork((work) => ({ ...work, entries: { ...work.entries, [topic]: change(work.entries?.[topic]) } }));
}

/** Puts other entries, or the example, in the place of a topic's, and offers to bring those back. */
export function replaceEntries(topic: Topic, entries: FeeEntries | undefined, text: Words): void {
  const before = workspaceStore.get().fees?.entries?.[topic];
  changeEntries(topic, () => entries);
  if (!before) return;
  const run = (): void => changeEntries(topic, () => before);
  showMessage({ topic: 'fees', tone: 'good', text, action: { label: (language) => feesText[language].undo, run } });
}

export function chooseFeeTariff(choice: string | Tariff | undefined): void {
  const chosen =
    typeof choice === 'string' ? { tariff: choice } : choice && { tariff: choice.about.id, ownTariff: choice };
  changeFeeWork((work) => ({ ...work, chosen }));
}

/** The tariff and the national rates: the site's, unless others were chosen here or came with a file. */
export function sourceOf(workspace: Workspace): FeeSource {
  const { form, ownTariff, nationalRates } = activeSiteOf(workspace);
  const { chosen } = workspace.fees ?? {};
  if (!chosen) return { tariff: form.tariff, ownTariff, nationalRates };
  if (chosen.fromFile) return chosen;
  const edited = chosen.ownTariff && workspace.ownTariffs.find(({ about }) => about.id === chosen.tariff);
  return { tariff: chosen.tariff, ownTariff: edited ?? chosen.ownTariff, nationalRates };
}

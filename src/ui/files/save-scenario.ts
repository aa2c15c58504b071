import { InputError } from '../../base/problem';
import { fetchTariffOf } from '../calculation/tariff-query';
import { scenarioOf } from '../form/model/to-scenario';
import { languageStore } from '../shell/language';
import { loadThen } from '../shell/load-then';
import { showMessage } from '../shell/messages';
import { today } from '../shell/today';
import type { SavedSite } from '../workspace/saved-site';
import { downloadJson } from './download';
import { filesText } from './files.text';

export async function saveScenario(site: SavedSite): Promise<void> {
  try {
    const scenario = scenarioOf(site, await fetchTariffOf(site), today());
    downloadJson(
      scenario.name ?? `${filesText[languageStore.get()].scenario}-${scenario.tariff}-${scenario.group}`,
      scenario,
    );
    if (!scenario.readings)
      showMessage({
        topic: 'save',
        tone: 'info',
        text: (language) => filesText[language].savedWithoutMeter,
        action: site.meter && {
          label: (language) => filesText[language].saveWithMeter,
          run: () => void loadThen(import('../storage/backup-files'), ({ downloadSites }) => downloadSites([site])),
        },
      });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showMessage({ topic: 'save', tone: 'error', text: (language) => filesText[language].cannotSave });
  }
}

/** The changes to a site's meter data. */
import { dismissMessage, showMessage, type Message } from '../shell/messages';
import type { MeterData, SavedSite } from '../workspace/saved-site';
import { changeSite, workspaceStore } from '../workspace/workspace';
import { meterText } from './meter.text';
import { fillGapsInWorker } from './reading/in-worker';
import { READING_TOPIC } from './reading/reading-state';

export function siteWithId(siteId: string): SavedSite | undefined {
  return workspaceStore.get().sites.find(({ id }) => id === siteId);
}

/** Bills the site from this data, and returns the way back. What was typed for the other modes stays in the form. */
export function putMeter(siteId: string, meter: MeterData | undefined): () => void {
  const before = siteWithId(siteId);
  changeSite((site) => ({ ...site, meter, form: meter ? { ...site.form, mode: 'meter' } : site.form }), siteId);
  return () =>
    before &&
    changeSite((site) => ({ ...site, meter: before.meter, form: { ...site.form, mode: before.form.mode } }), siteId);
}

export function undoAction(run: () => void): Message['action'] {
  return { label: (language) => meterText[language].undo, run };
}

export function removeMeter(siteId: string): void {
  const action = undoAction(putMeter(siteId, undefined));
  showMessage({ topic: READING_TOPIC, tone: 'good', text: (language) => meterText[language].removed, action });
}

export async function fillMeterGaps(siteId: string, meter: MeterData): Promise<void> {
  dismissMessage(READING_TOPIC);
  try {
    const curve = await fillGapsInWorker(meter.curve);
    if (siteWithId(siteId)?.meter === meter) putMeter(siteId, { ...meter, curve, unfilled: meter.curve });
  } catch {
    showMessage({ topic: READING_TOPIC, tone: 'error', text: (language) => meterText[language].cannotFill });
  }
}

export function restoreMeterGaps(siteId: string, { unfilled, ...meter }: MeterData): void {
  if (unfilled) putMeter(siteId, { ...meter, curve: unfilled });
}

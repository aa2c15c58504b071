/** Tells what each file is, and hands it to the feature that reads it. */
import { decodeText } from '../../base/decode-text';
import { readJson, refuseOversizedDocument } from '../../base/read-json';
import { messageStore } from '../shell/messages';
import { navigate } from '../shell/route';
import { openScenario } from './open-scenario';
import { confirmFile, reasonsOf, refuseFile } from './refuse-file';

const SNIFFED_BYTES = 512;

async function isDocument(file: File): Promise<boolean> {
  const start = new Uint8Array(await file.slice(0, SNIFFED_BYTES).arrayBuffer());
  return /\.json$/i.test(file.name) || /^[^\w]{0,3}\s*\{/.test(decodeText(start));
}

/** A scenario names its `tariff`, even one that misspells `group`. */
function isTariff(input: unknown): boolean {
  return typeof input === 'object' && !!input && !('tariff' in input) && ('about' in input || 'groups' in input);
}

function isFeeRequest(input: unknown): boolean {
  return typeof input === 'object' && !!input && 'fee' in input;
}

async function openDocument(file: File): Promise<void> {
  refuseOversizedDocument(file.size);
  const input = readJson(new Uint8Array(await file.arrayBuffer()));
  if (isTariff(input)) (await import('../tariffs/open-tariff')).openTariff(input);
  else if (isFeeRequest(input)) await (await import('../fees/open-request')).openFeeRequest(input);
  else {
    await openScenario(input);
    navigate();
  }
  confirmFile(file.name);
}

/** Documents come first, so that meter files opened with a scenario go to its site. */
export async function openFiles(files: readonly File[]): Promise<void> {
  messageStore.set((messages) => messages.filter(({ topic }) => !topic.startsWith('file:')));
  const meterFiles: File[] = [];
  for (const file of files) {
    try {
      if (await isDocument(file)) await openDocument(file);
      else meterFiles.push(file);
    } catch (error) {
      refuseFile(file.name, reasonsOf(error));
    }
  }
  for (const file of meterFiles) refuseFile(file.name, reasonsOf(undefined));
}

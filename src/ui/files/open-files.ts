/** Tells what each file is, and hands it to the feature that reads it. */
import { decodeText } from '../../base/decode-text';
import { readJson, refuseOversizedDocument } from '../../base/read-json';
import { isJsonDocument, SNIFF_BYTES } from '../../metering/files/sniff';
import { messageStore } from '../shell/messages';
import { hrefOf, navigate } from '../shell/route';
import { BACKUP_FORMAT } from '../storage/backup-format';
import { openScenario } from './open-scenario';
import { confirmFile, reasonsOf, refuseFile } from './refuse-file';

async function startOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, SNIFF_BYTES).arrayBuffer());
}

/** A scenario names its `tariff`, even one that misspells `group`. */
function isTariff(input: unknown): boolean {
  return typeof input === 'object' && !!input && !('tariff' in input) && ('about' in input || 'groups' in input);
}

function isFeeRequest(input: unknown): boolean {
  return typeof input === 'object' && !!input && 'fee' in input;
}

export async function isDocument(file: File): Promise<boolean> {
  return /\.json$/i.test(file.name) || isJsonDocument(await startOf(file));
}

/** A backup may be far larger than any other document, so it has to be known before it is read. */
async function startsAsBackup(file: File): Promise<boolean> {
  return new RegExp(`"format"\\s*:\\s*"${BACKUP_FORMAT}"`).test(decodeText(await startOf(file)));
}

/** `takeScenario` gets a scenario that is not to go to the form. */
export async function openDocument(file: File, takeScenario?: (input: unknown) => Promise<void>): Promise<void> {
  const openBackup = async (): Promise<void> => (await import('../storage/backup-files')).openBackup(file);
  if (await startsAsBackup(file)) return openBackup();
  refuseOversizedDocument(file.size);
  const input = readJson(new Uint8Array(await file.arrayBuffer()));
  if ((input as { format?: unknown } | null)?.format === BACKUP_FORMAT) return openBackup();
  if (isTariff(input)) (await import('../tariffs/open-tariff')).openTariff(input);
  else if (isFeeRequest(input)) await (await import('../fees/open-request')).openFeeRequest(input);
  else if (takeScenario) return takeScenario(input);
  else {
    await openScenario(input);
    navigate();
  }
  confirmFile(file.name);
}

/** Documents come first, so that meter files opened with a scenario go to its site. */
async function openInTurn(files: readonly File[]): Promise<void> {
  messageStore.set((messages) => messages.filter(({ topic }) => !topic.startsWith('file:')));
  if (location.hash === hrefOf('sites')) return (await import('../sites/file-queue')).addFiles(files);
  const meterFiles: File[] = [];
  for (const file of files) {
    try {
      if (await isDocument(file)) await openDocument(file);
      else meterFiles.push(file);
    } catch (error) {
      refuseFile(file.name, reasonsOf(error));
    }
  }
  if (meterFiles.length > 0) await (await import('../meter/reading/read-job')).openMeterFiles(meterFiles);
}

let earlierOpening: Promise<unknown> = Promise.resolve();

/** Waits for the files chosen before, since a meter file and its scenario may be chosen in quick succession. */
export function openFiles(files: readonly File[]): Promise<void> {
  const opening = earlierOpening.then(() => openInTurn(files));
  earlierOpening = opening.catch(() => undefined);
  return opening;
}

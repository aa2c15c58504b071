import { sizeProblem } from '../../metering/files/limits';
import type { MeterOverrides } from '../../metering/files/overrides';
import type { MeterReading } from '../../metering/files/report';
import { describeConflict } from '../../text/meter-notes.text';
import { describeMeterProblem } from '../../text/meter-problems.text';
import { describeQuestion } from '../../text/meter-questions.text';
import { openDocument } from '../files/open-files';
import { siteOfScenario } from '../files/open-scenario';
import { readInWorker } from '../meter/reading/in-worker';
import { MAX_NAME_LENGTH } from '../storage/copies';
import type { SavedSite } from '../workspace/saved-site';
import { changeSite } from '../workspace/workspace';
import { siteOfMeter } from './contract';
import type { FailedFile } from './file-queue';
import { appendSites } from './site-actions';

export interface FileJob {
  id: string;
  file: File;
  isDocument: boolean;
  overrides: MeterOverrides;
  /** Shared by the files that were dropped together. */
  batch: {
    /** The site that was in the form: a meter file borrows its contract. */
    model: SavedSite;
    /** The ids of sites whose scenario has no readings, by the name of its file. */
    awaitingMeter: Map<string, string>;
  };
}

type Failure = Omit<FailedFile, 'job'>;

function stemOf({ name }: File): string {
  return name.replace(/\.\w{1,5}$/, '').slice(0, MAX_NAME_LENGTH);
}

function failureOf({ files: [report], problem, conflicts }: MeterReading, name: string): Failure {
  if (report?.status === 'question') {
    return { question: report.question, reasons: [(language) => describeQuestion(report.question, '', language)] };
  }
  const refusal = report?.status === 'refused' ? report.problem : problem;
  if (refusal) return { reasons: [(language) => describeMeterProblem(refusal, '', language)] };
  return { reasons: conflicts.map((conflict) => (language) => describeConflict(conflict, [name], language)) };
}

async function addMeterFile({ file, overrides, batch }: FileJob, signal: AbortSignal): Promise<Failure | undefined> {
  const problem = sizeProblem(file.size);
  const reading = problem
    ? { problem, files: [], conflicts: [], notes: [] }
    : await readInWorker([{ file, overrides }], { signal });
  if (!reading.curve) return failureOf(reading, file.name);
  const meter = { curve: reading.curve, fileNames: [file.name], reports: reading.files, notes: reading.notes };
  const awaitingId = batch.awaitingMeter.get(stemOf(file));
  if (awaitingId) changeSite((site) => ({ ...site, meter }), awaitingId);
  else appendSites([siteOfMeter(stemOf(file), meter, batch.model)]);
  batch.awaitingMeter.delete(stemOf(file));
  return undefined;
}

async function addScenario(input: unknown, { file, batch }: FileJob, signal: AbortSignal): Promise<void> {
  const { form, ...site } = await siteOfScenario(input);
  signal.throwIfAborted();
  const [id] = appendSites([{ ...site, form: { ...form, name: form.name || stemOf(file) } }]);
  if (id && form.mode === 'meter') batch.awaitingMeter.set(stemOf(file), id);
}

/** Makes a site of one file; a backup or a tariff opens as it does anywhere. A bad document throws an `InputError`. */
export async function addFile(job: FileJob, signal: AbortSignal): Promise<Failure | undefined> {
  if (!job.isDocument) return addMeterFile(job, signal);
  await openDocument(job.file, (input) => addScenario(input, job, signal));
  return undefined;
}

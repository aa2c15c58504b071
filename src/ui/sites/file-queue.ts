/** Turns many files into sites, one after another. It goes on while the user is in another view. */
import { withOverrides, type MeterOverrides } from '../../metering/files/overrides';
import type { MeterQuestion } from '../../metering/files/faults';
import { isDocument } from '../files/open-files';
import { reasonsOf } from '../files/refuse-file';
import type { Words } from '../shell/messages';
import { keepWorkspace } from '../storage/keep-workspace';
import { newSiteId } from '../workspace/saved-site';
import { createStore } from '../workspace/store';
import { activeSiteOf } from '../workspace/workspace';
import { addFile, type FileJob } from './add-file';

export interface FailedFile {
  job: FileJob;
  reasons: readonly Words[];
  question?: MeterQuestion;
}

interface FileQueue {
  /** The first is being read. */
  waiting: readonly FileJob[];
  /** How many have been dealt with since the queue was last empty. */
  done: number;
  failed: readonly FailedFile[];
}

export const fileQueue = createStore<FileQueue>({ waiting: [], done: 0, failed: [] });

let working: AbortController | undefined;

async function work(): Promise<void> {
  if (working) return;
  const { signal } = (working = new AbortController());
  for (let [job] = fileQueue.get().waiting; job; [job] = fileQueue.get().waiting) {
    const failure = await addFile(job, signal).catch((error: unknown) => ({ reasons: reasonsOf(error) }));
    if (signal.aborted) return;
    const newlyFailed = failure ? [{ ...failure, job }] : [];
    fileQueue.set(({ waiting, done, failed }) => ({
      waiting: waiting.slice(1),
      done: waiting.length > 1 ? done + 1 : 0,
      failed: [...failed, ...newlyFailed],
    }));
  }
  working = undefined;
}

function enqueue(jobs: readonly FileJob[]): void {
  fileQueue.set((queue) => ({ ...queue, waiting: [...queue.waiting, ...jobs] }));
  void work();
}

/** Documents come first, so that a meter file finds the scenario that bears its name. */
export async function addFiles(files: readonly File[]): Promise<void> {
  await keepWorkspace();
  const batch = { model: activeSiteOf(), awaitingMeter: new Map<string, string>() };
  const jobs = await Promise.all(
    files.map(async (file) => ({
      id: newSiteId(),
      file,
      batch,
      overrides: {},
      isDocument: await isDocument(file).catch(() => true),
    })),
  );
  enqueue(jobs.toSorted((one, other) => Number(other.isDocument) - Number(one.isDocument)));
}

/** The sites that were added so far stay. */
export function cancelFiles(): void {
  fileQueue.set((queue) => ({ ...queue, waiting: [], done: 0 }));
  working?.abort();
  working = undefined;
}

export function dismissFailures(dismissed: readonly FailedFile[]): void {
  fileQueue.set((queue) => ({ ...queue, failed: queue.failed.filter((other) => !dismissed.includes(other)) }));
}

/** The files, this one among them, that were asked the same thing and offered the same answers. */
export function askedAlike({ question }: FailedFile, failed: readonly FailedFile[]): FailedFile[] {
  const gist = (asked?: MeterQuestion): string => JSON.stringify([asked?.code, asked?.answers]);
  return failed.filter((other) => gist(other.question) === gist(question));
}

export function answerFiles(asked: readonly FailedFile[], answer: MeterOverrides): void {
  dismissFailures(asked);
  enqueue(asked.map(({ job }) => ({ ...job, overrides: withOverrides(job.overrides, answer) })));
}

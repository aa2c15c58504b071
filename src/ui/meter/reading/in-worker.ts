import { proxy, wrap, type Remote } from 'comlink';
import type { Curve } from '../../../metering/curve';
import type { ReadOptions } from '../../../metering/files/read-meter-files';
import type { MeterReading } from '../../../metering/files/report';
import type { MeterSourceFile, MeterTasks } from './meter.worker';

/** Each task has a worker of its own: ending it is the only way to stop a task, and it frees the files' memory. */
async function inWorker<Result>(
  task: (tasks: Remote<MeterTasks>) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  signal?.throwIfAborted();
  const worker = new Worker(new URL('./meter.worker.ts', import.meta.url), { type: 'module' });
  try {
    return await new Promise((resolve, reject) => {
      worker.addEventListener('error', () => reject(new Error('The meter worker failed')));
      signal?.addEventListener('abort', () => reject(signal.reason));
      task(wrap(worker)).then(resolve, reject);
    });
  } finally {
    worker.terminate();
  }
}

/** `readMeterFiles`, off the page's thread. Check each file with `sizeProblem` first: this loads it whole. */
export function readInWorker(
  sources: readonly MeterSourceFile[],
  { signal, onProgress, ...options }: ReadOptions & { signal?: AbortSignal } = {},
): Promise<MeterReading> {
  const report = proxy((share: number) => onProgress?.(share));
  return inWorker((tasks) => tasks.read(sources, options, report), signal);
}

export function fillGapsInWorker(curve: Curve): Promise<Curve> {
  return inWorker((tasks) => tasks.fillGaps(curve));
}

import { expose } from 'comlink';
import type { MeterOverrides } from '../../../metering/files/overrides';
import { readMeterFiles, type ReadOptions } from '../../../metering/files/read-meter-files';
import type { MeterReading } from '../../../metering/files/report';
import { fillGaps } from '../../../metering/fill-gaps';

/** A file that is not loaded yet: only the worker ever holds its bytes. */
export interface MeterSourceFile {
  file: File;
  overrides?: MeterOverrides;
}

const tasks = {
  async read(
    sources: readonly MeterSourceFile[],
    options: Omit<ReadOptions, 'onProgress'>,
    onProgress: (share: number) => void,
  ): Promise<MeterReading> {
    const files = await Promise.all(
      sources.map(async ({ file, overrides }) => ({
        name: file.name,
        content: new Uint8Array(await file.arrayBuffer()),
        overrides,
      })),
    );
    return readMeterFiles(files, { ...options, onProgress: (share) => onProgress(share) });
  },
  fillGaps,
};

export type MeterTasks = typeof tasks;

expose(tasks);

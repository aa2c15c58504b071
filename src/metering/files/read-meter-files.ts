import { summaryOf } from '../curve-summary';
import { Interruption, type MeterProblem } from './faults';
import { conflictsAmong } from './join/conflicts';
import { joinPieces } from './join/join';
import { startFile } from './read-file';
import type { MeterFile, MeterReading, Preference } from './report';
import { provenClock } from './timeline/clock';

export interface ReadOptions {
  /** Settles conflicts. Without it, a conflict leaves the reading with no curve. */
  prefer?: Preference;
  /** Called with a share that grows from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** Reads the files of one meter into one curve. Bad input never throws: it is reported with the file that has it. */
export function readMeterFiles(files: readonly MeterFile[], { prefer, onProgress }: ReadOptions = {}): MeterReading {
  let reached = 0;
  const report = (share: number): void => {
    if (share > reached) onProgress?.((reached = share));
  };
  const started = files.map((file, index) =>
    startFile(file, (share) => report((index + Math.min(share, 0.99)) / files.length)),
  );
  const clock = provenClock(new Map(started.flatMap(({ signs }) => [...signs])));
  const finished = started.map((file, index) => file.finish(clock, index));
  report(1);

  const pieces = finished.flatMap((file) => file.pieces);
  const reading: MeterReading = {
    files: finished.map((file) => file.report),
    conflicts: conflictsAmong(pieces),
    notes: [],
  };
  const isOpen = reading.conflicts.length > 0 && !prefer;
  if (files.length === 0 || isOpen || reading.files.some(({ status }) => status !== 'read')) return reading;

  const [only] = finished;
  if (only?.joined && only.report.status === 'read' && finished.length === 1 && reading.conflicts.length === 0) {
    return { ...reading, ...only.joined, summary: only.report.understood.summary };
  }
  try {
    const joined = joinPieces(prefer === 'last' ? pieces.toReversed() : pieces);
    return { ...reading, ...joined, summary: summaryOf(joined.curve) };
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    return { ...reading, problem: error.fault as MeterProblem };
  }
}

import type { Curve } from '../curve';
import { summaryOf } from '../curve-summary';
import { Interruption, type MeterProblem } from './faults';
import { conflictsAmong } from './join/conflicts';
import { piecesOfCurve } from './join/curve-pieces';
import { joinPieces } from './join/join';
import { startFile } from './read-file';
import type { MeterFile, MeterReading, Preference } from './report';
import { provenClock } from './timeline/clock';

export interface ReadOptions {
  /** Settles conflicts. Without it, a conflict leaves the reading with no curve. */
  prefer?: Preference;
  /** Data read earlier, whose files are gone. It comes first, and a conflict numbers it after the last file. */
  onto?: Curve;
  /** Called with a share that grows from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** Reads the files of one meter into one curve. Bad input never throws: it is reported with the file that has it. */
export function readMeterFiles(files: readonly MeterFile[], options: ReadOptions = {}): MeterReading {
  const { prefer, onto, onProgress } = options;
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

  const pieces = [...(onto ? piecesOfCurve(onto, files.length) : []), ...finished.flatMap((file) => file.pieces)];
  const reading: MeterReading = {
    files: finished.map((file) => file.report),
    conflicts: conflictsAmong(pieces),
    notes: [],
  };
  const isOpen = reading.conflicts.length > 0 && !prefer;
  if (files.length === 0 || isOpen || reading.files.some(({ status }) => status !== 'read')) return reading;

  const only = onto ? undefined : finished[0];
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

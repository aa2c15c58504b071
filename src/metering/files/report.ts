/** What the reader takes and gives. All of it is plain data, so that it can pass to and from a worker. */
import type { Values } from '../../base/problem';
import type { Curve, Series, StepMinutes } from '../curve';
import type { CurveSummary } from '../curve-summary';
import type { MeterProblem, MeterQuestion, Place } from './faults';
import type { Channel, Choice, Clock, ColumnRole, KindRole, Labels, MeterOverrides, Unit } from './overrides';

export interface MeterFile {
  /** One layout tells import from export by the file's name alone. */
  name: string;
  /** A file's bytes, or pasted text. */
  content: Uint8Array | string;
  overrides?: MeterOverrides;
}

/** Of two figures for one interval, the one that comes first or last, by file and then by row. */
export const PREFERENCES = ['first', 'last'] as const;
export type Preference = (typeof PREFERENCES)[number];

export type NoteCode =
  | 'winter-clock'
  | 'direction-assumed'
  | 'hour-split'
  | 'sheet-skipped'
  | 'balanced-only'
  | 'raw-export-unused'
  | 'coarsened'
  | 'partial-intervals';

/** Something that the reader did, and that the user should know of. */
export interface MeterNote {
  code: NoteCode;
  values?: Values;
}

/** The top of the table, without payers' and supply points' numbers. */
export interface TablePreview {
  sheet?: string;
  separator?: Choice<'separator'>;
  /** 0 if there is none. */
  headerRow: number;
  /** The first is column 1 of the `columns` override. */
  columns: { header: string; role: ColumnRole }[];
  rows: { number: number; cells: string[] }[];
}

export interface ChannelRead {
  channel: Channel;
  unit: Unit;
  /** The file names no unit. */
  unitAssumed: boolean;
  stepMinutes: StepMinutes;
}

export interface Understood {
  /** An id from `layouts.json`. */
  layout: string;
  /** Those that went into the curve. */
  channels: ChannelRead[];
  /** The texts of the `kind` column, with what each was taken for. */
  kinds: { text: string; role: KindRole }[];
  labels: Labels;
  /** `offsets` where each stamp carries its own. */
  clock: Clock | 'offsets';
  /** Nothing in the data confirms the clock, as it has no day on which the clocks change. */
  clockAssumed: boolean;
  dateOrder?: Choice<'dateOrder'>;
  decimalMark?: Choice<'decimalMark'>;
  /** Totals, footers and repeated headers below the first row of data. */
  skippedRows: number;
  /** The options of the `point` override, where the file has more than one. */
  points: string[];
  /** Of this file alone. */
  summary: CurveSummary;
  notes: MeterNote[];
}

export type FileReport = { name: string; table?: TablePreview } & (
  | { status: 'read'; understood: Understood }
  | { status: 'question'; question: MeterQuestion }
  | { status: 'refused'; problem: MeterProblem }
);

export interface ConflictSide extends Place {
  /** An index into the files that were given. */
  file: number;
  /** kWh, or kvarh. */
  value: string;
}

/** Two files, or two parts of one, that give different figures for the same intervals. */
export interface Conflict {
  series: Series;
  /** How many intervals differ. */
  count: number;
  /** The first of them. */
  startMs: number;
  stepMinutes: StepMinutes;
  first: ConflictSide;
  last: ConflictSide;
}

export interface MeterReading {
  files: FileReport[];
  /** Why files that each read well cannot be joined. */
  problem?: MeterProblem;
  /** Listed also when a preference has settled them. */
  conflicts: Conflict[];
  /** About the joined curve. */
  notes: MeterNote[];
  /** Present once every file is read and no conflict is open. */
  curve?: Curve;
  summary?: CurveSummary;
}

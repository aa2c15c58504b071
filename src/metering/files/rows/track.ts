import type { Day } from '../../../calendar/day';
import type { Channel, Unit } from '../overrides';

/** What a run of figures stands for. */
export interface TrackIdentity {
  channel: Channel;
  /** How surely its name stands for the channel. */
  rank: number;
  unit: Unit;
  /** `doubtful` where the name says energy and the unit power. */
  unitBasis: 'given' | 'assumed' | 'doubtful';
  /** Its name speaks of a meter's running total. */
  namedRegister: boolean;
  /** Which of the sheet's supply points, counted from 0. */
  point: number;
  /** A zone or a column: the parts of a channel add up. Empty for the whole. */
  part: string;
}

/** The figures of one identity as the file has them, with one entry a figure in each array. */
export interface Track extends TrackIdentity {
  days: Day[];
  minutes: number[];
  marks: number[];
  /** In the track's unit; NaN where the file has no figure. */
  values: number[];
  rows: number[];
}

export const TRACK_ARRAYS = ['days', 'minutes', 'marks', 'values', 'rows'] as const;

export function emptyTrack(identity: TrackIdentity): Track {
  return { ...identity, days: [], minutes: [], marks: [], values: [], rows: [] };
}

export function filterTrack(track: Track, keep: (index: number) => boolean): Track {
  const kept = { ...track };
  for (const name of TRACK_ARRAYS) kept[name] = track[name].filter((_, index) => keep(index));
  return kept;
}

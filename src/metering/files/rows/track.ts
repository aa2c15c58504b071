import type { Day } from '../../../calendar/day';
import type { TimeOfDay } from '../cells/times';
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
  days: Int32Array;
  minutes: Int16Array;
  marks: Int16Array;
  /** In the track's unit; NaN where the file has no figure. */
  values: Float64Array;
  rows: Int32Array;
}

const FIRST_CAPACITY = 1024;

type Numbers = Int16Array | Int32Array | Float64Array;

function mapArrays(track: Track, map: (numbers: Numbers) => Numbers): Track {
  const names = ['days', 'minutes', 'marks', 'values', 'rows'] as const;
  return { ...track, ...Object.fromEntries(names.map((name) => [name, map(track[name])])) };
}

export function filterTrack(track: Track, keep: (index: number) => boolean): Track {
  return mapArrays(track, (numbers) => numbers.filter((_, index) => keep(index)));
}

export function reversedTrack(track: Track): Track {
  return mapArrays(track, (numbers) => numbers.toReversed());
}

function withCapacity(identity: TrackIdentity, capacity: number, earlier?: Track): Track {
  const copied = <Kind extends Numbers>(empty: Kind, numbers: Numbers | undefined): Kind => {
    if (numbers) empty.set(numbers);
    return empty;
  };
  return {
    ...identity,
    days: copied(new Int32Array(capacity), earlier?.days),
    minutes: copied(new Int16Array(capacity), earlier?.minutes),
    marks: copied(new Int16Array(capacity), earlier?.marks),
    values: copied(new Float64Array(capacity), earlier?.values),
    rows: copied(new Int32Array(capacity), earlier?.rows),
  };
}

/** A track that is still being read. */
export class GrowingTrack {
  private length = 0;
  private room: Track;

  constructor(readonly identity: TrackIdentity) {
    this.room = withCapacity(identity, FIRST_CAPACITY);
  }

  add(day: Day, { minute, mark }: TimeOfDay, value: number, row: number): void {
    const at = this.length++;
    if (at === this.room.days.length) this.room = withCapacity(this.identity, 2 * at, this.room);
    const { days, minutes, marks, values, rows } = this.room;
    days[at] = day;
    minutes[at] = minute;
    marks[at] = mark;
    values[at] = value;
    rows[at] = row;
  }

  finished(): Track {
    return mapArrays(this.room, (numbers) => numbers.subarray(0, this.length));
  }
}

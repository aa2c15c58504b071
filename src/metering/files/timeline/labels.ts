import { warsawOffsetMs } from '../../../calendar/warsaw-time';
import type { StepMinutes } from '../../curve';
import { clockText, DAY_MINUTES, UNMARKED } from '../cells/times';
import { askChoice } from '../faults';
import type { Plan } from '../layout/plan';
import type { Labels } from '../overrides';
import type { Scan } from '../rows/scan';
import type { Track } from '../rows/track';
import { wallMinutes } from './order';

export interface Stepped {
  track: Track;
  step: StepMinutes;
}

/** The earliest or the latest stamp: its time as written and, where it has an offset, as in Warsaw. */
function edgeOf(
  tracks: readonly Stepped[],
  sign: 1 | -1,
  inUtc: boolean,
): { times: number[]; step: number; row?: number } {
  let best = { wall: Infinity, index: 0, owner: tracks[0] as Stepped };
  for (const owner of tracks) {
    let [wall, index] = [Infinity, 0];
    for (let at = 0; at < owner.track.days.length; at++) {
      const candidate = sign * wallMinutes(owner.track, at);
      if (candidate >= wall) continue;
      wall = candidate;
      index = at;
    }
    if (wall < best.wall) best = { wall, index, owner };
  }
  const { track, step } = best.owner;
  const wall = sign * best.wall;
  const mark = track.marks[best.index] as number;
  const offset = mark < UNMARKED ? mark : inUtc ? 0 : undefined;
  const inWarsaw = offset === undefined ? [] : [wall - offset + warsawOffsetMs((wall - offset) * 60_000) / 60_000];
  return { times: [...inWarsaw, wall].map((minutes) => minutes % DAY_MINUTES), step, row: track.rows[best.index] };
}

/** Whether the stamps of hours or quarter-hours are starts or ends. Exports hold whole days, so their edges tell. */
export function labelsOf(tracks: readonly Stepped[], { forms }: Scan, plan: Plan, inUtc: boolean): Labels {
  if (forms.range > forms.clock) return 'start';
  if (forms['last-minute'] > forms.clock) return 'end';
  if (plan.labels) return plan.labels;

  const first = edgeOf(tracks, 1, inUtc);
  const last = edgeOf(tracks, -1, inUtc);
  const opensAtMidnight = first.times.includes(0);
  const closesBeforeMidnight = last.times.includes(DAY_MINUTES - last.step);
  const has2400 = tracks.some(({ track }) => track.minutes.includes(DAY_MINUTES));
  // Hours that are counted from 0 reach 24 on the long day.
  const isCounted = plan.time?.counting === 'hours' || plan.sources[0]?.slots !== undefined;
  if (opensAtMidnight && (isCounted || (closesBeforeMidnight && !has2400))) return 'start';
  if (has2400) return 'end';
  if (plan.layout.labels) return plan.layout.labels;
  if (opensAtMidnight) return 'start';

  const looksEnded = first.times.includes(first.step) || last.times.includes(0);
  if (looksEnded !== closesBeforeMidnight) return looksEnded ? 'end' : 'start';
  const [minute = 0] = first.times.slice(-1);
  return askChoice('labels', { row: first.row, values: { value: clockText(minute) } });
}

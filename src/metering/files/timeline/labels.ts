import { warsawOffsetMs } from '../../../calendar/warsaw-time';
import { DAILY_STEP, type StepMinutes } from '../../curve';
import { clockText, DAY_MINUTES, UNMARKED } from '../cells/times';
import { askChoice } from '../faults';
import { mayCountHours, type Plan } from '../layout/plan';
import type { Labels, MeterOverrides } from '../overrides';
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
function labelsOf(tracks: readonly Stepped[], { forms }: Scan, plan: Plan, inUtc: boolean): Labels {
  if (forms.range > forms.clock) return 'start';
  if (forms['last-minute'] > forms.clock) return 'end';
  if (plan.labels) return plan.labels;

  const first = edgeOf(tracks, 1, inUtc);
  const last = edgeOf(tracks, -1, inUtc);
  const opensAtMidnight = first.times.includes(0);
  const closesBeforeMidnight = last.times.includes(DAY_MINUTES - last.step);
  const has2400 = tracks.some(({ track }) => track.minutes.includes(DAY_MINUTES));
  // Hours that are counted from 0 reach 24 on the long day.
  if (opensAtMidnight && (mayCountHours(plan) || (closesBeforeMidnight && !has2400))) return 'start';
  if (has2400) return 'end';
  if (plan.layout.labels) return plan.layout.labels;
  if (opensAtMidnight) return 'start';

  const looksEnded = first.times.includes(first.step) || last.times.includes(0);
  if (looksEnded !== closesBeforeMidnight) return looksEnded ? 'end' : 'start';
  const [minute = 0] = first.times.slice(-1);
  return askChoice('labels', { row: first.row, values: { value: clockText(minute) } });
}

/** A bare date is its own day. Only a day that is stamped `00:00` may be the one before. */
function dailyLabelsOf([first]: readonly Stepped[], { forms }: Scan, plan: Plan, isRegister: boolean): Labels {
  if (!first || forms.absent > 0 || first.track.minutes[0] !== 0) return 'start';
  if (isRegister) return 'end';
  if (plan.labels || plan.layout.labels !== 'end' || plan.layout.sameDateMidnight) return plan.labels ?? 'start';
  return askChoice('labels', { row: first.track.rows[0], values: { value: clockText(0) } });
}

/** Those of a sheet's daily tracks, and those of its other tracks. */
export function labelsFor(
  tracks: readonly Stepped[],
  scan: Scan,
  plan: Plan,
  overrides: MeterOverrides,
): [Labels, Labels] {
  if (overrides.labels) return [overrides.labels, overrides.labels];
  const isRegister = overrides.figures === 'register';
  const daily = dailyLabelsOf(
    tracks.filter(({ step }) => step === DAILY_STEP),
    scan,
    plan,
    isRegister,
  );
  const timed = tracks.filter(({ step }) => step !== DAILY_STEP);
  if (timed.length === 0) return [daily, daily];
  const inUtc = overrides.clock ? overrides.clock === 'utc' : plan.inUtc;
  return [daily, isRegister ? 'end' : labelsOf(timed, scan, plan, inUtc)];
}

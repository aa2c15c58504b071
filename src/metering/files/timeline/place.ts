import { HOUR_MS } from '../../../calendar/day';
import { warsawDayOf, warsawMidnightMs } from '../../../calendar/warsaw-time';
import { DAILY_STEP, MILLI_WH_PER_KWH, type StepMinutes } from '../../curve';
import { clockText, DAY_MINUTES, UNMARKED } from '../cells/times';
import { fail } from '../faults';
import { hoursIn, type Strip } from '../join/strip';
import { isPower } from '../layout/vocabulary';
import type { Clock, Labels, Unit } from '../overrides';
import type { Track } from '../rows/track';
import { WINTER_OFFSET } from './change-days';
import { NO_SUCH_TIME, type LocalReading } from './local-clock';
import { wallMinutes } from './order';

/** A track of which all is known but its clock. */
export interface TimedTrack {
  track: Track;
  step: StepMinutes;
  labels: Labels;
  /** Absent for daily figures. */
  local?: LocalReading;
}

export interface PlacedStrip extends Strip {
  rows: Int32Array;
}

const LEFT_OUT = -1;
const MILLI_WH_PER_UNIT: Record<Unit, number> = {
  Wh: MILLI_WH_PER_KWH / 1000,
  kWh: MILLI_WH_PER_KWH,
  MWh: MILLI_WH_PER_KWH * 1000,
  W: MILLI_WH_PER_KWH / 1000,
  kW: MILLI_WH_PER_KWH,
  MW: MILLI_WH_PER_KWH * 1000,
};

/** A day is the date as written, unless the stamp is a Warsaw midnight on another clock. */
function dailySlot({ track, labels }: TimedTrack, index: number, clock: Clock): number {
  const mark = track.marks[index] as number;
  const offset = mark < UNMARKED ? mark : clock === 'utc' ? 0 : undefined;
  const instantMs = (wallMinutes(track, index) - (offset ?? 0)) * 60_000;
  const nextDay = warsawDayOf(instantMs + HOUR_MS);
  const isShifted =
    offset !== undefined && track.minutes[index] !== DAY_MINUTES && warsawMidnightMs(nextDay) === instantMs;
  const isMidnight = isShifted || track.minutes[index] === 0;
  return (isShifted ? nextDay : (track.days[index] as number)) - Number(isMidnight && labels === 'end');
}

function slotsOf(timed: TimedTrack, clock: Clock): Int32Array {
  const { track, step, labels, local } = timed;
  const { marks, values, rows } = track;
  const lead = labels === 'end' ? step : 0;
  const fixedOffset = clock === 'winter' ? WINTER_OFFSET : 0;
  const slots = new Int32Array(values.length).fill(LEFT_OUT);
  for (let index = 0; index < slots.length; index++) {
    if (Number.isNaN(values[index])) continue;
    if (!local) {
      slots[index] = dailySlot(timed, index, clock);
      continue;
    }
    const mark = marks[index] as number;
    const offset = mark < UNMARKED ? mark : clock === 'local' ? (local.offsets[index] as number) : fixedOffset;
    const minute = track.minutes[index] as number;
    // A clock that never changes leaves the places of the repeated hour unused.
    const isSpare = clock !== 'local' && (mark > UNMARKED || minute > DAY_MINUTES) && values[index] === 0;
    if (offset === NO_SUCH_TIME && values[index]) fail('skipped-hour', rows[index], { value: clockText(minute) });
    if (offset === NO_SUCH_TIME || isSpare) continue;
    const start = wallMinutes(track, index) - offset - lead;
    if (start % step !== 0) fail('off-step', rows[index], { value: clockText(minute), minutes: step });
    slots[index] = start / step;
  }
  return slots;
}

/**
 * Puts each figure into its interval, in milliwatt-hours. Where the track gives an interval different figures, there
 * are two strips: one with the first in the file, and one with the last.
 */
export function place(timed: TimedTrack, clock: Clock): PlacedStrip[] {
  const { track, step } = timed;
  const slots = slotsOf(timed, clock);
  let [firstSlot, lastSlot] = [Infinity, LEFT_OUT];
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index] as number;
    if (slot !== LEFT_OUT && slot < firstSlot) firstSlot = slot;
    if (slot > lastSlot) lastSlot = slot;
  }
  if (lastSlot === LEFT_OUT) return [];

  const values = new Float64Array(lastSlot - firstSlot + 1).fill(NaN);
  const rows = new Int32Array(values.length);
  const rivals: { at: number; value: number; row: number }[] = [];
  const isDailyPower = isPower(track.unit) && step === DAILY_STEP;
  const scale = MILLI_WH_PER_UNIT[track.unit] * (isPower(track.unit) && !isDailyPower ? step / 60 : 1);
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index] as number;
    if (slot === LEFT_OUT) continue;
    // Adding 0 turns a negative zero into a plain one.
    const value =
      Math.round((track.values[index] as number) * (isDailyPower ? scale * hoursIn(step, slot) : scale)) + 0;
    const at = slot - firstSlot;
    const row = track.rows[index] as number;
    if (Number.isNaN(values[at])) {
      values[at] = value;
      rows[at] = row;
    } else if (values[at] !== value) rivals.push({ at, value, row });
  }

  const first = { step, firstSlot, values, rows };
  if (rivals.length === 0) return [first];
  const last = { ...first, values: values.slice(), rows: rows.slice() };
  for (const { at, value, row } of rivals) {
    const strip = row < (rows[at] as number) ? first : row >= (last.rows[at] as number) ? last : undefined;
    if (strip) [strip.values[at], strip.rows[at]] = [value, row];
  }
  return [first, last];
}

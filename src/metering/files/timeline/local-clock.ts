/** Reads a track's stamps on the clock that changes twice a year, and notes whether they bear that clock out. */
import { DAY_MINUTES, MARKED_A, MARKED_B, UNMARKED } from '../cells/times';
import type { Labels } from '../overrides';
import type { Track } from '../rows/track';
import { changeOn, offsetAtMidnight, SUMMER_OFFSET, WINTER_OFFSET } from './change-days';

/** In place of an offset, for a stamp that the local clock never shows. */
export const NO_SUCH_TIME = -10_000;
const [TWO_O_CLOCK, THREE_O_CLOCK] = [120, 180];

/** `placeholder` is a row of zero in the skipped hour. `either` is a day of 24 hours that both clocks explain. */
export type Sign = 'local' | 'winter' | 'placeholder' | 'either';

export interface LocalReading {
  /** Each stamp's offset from UTC, in minutes. */
  offsets: Int16Array;
  /** With the first row that shows each. */
  signs: Map<Sign, number>;
}

interface Context extends LocalReading {
  track: Track;
  step: number;
  labels: Labels;
}

function sign({ signs, track }: Context, name: Sign, index: number): void {
  if (!signs.has(name)) signs.set(name, track.rows[index] as number);
}

function hasValue({ values }: Track, index: number): boolean {
  return !Number.isNaN(values[index]);
}

/** An interval that ends at the change is labelled 02:00 by some, and 03:00 by others. */
function settleSpring(context: Context, day: readonly number[], night: readonly number[]): void {
  const { track, offsets, labels, step } = context;
  const { minutes, values } = track;
  const at = (minute: number): number[] => night.filter((index) => minutes[index] === minute && hasValue(track, index));
  let surplus = night.filter(
    (index) => minutes[index] !== THREE_O_CLOCK && (labels === 'start' || minutes[index] !== TWO_O_CLOCK),
  );
  const [two, three] = [at(TWO_O_CLOCK), at(THREE_O_CLOCK)];
  if (labels === 'end' && two.length > 0 && three.length > 0)
    surplus = [...surplus, ...(two.some((index) => values[index]) ? three : two)];
  for (const index of night) offsets[index] = minutes[index] === THREE_O_CLOCK ? SUMMER_OFFSET : WINTER_OFFSET;
  for (const index of surplus) offsets[index] = NO_SUCH_TIME;

  const neighbours = [TWO_O_CLOCK - step, THREE_O_CLOCK + step].map(
    (minute) => values[day.find((index) => minutes[index] === minute) ?? -1],
  );
  const used = surplus.find((index) => values[index]);
  const zero = surplus.find((index) => hasValue(track, index));
  if (used !== undefined) sign(context, 'winter', used);
  else if (zero !== undefined) sign(context, neighbours.every(Boolean) ? 'placeholder' : 'either', zero);
  else if (neighbours.every(Number.isFinite) && night.some((index) => hasValue(track, index)))
    sign(context, 'local', night[0] as number);
}

/** Which stamps belong to the hour's second pass: by their marks, by a step back in time, or by coming second. */
function secondPass({ minutes, marks }: Track, night: readonly number[]): number[] {
  const marked = (mark: number): number[] => night.filter((index) => marks[index] === mark);
  const lettered = [MARKED_B, MARKED_A, WINTER_OFFSET].map(marked).find((indexes) => indexes.length > 0);
  const falls = night.filter(
    (index, at) => at > 0 && (minutes[index] as number) < (minutes[night[at - 1] as number] as number),
  );
  const labelled = (minute: number | undefined): number[] => night.filter((index) => minutes[index] === minute);
  const late =
    lettered ??
    (falls.length === 1
      ? night.filter((index) => index >= (falls[0] as number))
      : night.filter((index) => 2 * labelled(minutes[index]).indexOf(index) >= labelled(minutes[index]).length));
  // Where the clock's true time is written, it is 02:00 that comes twice, and 03:00 follows both passes.
  const [two, three] = [labelled(TWO_O_CLOCK), labelled(THREE_O_CLOCK)];
  if (two.length > three.length) return [...late, ...three];
  return lettered ?? late.filter((index) => !two.includes(index));
}

function settleAutumn(context: Context, night: readonly number[]): void {
  const { track, offsets, labels, step } = context;
  const repeatable = night.filter((index) => labels === 'end' || track.minutes[index] !== THREE_O_CLOCK);
  const late = secondPass(track, repeatable);
  for (const index of repeatable) offsets[index] = late.includes(index) ? WINTER_OFFSET : SUMMER_OFFSET;
  const repeat = late.find((index) => hasValue(track, index));
  if (repeat !== undefined) sign(context, 'local', repeat);
  else if (night.filter((index) => hasValue(track, index)).length > 60 / step)
    sign(context, 'either', night.at(-1) as number);
}

/** Hours that are numbered through, 1 to 25 or 1 to 23, all count from the day's first midnight. */
function isCountedThrough(
  { track, step, labels }: Context,
  day: readonly number[],
  isAutumn: boolean,
  mayBeCounted: boolean,
): boolean {
  const endOf = (index: number): number => (track.minutes[index] as number) + (labels === 'start' ? step : 0);
  const known = day.filter((index) => hasValue(track, index));
  if (isAutumn) return known.some((index) => endOf(index) > DAY_MINUTES);
  if (!mayBeCounted || !known.some((index) => endOf(index) === THREE_O_CLOCK)) return false;
  // The unused last hour is left empty, or is the day's only zero.
  const isLastHour = (index: number): boolean => endOf(index) > DAY_MINUTES - 60;
  if (!known.some(isLastHour)) return known.some((index) => endOf(index) === DAY_MINUTES - 60);
  return known.every((index) => isLastHour(index) === (track.values[index] === 0));
}

/** More stamps than this in one night are not a clock's, and pairing them off would be slow. */
const MAX_NIGHT_STAMPS = 100;

function settleDay(context: Context, day: readonly number[], mayBeCounted: boolean): void {
  const { track, offsets } = context;
  const date = track.days[day[0] as number] as number;
  const isAutumn = changeOn(date) === 'autumn';
  if (isCountedThrough(context, day, isAutumn, mayBeCounted)) {
    const lead = context.labels === 'start' ? context.step : 0;
    for (const index of day) {
      const isPast = !isAutumn && (track.minutes[index] as number) + lead > DAY_MINUTES - 60;
      offsets[index] = isPast ? NO_SUCH_TIME : offsetAtMidnight(date);
    }
    return sign(context, 'local', day[0] as number);
  }
  // A day that is in the file twice passes through the night twice.
  const nights: number[][] = [];
  for (const index of day) {
    const minute = track.minutes[index] as number;
    if (minute < TWO_O_CLOCK || minute > THREE_O_CLOCK) continue;
    const night = nights.at(-1);
    if (night?.at(-1) === index - 1 && night.length < MAX_NIGHT_STAMPS) night.push(index);
    else nights.push([index]);
  }
  for (const night of nights.slice(0, MAX_NIGHT_STAMPS)) {
    if (isAutumn) settleAutumn(context, night);
    else settleSpring(context, day, night);
  }
}

/** `mayBeCounted` is for tables whose hours are numbers or columns, which need not be a clock's. */
export function readOnLocalClock(track: Track, step: number, labels: Labels, mayBeCounted: boolean): LocalReading {
  const { days, minutes, marks } = track;
  const context: Context = { track, step, labels, offsets: new Int16Array(days.length), signs: new Map() };
  for (let from = 0, until = 0; from < days.length; from = until) {
    const date = days[from] as number;
    const [before, after] = [offsetAtMidnight(date), offsetAtMidnight(date + 1)];
    let hasPlainStamp = false;
    for (; until < days.length && days[until] === date; until++) {
      context.offsets[until] = (minutes[until] as number) < TWO_O_CLOCK ? before : after;
      if ((marks[until] as number) >= UNMARKED) hasPlainStamp = true;
    }
    if (before === after || !hasPlainStamp) continue;
    settleDay(
      context,
      Array.from({ length: until - from }, (_, offset) => from + offset),
      mayBeCounted,
    );
  }
  return context;
}

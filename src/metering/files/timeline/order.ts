import { DAY_MINUTES } from '../cells/times';
import { reversedTrack, type Track } from '../rows/track';

/** Minutes since 1970 on the clock that the stamp was written by. */
export function wallMinutes({ days, minutes }: Track, index: number): number {
  return (days[index] as number) * DAY_MINUTES + (minutes[index] as number);
}

/** `isOrdered` is false where the rows are shuffled, so that a row's neighbours say nothing of it. */
export function oldestFirst(track: Track): { track: Track; isOrdered: boolean } {
  let [rising, falling] = [0, 0];
  for (let index = 1; index < track.days.length; index++) {
    const step = wallMinutes(track, index) - wallMinutes(track, index - 1);
    if (step > 0) rising++;
    else if (step < 0) falling++;
  }
  const isOrdered = Math.min(rising, falling) <= 1 + (rising + falling) / 5;
  return { track: falling > rising ? reversedTrack(track) : track, isOrdered };
}

/**
 * Rewrites as 24:00 each `00:00` that comes last in its own date. `isExpected` says that the layout writes midnight
 * so: then a track that opens with `00:00` has been sorted, and its midnights still close their dates.
 */
export function closeDays({ days, minutes }: Track, isExpected: boolean): void {
  const midnights: number[] = [];
  const closing: number[] = [];
  let openedAtMidnight = false;
  for (let index = 0; index < days.length; index++) {
    const isNewDate = index === 0 || days[index] !== days[index - 1];
    if (isNewDate) openedAtMidnight = minutes[index] === 0;
    if (minutes[index] !== 0) continue;
    midnights.push(index);
    if (!openedAtMidnight) closing.push(index);
  }
  const isRule = 2 * closing.length > midnights.length || (isExpected && minutes[0] === 0 && minutes.at(-1) !== 0);
  for (const index of isRule ? midnights : closing) minutes[index] = DAY_MINUTES;
}

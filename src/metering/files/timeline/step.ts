import { DAILY_STEP, type StepMinutes } from '../../curve';
import { fold } from '../cells/fold';
import { lenientStampReader } from '../cells/stamps';
import { DAY_MINUTES } from '../cells/times';
import { fail } from '../faults';
import type { Plan } from '../layout/plan';
import { WORDS } from '../layout/vocabulary';
import { CHOICES, type Labels } from '../overrides';
import { filterTrack, type Track } from '../rows/track';
import { wallMinutes } from './order';

/** So many stamps on full hours, and none between, make a day an hourly one. */
const HOURLY_DAY_STAMPS = 12;

function countDistances(track: Track): Map<number, number> {
  const walls = new Int32Array(track.days.length);
  for (let index = 0; index < walls.length; index++) walls[index] = wallMinutes(track, index);
  walls.sort();
  const counts = new Map<number, number>();
  for (let index = 1; index < walls.length;) {
    const distance = (walls[index] as number) - (walls[index - 1] as number);
    const from = index;
    while (index < walls.length && (walls[index] as number) - (walls[index - 1] as number) === distance) index++;
    // In UTC, two midnights a year are an hour nearer or further apart.
    const nominal = Math.abs(distance - DAY_MINUTES) === 60 ? DAY_MINUTES : distance;
    if (nominal > 0) counts.set(nominal, (counts.get(nominal) ?? 0) + index - from);
  }
  return counts;
}

/** The finest step that the track keeps to. Nothing if it has too few stamps to tell. */
export function stepOf(track: Track): StepMinutes | undefined {
  const counts = countDistances(track);
  const [commonest, most = 0] = [...counts].sort((one, other) => other[1] - one[1] || one[0] - other[0])[0] ?? [];
  if (commonest === undefined) return undefined;
  // A stray stamp makes one or two odd distances, and a real stretch of finer data makes more.
  const step = CHOICES.stepMinutes.find(
    (minutes) =>
      minutes === commonest || (commonest % minutes === 0 && (counts.get(minutes) ?? 0) >= Math.min(3, most / 2)),
  );
  if (step) return step;
  const isSparse = commonest > 60 && commonest < DAY_MINUTES;
  if (isSparse || (most === 1 && counts.size === 1 && commonest > 60)) return undefined;
  return fail('unsupported-step', undefined, { minutes: commonest });
}

/** A lone row that runs from one date to another is a billing period, though no second row shows its length. */
export function refuseBillingPeriod({ table: { rows, names } }: Plan): void {
  const [row] = rows;
  const end = names.findIndex((name) => WORDS.end.test(fold(name)));
  const days =
    rows.length === 1 && row ? (lenientStampReader(1900)(row.cells[end] ?? '')?.day ?? 0) - row.stamp.day : 0;
  if (days > 1) fail('unsupported-step', row?.number, { minutes: (days + 1) * DAY_MINUTES });
}

/** A meter may go over from hours to quarter-hours within one file. Its hourly days become a track of their own. */
export function splitByStep(track: Track, step: StepMinutes, labels: Labels): [Track, StepMinutes][] {
  if (step === DAILY_STEP || step === 60) return [[track, step]];
  const dayAt = (index: number): number =>
    Math.floor((wallMinutes(track, index) - (labels === 'end' ? 1 : 0)) / DAY_MINUTES);
  const fullHours = new Map<number, number>();
  for (let index = 0; index < track.days.length;) {
    const day = dayAt(index);
    let count = fullHours.get(day) ?? 0;
    for (; index < track.days.length && dayAt(index) === day; index++) {
      count += (track.minutes[index] as number) % 60 === 0 ? 1 : -Infinity;
    }
    fullHours.set(day, count);
  }
  const hourlyDays = new Set([...fullHours].flatMap(([day, count]) => (count >= HOURLY_DAY_STAMPS ? day : [])));
  if (hourlyDays.size === 0) return [[track, step]];
  return [
    [filterTrack(track, (index) => hourlyDays.has(dayAt(index))), 60],
    [filterTrack(track, (index) => !hourlyDays.has(dayAt(index))), step],
  ];
}

import { askChoice } from '../faults';
import type { Clock } from '../overrides';
import type { Sign } from './local-clock';

export type Signs = ReadonlyMap<Sign, number>;

/** The clock that the days of change prove, if they prove one. */
export function provenClock(signs: Signs): Clock | undefined {
  if (signs.has('winter')) return signs.has('local') ? undefined : 'winter';
  return signs.has('local') || signs.has('placeholder') ? 'local' : undefined;
}

/**
 * `ofOtherFiles` is what the files read with this one prove: July's file cannot tell that the meter stays on winter
 * time, but March's can. `isLocalByLayout` settles a day of 24 hours that either clock explains.
 */
export function clockOf(
  signs: Signs,
  ofOtherFiles: Clock | undefined,
  isLocalByLayout: boolean,
): { clock: Clock; assumed: boolean } {
  // A zero in the skipped hour is weaker proof than another file's figure there.
  const isSure = signs.has('winter') || signs.has('local');
  const clock = isSure ? provenClock(signs) : (ofOtherFiles ?? provenClock(signs));
  if (clock) return { clock, assumed: false };
  const row = signs.get('winter') ?? (isLocalByLayout ? undefined : signs.get('either'));
  return row === undefined ? { clock: 'local', assumed: true } : askChoice('clock', { row }, ['local', 'winter']);
}

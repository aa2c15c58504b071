import type { Day } from '../../calendar/day';
import { warsawDayOf } from '../../calendar/warsaw-time';

export function today(): Day {
  return warsawDayOf(Date.now());
}

/** Some files give the meter's running total in place of each interval's energy. */
import { fail } from '../faults';
import type { Track } from '../rows/track';
import type { PlacedStrip } from './place';

const MIN_FIGURES = 6;

/** Figures that never fall, and are either named as a register or far larger than their uneven rises. */
export function looksLikeRegister({ values, namedRegister }: Track): boolean {
  let [first, last, count] = [NaN, NaN, 0];
  const rises = new Set<number>();
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    if (value < last) return namedRegister;
    if (count++ === 0) first = value;
    else if (rises.size < 3) rises.add(Math.round((value - last) * 1000));
    last = value;
  }
  if (!(last > first)) return false;
  const isLarge = first >= 100 && first > (20 * (last - first)) / count;
  return namedRegister || (rises.size > 2 && ((count >= MIN_FIGURES && isLarge) || count > 100));
}

/** An interval's energy is known only where both of its ends were read. */
export function differences(strip: PlacedStrip): PlacedStrip {
  const values = strip.values.map((value, index) => value - (strip.values[index - 1] ?? NaN));
  const fall = values.findIndex((value) => value < 0);
  return fall < 0 ? { ...strip, values } : fail('register-falls', strip.rows[fall]);
}

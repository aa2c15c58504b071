import { seriesLook } from '../charts/chart-data';

/** The dear zone, which an invoice lists first, is the warm one. */
const SERIES_BY_ZONE = [2, 1, 0, 3, 4, 5];

/** A tint that text can be read on. */
export function zoneColour(index: number): string {
  return `color-mix(in srgb, ${seriesLook(SERIES_BY_ZONE[index] ?? index).colour} 42%, var(--surface))`;
}

/** A zone always bears its letter, so that colour is never the only sign. A digit would be taken for an hour. */
export function zoneLetter(index: number): string {
  return String.fromCharCode('A'.charCodeAt(0) + index);
}

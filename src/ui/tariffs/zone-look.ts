import type { CSSProperties } from 'react';
import { seriesLook } from '../charts/chart-data';

/** The dear zone, which an invoice lists first, is the warm one. */
const SERIES_BY_ZONE = [2, 1, 0, 3, 4, 5];

export function zoneColour(index: number): string {
  return seriesLook(SERIES_BY_ZONE[index] ?? index).colour;
}

/** For the class `zone`. A zone also always bears its number, so that colour is never the only sign. */
export function zoneStyle(index: number): CSSProperties {
  return { '--zone': index < 0 ? 'transparent' : zoneColour(index) } as CSSProperties;
}

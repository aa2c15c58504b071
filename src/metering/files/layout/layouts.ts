import type { Labels } from '../overrides';
import descriptions from './layouts.json';

/** What a known export implies but does not state. Its columns are found like any other table's. */
export interface Layout {
  id: string;
  name: { pl: string; en: string };
  /** Patterns, each of which matches one of the folded headers. The first layout that fits is taken. */
  headers: string[];
  labels?: Labels;
  /** The exporter follows the change of the clock, so a missing autumn hour is a gap. */
  localClock?: boolean;
  /** `00:00` closes the date on its own row. */
  sameDateMidnight?: boolean;
  /** Import and export look alike, and come in files of different names. */
  directionInName?: boolean;
}

export const LAYOUTS = descriptions as Layout[];

export function layoutOf(foldedHeaders: readonly string[]): Layout {
  const fits = (pattern: string): boolean => foldedHeaders.some((header) => new RegExp(pattern).test(header));
  return LAYOUTS.find(({ headers }) => headers.every(fits)) as Layout;
}

import type { DayKind } from '../calendar/holidays';
import type { LoadShape, ShapeName, Site, Use } from '../scenario/schema';

/**
 * Relative load in each hour of the local clock, from 00:00. They are plausible outlines, not measured profiles:
 * whatever rests on one is marked as estimated.
 */
// prettier-ignore
export const LOAD_SHAPES: Record<ShapeName, LoadShape> = {
  office: {
    working:  [22, 22, 22, 22, 22, 24, 35, 62, 90, 100, 100, 100, 96, 96, 94, 86, 68, 46, 34, 28, 26, 24, 22, 22],
    saturday: [22, 22, 22, 22, 22, 22, 22, 23, 25, 26, 26, 26, 26, 25, 24, 23, 22, 22, 22, 22, 22, 22, 22, 22],
    sunday:   [22, 22, 22, 22, 22, 22, 22, 22, 22, 22, 22, 22, 22, 22, 22, 22, 22, 22, 22, 22, 22, 22, 22, 22],
  },
  shop: {
    working:  [34, 34, 34, 34, 34, 40, 62, 82, 92, 96, 98, 100, 100, 100, 100, 100, 100, 100, 98, 94, 84, 58, 38, 34],
    saturday: [34, 34, 34, 34, 34, 40, 62, 82, 94, 100, 100, 100, 100, 100, 98, 96, 94, 92, 90, 86, 76, 54, 38, 34],
    sunday:   [34, 34, 34, 34, 34, 34, 34, 35, 36, 37, 38, 38, 38, 38, 38, 38, 38, 38, 37, 36, 35, 34, 34, 34],
  },
  'one-shift': {
    working:  [14, 14, 14, 14, 14, 22, 72, 98, 100, 100, 92, 100, 100, 96, 78, 42, 24, 18, 16, 15, 14, 14, 14, 14],
    saturday: [14, 14, 14, 14, 14, 14, 16, 18, 18, 18, 18, 18, 18, 16, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14],
    sunday:   [14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14],
  },
  'round-the-clock': {
    working:  [100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100],
    saturday: [100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100],
    sunday:   [100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100],
  },
  charging: {
    working:  [10, 6, 4, 4, 5, 10, 22, 40, 56, 68, 78, 86, 92, 92, 94, 98, 100, 96, 86, 70, 54, 40, 26, 16],
    saturday: [12, 8, 5, 4, 4, 7, 14, 26, 46, 70, 90, 100, 100, 98, 96, 94, 90, 84, 74, 60, 46, 34, 24, 16],
    sunday:   [12, 8, 5, 4, 4, 6, 10, 18, 34, 54, 74, 88, 94, 96, 98, 100, 98, 92, 82, 66, 50, 36, 24, 14],
  },
  home: {
    working:  [40, 34, 32, 31, 32, 38, 54, 64, 62, 58, 56, 56, 57, 58, 61, 68, 78, 88, 97, 100, 98, 88, 72, 52],
    saturday: [43, 36, 33, 32, 32, 35, 42, 54, 68, 78, 82, 84, 84, 83, 81, 80, 83, 90, 97, 100, 97, 87, 73, 56],
    sunday:   [45, 37, 34, 32, 32, 33, 38, 48, 63, 76, 83, 86, 87, 83, 77, 75, 78, 85, 93, 97, 95, 85, 68, 50],
  },
};

export function defaultShapeName(use: Use, voltage: Site['voltage']): ShapeName {
  if (use === 'household') return 'home';
  if (use === 'charging') return 'charging';
  return voltage === 'nN' ? 'office' : 'one-shift';
}

export function shapeOf({ loadShape, use, voltage }: Site & { use: Use }): LoadShape {
  const shape = loadShape ?? defaultShapeName(use, voltage);
  return typeof shape === 'string' ? LOAD_SHAPES[shape] : shape;
}

/** A whole number, and never quite 0, so that energy always has hours to be spread over. */
export function weightOf(shape: LoadShape, kind: DayKind, localHour: number): number {
  return (shape[kind][localHour] ?? 0) * 100_000 + 1;
}

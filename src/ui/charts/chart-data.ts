/** What a chart is given. Its numbers are floats, which only place marks: every amount shown as text is exact. */
import type { Charge } from '../../billing/bill';

export interface Series {
  label: string;
  colour: string;
  /** An SVG dash pattern, so that lines differ by more than colour. */
  dash?: string;
}

export interface Axis {
  /** With its unit. */
  label: string;
  format(value: number): string;
  domain?: [number, number];
  ticks?: number[];
  /** It starts near the lowest value, so that a difference of a few percent shows. Not for bars. */
  withoutZero?: boolean;
}

export interface Bars {
  series: readonly Series[];
  /** `values` are in the order of `series`. `total` is written at the end of a horizontal bar. */
  rows: readonly { label: string; values: readonly number[]; total?: string }[];
  stacked?: boolean;
  horizontal?: boolean;
  value: Axis;
  /** For the tooltip. */
  exact(value: number): string;
}

export interface Point {
  x: number;
  y: number;
}

export interface Lines {
  series: readonly (Series & { points: readonly Point[]; stepped?: boolean })[];
  x: Axis;
  y: Axis;
  dots?: readonly (Point & { label?: string; colour?: string; side?: 'top' | 'bottom' | 'left' | 'right' })[];
  /** A line across the chart at one `x` or one `y`. */
  rules?: readonly (Partial<Point> & { label: string })[];
  /** A tinted range of `x` behind the lines. */
  bands?: readonly { from: number; to: number; colour: string }[];
}

/** The same figures as text. The first cell of a row is its heading. */
export interface ChartTable {
  head: readonly string[];
  rows: readonly (readonly string[])[];
}

const DASHES = [undefined, '7 4', '2 3', '10 3 2 3', '4 2', '12 6'];

/** The look of the nth series that is not a charge. */
export function seriesLook(index: number): Omit<Series, 'label'> {
  return { colour: `var(--series-${(index % DASHES.length) + 1})`, dash: DASHES[index % DASHES.length] };
}

export function chargeColour(charge: Charge): string {
  return `var(--charge-${charge})`;
}

import { addMonths, type Span } from '../../calendar/day';
import { MAX_YEARS } from '../../scenario/schema';
import type { MeterProblem } from './faults';

export const MAX_METER_MB = 250;
export const MAX_METER_BYTES = MAX_METER_MB * 1_000_000;

/** Far more than every series of one meter over the longest span, and still within a browser tab's memory. */
export const MAX_VALUES = 10_000_000;
export const MAX_SERIES = 100;

/** More than a total for each day and series. Such rows are slow to judge, so millions of them would seem a hang. */
export const MAX_SKIPPED_ROWS = 50_000;

/** No supply point draws a gigawatt, and below it the sums of a year stay exact. */
export const MAX_MEAN_KW = 1_000_000;

/** Needs only the size, so that an oversized file is never loaded. */
export function sizeProblem(bytes: number): MeterProblem | undefined {
  return bytes > MAX_METER_BYTES ? { code: 'too-large', values: { limitMB: MAX_METER_MB } } : undefined;
}

export function spanProblem({ from, to }: Span): MeterProblem | undefined {
  if (to < addMonths(from, 12 * MAX_YEARS)) return undefined;
  return { code: 'span-too-long', values: { years: MAX_YEARS, from, to } };
}

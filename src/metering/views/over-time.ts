/** One figure for each day, or for each month of a long span. It is absent where the meter recorded nothing. */
import { optionalDecimal, type Decimal } from '../../base/decimal';
import type { Span } from '../../calendar/day';
import { toKWh, type Curve } from '../curve';
import { totalsOver } from '../curve-summary';
import { hourIndexOf, hourlyLoadOf, sumOver } from '../hourly-load';
import { drawnPartsOf } from './periods';

export interface PartFigure {
  part: Span;
  value?: Decimal;
}

/** In kW, for a curve of hours or quarter-hours. */
export function highestPowers(curve: Curve, span: Span): PartFigure[] {
  const load = hourlyLoadOf(curve);
  return drawnPartsOf(span).map((part) => {
    if (!load.peaks || sumOver(load, load.recorded, part) === 0) return { part };
    const peaks = load.peaks.subarray(hourIndexOf(load, part.from), hourIndexOf(load, part.to + 1));
    return { part, value: toKWh(Math.max(...peaks)) };
  });
}

/** In kWh. */
export function drawnEnergies(curve: Curve, span: Span): PartFigure[] {
  return drawnPartsOf(span).map((part) => ({ part, value: optionalDecimal(totalsOver(curve, part).import) }));
}

/** The first of the highest. */
export function highestOf(figures: readonly PartFigure[]): Required<PartFigure> | undefined {
  let highest: Required<PartFigure> | undefined;
  for (const { part, value } of figures) if (value && !highest?.value.gte(value)) highest = { part, value };
  return highest;
}

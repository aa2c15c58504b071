import { decimal } from '../../base/decimal';
import { memoByObject } from '../../base/memo';
import { summaryOf } from '../../metering/curve-summary';
import type { Formats } from '../../text/formats';

export const summaryOfCurve = memoByObject(summaryOf);

/** To the watt-hour at most, as meters count: energy worked out from a power has more places. */
export function totalText(total: string, unit: string, formats: Formats, places = 3): string {
  return `${formats.number(decimal(total).toDecimalPlaces(places))}\u00a0${unit}`;
}

import { decimal } from '../base/decimal';
import { daysIn, parseDay, sharedDays } from '../calendar/day';
import { NATIONAL } from '../tariff/national-rates';

export type FreezeLimitName = keyof typeof NATIONAL.freeze.limitsKWh;

/** The law's limits for the freeze's first period, cut by days for a site whose supply began within it. */
export function freezeLimitsFor(supplyFrom: string | undefined): [FreezeLimitName, string][] {
  const [{ from = '', to = '' } = {}] = NATIONAL.freeze.periods;
  const period = { from: parseDay(from), to: parseDay(to) };
  const suppliedDays = supplyFrom ? sharedDays(period, { ...period, from: parseDay(supplyFrom) }) : 0;
  return Object.entries(NATIONAL.freeze.limitsKWh).map(([name, kWh]) => [
    name as FreezeLimitName,
    suppliedDays ? decimal(kWh).times(suppliedDays).div(daysIn(period)).toFixed(0) : kWh,
  ]);
}

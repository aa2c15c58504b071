import type { Decimal } from '../base/decimal';
import { inRange } from '../base/range';
import { partsOf, type Day } from '../calendar/day';
import { holdsOn } from './national-rates';
import type { Rate, RatedCharge } from './rate-schema';
import type { Tariff } from './schema';

/** A rate whose figure is known. */
export type KnownRate = Rate & { value: string };

/** What is known of a bill. A selector that is left out matches any rate. */
export interface Selection {
  /** The day whose rates apply. */
  ratesDay?: Day;
  /** A day of the bill itself, which decides the season. */
  seasonDay?: Day;
  zone?: string;
  days?: Rate['days'];
  tier?: Rate['tier'];
  phases?: Rate['phases'];
  /** Asked only of a rate that depends on them, since the answer may rest on an assumption. */
  utilisation?: () => Rate['utilisation'];
  annualKWh?: () => Decimal;
}

function agrees<Value>(printed: Value | undefined, asked: Value | undefined): boolean {
  return printed === undefined || asked === undefined || printed === asked;
}

function isSelected(tariff: Tariff, rate: Rate, selection: Selection): boolean {
  const { ratesDay, seasonDay, utilisation, annualKWh } = selection;
  return (
    agrees(rate.zone, selection.zone) &&
    agrees(rate.days, selection.days) &&
    agrees(rate.tier, selection.tier) &&
    agrees(rate.phases, selection.phases) &&
    (ratesDay === undefined || holdsOn(rate, ratesDay)) &&
    (!rate.season || seasonDay === undefined || !!tariff.seasons?.[rate.season]?.includes(partsOf(seasonDay).month)) &&
    (!rate.utilisation || agrees(rate.utilisation, utilisation?.())) &&
    (!rate.annualKWh || !annualKWh || inRange(annualKWh(), rate.annualKWh))
  );
}

/** The rates of one charge that the selection leaves, in the tariff's order. */
export function selectRates(
  tariff: Tariff,
  rates: readonly Rate[],
  charge: RatedCharge,
  selection: Selection = {},
): KnownRate[] {
  return rates.filter(
    (rate): rate is KnownRate => rate.charge === charge && rate.value !== null && isSelected(tariff, rate, selection),
  );
}

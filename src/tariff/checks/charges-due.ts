import { parseDay, type Span } from '../../calendar/day';
import type { Group } from '../group-schema';
import { isHousehold, isUnmetered } from '../groups';
import { NATIONAL } from '../national-rates';
import type { Rate, RatedCharge } from '../rate-schema';
import type { Tariff } from '../schema';
import { certainTerm } from '../term';
import { unitsFor } from './units';

/** The first day on which the law no longer lets a charge be levied, whatever the tariff prints. */
export function endOf({ rules }: Tariff, charge: RatedCharge): string | undefined {
  if (charge === 'transition') return NATIONAL.transitionEnded.from;
  return charge === 'subscription' && !rules.beforeNationalCharges ? NATIONAL.subscriptionEnded.from : undefined;
}

/** The days of the term on which a charge is levied; `to` comes before `from` if there are none. */
export function leviedSpan(tariff: Tariff, charge: RatedCharge): Span {
  const { from, to } = certainTerm(tariff.about);
  const end = endOf(tariff, charge);
  return { from, to: end ? Math.min(to, parseDay(end) - 1) : to };
}

/** The charges that every tariff of its time has a rate for, in the order of a table of rates. */
export function chargesDue(tariff: Tariff, group: Group): RatedCharge[] {
  const national: RatedCharge[] = tariff.rules.beforeNationalCharges ? [] : ['quality', 'transition'];
  const metering: RatedCharge[] = isUnmetered(group) ? [] : ['subscription'];
  return (['network-fixed', 'network-variable', ...national, ...metering] as const).filter((charge) => {
    const { from, to } = leviedSpan(tariff, charge);
    return from <= to;
  });
}

/** An empty rate, in the unit that the group has for the charge, or else the one that tariffs usually print. */
export function emptyRate(group: Group, charge: RatedCharge): Rate {
  const [small = 'zł/month', large = small] = unitsFor(charge, group);
  const isLarge = !isHousehold(group) && small === 'zł/kWh' && (group.criteria.voltage ?? 'nN') !== 'nN';
  const unit = group.rates.find((rate) => rate.charge === charge)?.unit ?? (isLarge ? large : small);
  return { charge, value: null, unit };
}

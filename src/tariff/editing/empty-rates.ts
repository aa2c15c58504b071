import { chargesDue, emptyRate } from '../checks/charges-due';
import { caseKey, caseOf, type Selector } from '../checks/rate-cases';
import type { Group } from '../group-schema';
import type { Rate, RatedCharge } from '../rate-schema';
import type { Tariff } from '../schema';

/** The rates without their figures and without some selectors, each case once. */
export function emptied(rates: readonly Rate[], leftOut: readonly Selector[]): Rate[] {
  const empty = rates.map((rate): Rate => ({ ...caseOf(rate, leftOut), value: null, unit: rate.unit }));
  return empty.filter((rate, index) => empty.findIndex((other) => caseKey(other) === caseKey(rate)) === index);
}

/** A rate for all zones becomes one for each. */
export function splitByZone(rates: readonly Rate[], charge: RatedCharge, zones: readonly string[] | undefined): Rate[] {
  return rates.flatMap((rate) =>
    zones && rate.charge === charge && !rate.zone ? zones.map((zone) => ({ ...rate, zone })) : rate,
  );
}

/** An empty rate for each case that the group has, of the charges that the tariff's term has. */
export function emptiedRates(tariff: Tariff, group: Group): Rate[] {
  const system: RatedCharge[] = tariff.rules.beforeNationalCharges ? ['system'] : [];
  return [...chargesDue(tariff, group), ...system].flatMap((charge) => {
    const rates = group.rates.filter((rate) => rate.charge === charge);
    return rates.length > 0 ? emptied(rates, ['from', 'to']) : emptyRate(group, charge);
  });
}

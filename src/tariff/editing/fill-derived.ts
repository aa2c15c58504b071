import { derivationOf, shareOf, type Derivation } from '../checks/derived';
import { caseKey } from '../checks/rate-cases';
import type { Group } from '../group-schema';
import { isComplete } from '../groups';
import type { Rate } from '../rate-schema';
import type { Tariff } from '../schema';

function derivedRates({ base, shares }: Derivation): Rate[] {
  return base.rates.flatMap(({ clause, page, doubt, exception, ...rate }) => {
    const { value, unit } = rate;
    const own = shares.filter(({ charge }) => charge === rate.charge);
    if (own.length === 0 || value === null) return rate;
    return own.map((share) => ({
      ...rate,
      value: shareOf(value, unit, share),
      ...(share.utilisation && { utilisation: share.utilisation }),
    }));
  });
}

/** Nothing for a group that derives from none, whose base is not ready, or that borrows its rates as it is priced. */
function filledRates(tariff: Tariff, group: Group): Rate[] | undefined {
  const derivation = derivationOf(tariff, group);
  if (!derivation || !isComplete(derivation.base.rates) || (group.borrows && group.rates.length === 0))
    return undefined;
  const typed = new Map(group.rates.filter(({ value }) => value !== null).map((rate) => [caseKey(rate), rate]));
  const derived = derivedRates(derivation);
  const covered = new Set(derived.map(caseKey));
  // A charge that the user has typed for cases of the group's own stays as it is.
  const ownCharges = new Set([...typed].filter(([key]) => !covered.has(key)).map(([, { charge }]) => charge));
  return [
    ...derived.filter(({ charge }) => !ownCharges.has(charge)).map((rate) => typed.get(caseKey(rate)) ?? rate),
    ...group.rates.filter(({ charge }) => ownCharges.has(charge)),
  ];
}

/** The places of the em and fire-service groups that have empty rates, and a base group that can supply them. */
export function fillableGroups(tariff: Tariff): number[] {
  return tariff.groups.flatMap((group, index) =>
    !isComplete(group.rates) && isComplete(filledRates(tariff, group) ?? []) ? index : [],
  );
}

/** Works out the empty rates of em and fire-service groups from their base group. A typed rate is never replaced. */
export function fillDerivedRates(tariff: Tariff, groupIndexes: readonly number[] = fillableGroups(tariff)): Tariff {
  const groups = tariff.groups.map((group, index) => {
    const rates = groupIndexes.includes(index) && filledRates(tariff, group);
    return rates ? { ...group, rates } : group;
  });
  return { ...tariff, groups };
}

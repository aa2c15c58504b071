/** The whole kilowatts at which a group's cost jumps. Between them, every bill keeps its rates. */
import { decimal, optionalDecimal, settled } from '../base/decimal';
import type { Range } from '../base/range';
import { isNewSite, pastYearOf } from '../billing/past-year';
import type { Prepared } from '../billing/prepare';
import { daysIn } from '../calendar/day';
import { fitsPower } from '../tariff/eligibility';
import type { Group } from '../tariff/group-schema';
import { NATIONAL } from '../tariff/national-rates';

/** Whole kilowatts, both ends included. */
export interface Stretch {
  fromKW: number;
  toKW: number;
}

/** The first whole power past each bound of a range. */
function stepsOf({ over, from, under, upTo }: Range = {}): number[] {
  return [
    ...[over, upTo].flatMap((bound) => optionalDecimal(bound)?.floor().plus(1).toNumber() ?? []),
    ...[from, under].flatMap((bound) => optionalDecimal(bound)?.ceil().toNumber() ?? []),
  ];
}

/** For each bill, the lowest power that brings its utilisation down to em's threshold. */
export function emStepsKW({ tariff, site, usages }: Prepared): number[] {
  const threshold = decimal(tariff.rules.em?.threshold ?? 0);
  if (threshold.isZero()) return [];
  return usages
    .filter(({ span }) => !isNewSite(site, span))
    .map(({ span }) => {
      const year = pastYearOf(site, usages, span);
      return settled(year.kWh.div(threshold.times(24 * daysIn(year.span))))
        .ceil()
        .toNumber();
    });
}

/** The lowest power of each stretch but the first. */
export function stepsKW(prepared: Prepared, group: Group): number[] {
  const lenders = group.borrows ? prepared.groups.filter(({ base }) => base) : [];
  const byUtilisation = [group, ...lenders].some(({ rates }) => rates.some(({ utilisation }) => utilisation));
  return [
    ...[group, ...lenders].flatMap(({ criteria }) => stepsOf(criteria.kW)),
    ...(prepared.site.voltage === 'nN' ? stepsOf({ upTo: NATIONAL.capacity.monthlyUpToKW }) : []),
    ...(byUtilisation ? emStepsKW(prepared) : []),
  ];
}

/** The part of `within` that is in the group's own range, cut at each step. */
export function stretchesOf({ site }: Prepared, group: Group, steps: readonly number[], within: Stretch): Stretch[] {
  const inside = new Set(steps.filter((kW) => kW > within.fromKW && kW <= within.toKW));
  const starts = [within.fromKW, ...[...inside].sort((one, other) => one - other)];
  return starts
    .map((fromKW, index) => ({ fromKW, toKW: (starts[index + 1] ?? within.toKW + 1) - 1 }))
    .filter(({ fromKW, toKW }) => fromKW <= toKW)
    .filter(({ fromKW }) => fitsPower(group.criteria, decimal(fromKW), optionalDecimal(site.fuseA)));
}

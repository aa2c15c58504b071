import type { RateAt } from '../checks/finding';
import { caseKey } from '../checks/rate-cases';
import { converted, kiloUnitOf } from '../checks/units';
import type { Group } from '../group-schema';
import type { Rate } from '../rate-schema';
import type { Tariff } from '../schema';
import { isFigure } from './edit-rates';

export type RateChange = Pick<Group, 'area'> & { group: string } & (
    | { kind: 'changed'; at: RateAt; before: Rate; after: Rate }
    | { kind: 'added'; at: RateAt; after: Rate }
    | { kind: 'removed'; before: Rate }
  );

/** The same rate in another unit, or with more zeros, is no change. */
function isSameRate(before: Rate, after: Rate): boolean {
  const [was, is] = [before.value, after.value];
  if (was === null || is === null || !isFigure(was) || !isFigure(is)) return was === is;
  return kiloUnitOf(before.unit) === kiloUnitOf(after.unit) && converted(was, before.unit, after.unit).eq(is);
}

function ratesByCase({ groups }: Tariff): Map<string, { group: Group; at: RateAt; rate: Rate }> {
  return new Map(
    groups.flatMap((group, groupIndex) =>
      group.rates.map((rate, rateIndex) => [
        `${group.area} ${group.id} ${caseKey(rate)}`,
        { group, rate, at: { groupIndex, rateIndex } },
      ]),
    ),
  );
}

/** How a tariff's rates differ from its source's, in its own order, with those that it has lost at the end. */
export function changesFrom(source: Tariff, tariff: Tariff): RateChange[] {
  const [earlier, later] = [ratesByCase(source), ratesByCase(tariff)];
  const changes: RateChange[] = [];
  for (const [key, { group, at, rate: after }] of later) {
    const before = earlier.get(key)?.rate;
    const place = { group: group.id, area: group.area, at };
    if (!before) changes.push({ kind: 'added', ...place, after });
    else if (!isSameRate(before, after)) changes.push({ kind: 'changed', ...place, before, after });
  }
  for (const [key, { group, rate: before }] of earlier) {
    if (!later.has(key)) changes.push({ kind: 'removed', group: group.id, area: group.area, before });
  }
  return changes;
}

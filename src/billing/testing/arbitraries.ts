import fc from 'fast-check';
import { formatDay, parseDay } from '../../calendar/day';
import type { Group } from '../../tariff/group-schema';
import { isAnnounced, zoneTableOf } from '../../tariff/groups';
import type { Tariff } from '../../tariff/schema';
import { TARIFFS, under, type Input } from './scenarios';

/** Every bundled group that has rates, its own or borrowed. */
export const RATED_GROUPS = TARIFFS.flatMap((tariff) =>
  tariff.groups.filter((group) => group.rates.length > 0 || group.borrows).map((group) => ({ tariff, group })),
);

/** A scenario that any group can price. Each reading has a total `kWh`. */
export function scenarioIn(tariff: Tariff, group: Group, site: object, readings: { kWh: number }[]): Input {
  const table = zoneTableOf(tariff, group);
  const byZone = (kWh: number) => Object.fromEntries(table!.zones.map((zone) => [zone, kWh / table!.zones.length]));
  const typed = isAnnounced(table) ? readings.map((reading) => ({ ...reading, kWh: byZone(reading.kWh) })) : readings;
  return under(tariff.about.id, group.area)(
    group.id,
    { contractedKW: 20, ...(group.borrows && { voltage: 'SN' }), ...site },
    ...typed,
  );
}

const period = fc.record({ gapDays: fc.nat(2), days: fc.integer({ min: 1, max: 70 }), kWh: fc.nat(90_000) });

/** One to four typed bills in any bundled group, at dates on which national rates change, with some special ways of billing. */
export const anyScenario: fc.Arbitrary<Input> = fc
  .record({
    rated: fc.constantFrom(...RATED_GROUPS),
    start: fc.integer({ min: parseDay('2023-10-01'), max: parseDay('2027-01-31') }),
    periods: fc.array(period, { minLength: 1, maxLength: 4 }),
    contractedKW: fc.constantFrom(2.4, 16, 41, 350),
    isNew: fc.boolean(),
    isSpecial: fc.boolean(),
  })
  .map(({ rated: { tariff, group }, start, periods, contractedKW, isNew, isSpecial }) => {
    let next = start;
    const readings = periods.map(({ gapDays, days, kWh }) => {
      const from = next;
      next += days + gapDays;
      const reactive = tariff.rules.reactive && { inductiveKvarh: 9000, capacitiveKvarh: 7 };
      return { from: formatDay(from), to: formatDay(from + days - 1), kWh, maxDemandKW: 42.5, ...reactive };
    });
    const { freeze, transformerLosses, prepaid } = isSpecial ? tariff.special : {};
    const site = {
      contractedKW,
      reactiveBilled: true,
      supplyFrom: isNew ? formatDay(start) : undefined,
      freeze: freeze && { limitKWh: 3000 },
      lossPercent: transformerLosses && 2.5,
      prepaid: prepaid && true,
    };
    return scenarioIn(tariff, group, site, readings);
  });

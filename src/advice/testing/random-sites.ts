import fc from 'fast-check';
import { formatDay, parseDay } from '../../calendar/day';
import type { Curve } from '../../metering/curve';
import { BUNDLED, loadBundledTariff } from '../../tariff/catalogue';
import type { Group } from '../../tariff/group-schema';
import { isComplete } from '../../tariff/groups';
import type { Tariff } from '../../tariff/schema';
import { curveOf } from './sites';

export interface RandomSite {
  scenario: object;
  curve?: Curve;
}

const sometimes = <Value>(value: fc.Arbitrary<Value>) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });
const integer = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const thousandths = (max: number) => integer(1, max * 1000).map((value) => value / 1000);

function sites({ special }: Tariff, group: Group, topKW: number, from: string) {
  const offered = <Value>(rule: unknown, value: fc.Arbitrary<Value>) =>
    rule ? sometimes(value) : fc.constant(undefined);
  return fc.record({
    contractedKW: integer(1, topKW),
    connectionKW: fc.constantFrom(topKW, topKW - 0.5),
    fuseA: group.criteria.maxFuseA ? fc.constant(undefined) : sometimes(fc.constantFrom(32, 80)),
    annualKWh: sometimes(integer(0, topKW * 1000)),
    supplyFrom: sometimes(fc.constantFrom(from, formatDay(parseDay(from) - 330))),
    powerReduced: offered(special.reducedPower, fc.constant(true)),
    lossPercent: offered(special.transformerLosses, fc.constantFrom('3', '-2.5')),
    supplySecurityPercent: offered(special.supplySecurity, fc.constant('12.5')),
    freeze: offered(special.freeze, fc.record({ limitKWh: integer(100, 9000) })),
    waivers: offered(special.overrunWaiver, fc.constant([{ of: 'overrun', from, to: formatDay(parseDay(from) + 5) }])),
    use: offered(special.storage && group.criteria.audience === 'business', fc.constant('storage')),
  });
}

function readings(from: string, topKW: number, isStorage: boolean) {
  const bill = fc.record({
    days: fc.constantFrom(9, 28, 30, 31, 47, 170),
    utilisation: integer(0, 120),
    maxDemandKW: fc.oneof(thousandths(topKW), integer(0, topKW)),
    contractedKW: sometimes(integer(1, topKW)),
    returned: fc.constantFrom(0.8, 0.99, 1),
  });
  return fc.array(bill, { minLength: 1, maxLength: 5 }).map((bills) => {
    let next = parseDay(from);
    return bills.map(({ days, utilisation, returned, ...typed }) => {
      const kWh = Math.round((topKW * days * 24 * utilisation) / 1000);
      const dates = { from: formatDay(next), to: formatDay((next += days) - 1) };
      return { ...dates, ...typed, kWh, returnedKWh: isStorage ? Math.round(kWh * returned) : undefined };
    });
  });
}

/** A low base load with a few spikes, some of them equal, so that plateaus arise. */
function curves(from: string, topKW: number) {
  const spikes = fc.array(fc.oneof(thousandths(topKW), fc.constant(topKW - 3)), { maxLength: 30, size: 'max' });
  return fc
    .tuple(integer(10, 70), fc.constantFrom(15 as const, 60 as const), spikes, integer(0, 12))
    .map(([days, step, spikesKW, basePercent]) => {
      const gap = Math.floor((days * 1440) / step / 31);
      const kWAt = ({ index }: { index: number }) => spikesKW[index / gap] ?? (topKW * basePercent) / 100;
      const curve = curveOf(from, days, kWAt, step);
      return { ...curve, export: curve.import.map((value) => Math.round(value * 0.9)) };
    });
}

function sitesIn(tariff: Tariff, group: Group): fc.Arbitrary<RandomSite> {
  const topKW = Number(group.criteria.kW?.over ?? 0) >= 300 ? 330 : 70;
  return integer(30, 400).chain((offset) => {
    const from = formatDay(parseDay(tariff.about.approved) + offset);
    return sites(tariff, group, topKW, from).chain((site) => {
      const scenario = { tariff: tariff.about.id, area: group.area, group: group.id, site };
      return fc.oneof(
        readings(from, topKW, !!site.use).map((typed) => ({ scenario: { ...scenario, readings: typed } })),
        curves(from, topKW).map((curve) => ({ scenario, curve })),
      );
    });
  });
}

/** Sites with a known demand and connection power, of every bundled tariff, typed or metered, special cases included. */
export async function randomSites(): Promise<fc.Arbitrary<RandomSite>> {
  const tariffs = await Promise.all(BUNDLED.map(({ id }) => loadBundledTariff(id)));
  const byAudience = (['business', 'charging', 'fire-service'] as const).map((audience) =>
    tariffs.flatMap((tariff) => {
      const groups = tariff.groups.filter(
        ({ criteria, rates, borrows }) =>
          criteria.audience === audience && !criteria.requires && (borrows || isComplete(rates)),
      );
      return groups.length > 0 ? [fc.oneof(...groups.map((group) => sitesIn(tariff, group)))] : [];
    }),
  );
  return fc.noBias(fc.oneof(...byAudience.map((some) => fc.oneof(...some))));
}

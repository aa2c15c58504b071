import { describe, expect, it } from 'vitest';
import { decimal } from '../base/decimal';
import type { Curve } from '../metering/curve';
import { groupNamed } from '../tariff/groups';
import { consumptionBreakEven, zoneBreakEven } from './break-even';
import { BLONIE, compared, curveOf, ENEA, ESV8, months, PGE } from './testing/sites';
import { trafficGrowth } from './traffic-growth';

async function paired(scenario: object, ids: string, curve?: Curve) {
  const [prepared, comparison] = await compared(scenario, curve);
  const [one, other] = ids.split(' ').map((id) => groupNamed(prepared.groups, id));
  return [prepared, comparison, [one!, other!]] as const;
}

async function yearlyGap(scenario: object, ids: string) {
  const [, { ranked }, pair] = await paired(scenario, ids);
  const [one, other] = pair.map((group) => ranked.find((option) => option.group === group)!.net);
  return one!.minus(other!).abs().toNumber();
}

const home = (yearlyKWh: number, nightPercent: number) => {
  const share = (percent: number) => ((yearlyKWh * percent) / 1200).toFixed(4);
  const kWh = { day: share(100 - nightPercent), night: share(nightPercent) };
  return { tariff: PGE, group: 'G12', site: { annualKWh: yearlyKWh }, readings: months('2026-01', 12, { kWh }) };
};

const station = (yearlyKWh: number, group = 'B21em', site: object = { contractedKW: 250 }, tariff = BLONIE) => ({
  tariff,
  group,
  site,
  ratesAsOf: '2025-06-01',
  readings: months('2025-01', 12, { kWh: (yearlyKWh / 12).toFixed(4) }),
});

describe('consumptionBreakEven', () => {
  it.each([
    ['G11 G12', (kWh: number) => home(kWh, 40), 3000, 'G12'],
    ['C11em C11', (kWh: number) => station(kWh, 'C11em', { contractedKW: 30 }, ESV8), 60_000, 'C11'],
    ['C11em C11', (kWh: number) => station(kWh, 'C11em', { contractedKW: 30 }, ESV8), 0, 'C11'],
  ])('finds where %s cost the same: %#', async (ids, scenarioAt, todayKWh, cheaperAbove) => {
    const { crossings, today, points } = consumptionBreakEven(...(await paired(scenarioAt(todayKWh), ids)));
    expect(crossings.map((crossing) => [crossing.atStep, crossing.cheaperAbove.id])).toEqual([[false, cheaperAbove]]);
    expect(await yearlyGap(scenarioAt(crossings[0]!.at.toNumber()), ids)).toBeLessThan(1);
    expect(today.at.toNumber()).toBe(todayKWh);
    expect(points.at(-1)!.at.gt(crossings[0]!.at)).toBe(true);
  });

  it("finds em's step", async () => {
    const { crossings } = consumptionBreakEven(...(await paired(station(108_000), 'B21 B21em')));
    expect(crossings.map(({ at, atStep }) => [at.toNumber(), atStep])).toEqual([[219_000, true]]);
  });

  it.each([
    ['one group is always dearer', home(3000, 0), 'G11 G12'],
    ['the groups are the same', { ...home(3000, 0), tariff: ENEA }, 'G11 G11'],
  ])('finds none where %s', async (_, scenario, ids) => {
    expect(consumptionBreakEven(...(await paired(scenario, ids))).crossings).toEqual([]);
  });
});

describe('zoneBreakEven', () => {
  it.each([0, 10, 60, 100])('finds the same share from %d percent at night', async (nightPercent) => {
    const { zone, crossings, today, points } = zoneBreakEven(...(await paired(home(3000, nightPercent), 'G11 G12')))!;
    expect([zone, today.at.toNumber(), crossings.length]).toEqual(['night', nightPercent, 1]);
    expect([points[0]!.at.toNumber(), points.at(-1)!.at.toNumber()]).toEqual([0, 100]);
    expect(await yearlyGap(home(3000, crossings[0]!.at.toNumber()), 'G11 G12')).toBeLessThan(1);
  });

  it('starts from the share that a meter measured', async () => {
    const curve = curveOf('2026-01-01', 31, () => 1);
    const { today } = zoneBreakEven(...(await paired({ tariff: PGE, group: 'G11' }, 'G11 G12', curve)))!;
    expect([today.at.toFixed(), today.estimated]).toEqual(['41.67', false]);
  });

  it('is absent for two groups of one zone', async () => {
    expect(zoneBreakEven(...(await paired(station(108_000), 'B21 B21em')))).toBeUndefined();
  });
});

describe('trafficGrowth', () => {
  it('prices each year as a site of that size is priced', async () => {
    const { years, emDearerIn, emBehindIn } = trafficGrowth(...(await compared(station(120_000))), decimal(50), 6)!;
    expect(years.map(({ yearlyKWh }) => yearlyKWh.toNumber()).slice(0, 3)).toEqual([120_000, 180_000, 270_000]);
    const [, { current }] = await compared(station(270_000));
    expect(years[2]!.em.minus(current.net).abs().toNumber()).toBeLessThan(2);
    expect(emDearerIn).toBe(3);
    expect(years.map(({ emSavingSoFar }) => emSavingSoFar.lt(0))).toEqual(
      years.map(({ number }) => number >= emBehindIn!),
    );
    expect(emBehindIn).toBeGreaterThan(3);
  });

  it("gives a new site em's first rates for one year only", async () => {
    const site = { contractedKW: 250, supplyFrom: '2025-01-02' };
    const { years } = trafficGrowth(...(await compared(station(230_000, 'B21em', site))), decimal(0), 2)!;
    expect(years[1]!.em.minus(years[0]!.em).toNumber()).toBeGreaterThan(10_000);
  });

  it.each([
    [-101, 10, 'growthPercent: out-of-range'],
    [10, 31, 'years: out-of-range'],
  ])('refuses %d percent over %d years', async (growth, years, message) => {
    const site = await compared(station(120_000));
    expect(() => trafficGrowth(...site, decimal(growth), years)).toThrow(message);
  });
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decimal } from '../base/decimal';
import type { Prepared } from '../billing/prepare';
import { obstaclesFor } from '../billing/price-scenario';
import type { Group } from '../tariff/group-schema';
import { bestPowers, groupsAtSomePower, powerCosts } from './best-power';
import { priceIfRated, type Comparison } from './compare';
import { randomSites } from './testing/random-sites';
import { BLONIE, compared, curveOf, ESV8, months, PGE } from './testing/sites';

function june(group: string, site: object, reading: object) {
  return { tariff: ESV8, group, site, readings: months('2025-06', 1, reading) };
}

const STATION = { kWh: 17_000, capacityHoursKWh: 9800, maxDemandKW: 195 };
const SHOP = { kWh: 3900, capacityHoursKWh: 3100, maxDemandKW: 18 };

function everyKW(prepared: Prepared, { distributionOnly }: Comparison, group: Group) {
  return Array.from({ length: Math.floor(Number(prepared.site.connectionKW)) }, (_, index) => index + 1).flatMap(
    (kW) => {
      const choice = { group, contractedKW: decimal(kW), distributionOnly };
      const priced = obstaclesFor(prepared, choice).length === 0 && priceIfRated(prepared, choice);
      return priced ? [{ kW, net: priced.net }] : [];
    },
  );
}

function expectBruteForce(prepared: Prepared, comparison: Comparison, group: Group) {
  const tried = everyKW(prepared, comparison, group);
  const [cheapest] = tried.toSorted((one, other) => one.net.comparedTo(other.net) || other.kW - one.kW);
  const best = bestPowers(prepared, comparison).get(group);
  expect([group.id, best?.kW, best?.priced.net]).toEqual([group.id, cheapest?.kW, cheapest?.net]);

  const costs = powerCosts(prepared, comparison, group, { fromKW: 1, toKW: tried.at(-1)?.kW ?? 0 });
  const netAt = (kW: number) => costs.find(({ toKW }) => kW <= toKW)?.netAt(kW);
  expect(tried.map(({ kW }) => netAt(kW)?.toFixed(2))).toEqual(tried.map(({ net }) => net.toFixed(2)));
}

describe('bestPowers', () => {
  it.each([
    ['the peak', june('B21em', { contractedKW: 200, connectionKW: 400 }, STATION), 'B21', '195 7426.76'],
    ["em's threshold", june('B21em', { contractedKW: 200, connectionKW: 400 }, STATION), 'B21em', '237 6566.13'],
    ['the same with no connection power', june('B21em', { contractedKW: 200 }, STATION), 'B21em', '237 6566.13'],
    ['the step at 16 kW', june('C11', { contractedKW: 25, connectionKW: 40 }, SHOP), 'C11', '16 1467.51'],
    ['a group that the power opens', june('C21', { contractedKW: 60, connectionKW: 60 }, SHOP), 'C11', '16 1467.51'],
  ])('finds %s', async (_, scenario, id, expected) => {
    const [, best] = [...bestPowers(...(await compared(scenario)))].find(([group]) => group.id === id)!;
    expect(`${best.kW} ${best.priced.net.toFixed(2)}`).toBe(expected);
  });

  it.each([
    ['the connection power', june('B21', { contractedKW: 100, connectionKW: '150.9' }, STATION), 150],
    ["the group's lowest power", june('C21', { contractedKW: 60 }, SHOP), 41],
    ["the group's highest power", june('C11', { contractedKW: 40 }, { ...SHOP, maxDemandKW: 90 }), 40],
    [
      'the top of a plateau, where ten months of a kW cost what its one overrun does',
      {
        tariff: PGE,
        group: 'B21',
        site: { contractedKW: 100, connectionKW: 500 },
        readings: months('2026-01', 10, (index) => ({ kWh: 9000, maxDemandKW: index ? 100 : 300 })),
      },
      300,
    ],
  ])('stops at %s', async (_, scenario, kW) => {
    const [prepared, comparison] = await compared(scenario);
    expect(bestPowers(prepared, comparison).get(prepared.group)?.kW).toBe(kW);
  });

  it.each([
    ['a household', { tariff: PGE, group: 'G11', readings: months('2026-01', 1, { kWh: 200, maxDemandKW: 5 }) }],
    ['bills without demand', june('C11', { contractedKW: 25 }, { kWh: 3900 })],
  ])('gives none for %s', async (_, scenario) => {
    expect(bestPowers(...(await compared(scenario))).size).toBe(0);
  });

  it('follows an overrun whose rate changes within a metered month', async () => {
    const [{ tariff }] = await compared({ ...june('B21', { contractedKW: 50 }, SHOP), tariff: BLONIE });
    const ownTariff = structuredClone(tariff);
    const { rates } = ownTariff.groups[0]!;
    const fixed = rates.find(({ charge }) => charge === 'network-fixed')!;
    rates.unshift({ ...fixed, value: '41.237', from: '2025-06-11', to: '2025-06-20' }, { ...fixed, to: '2025-06-10' });
    fixed.from = '2025-06-21';
    const curve = curveOf('2025-06-01', 30, ({ index }) => (index % 251 ? 30 : 45 + (index % 47) * 1.01));
    const site = { contractedKW: 60, connectionKW: 100 };
    const [prepared, comparison] = await compared({ tariff: BLONIE, ownTariff, group: 'B21', site }, curve);
    expect(comparison.current.bills[0]!.lines.filter(({ charge }) => charge === 'overrun')).toHaveLength(2);
    expectBruteForce(prepared, comparison, prepared.group);
  });

  it('equals trying every kW, and so does the cost at each', async () => {
    const holds = fc.asyncProperty(await randomSites(), fc.nat(), async ({ scenario, curve }, pick) => {
      const [prepared, comparison] = await compared(scenario, curve);
      const groups = groupsAtSomePower(prepared, comparison);
      for (const group of new Set([prepared.group, groups[pick % groups.length]!])) {
        expectBruteForce(prepared, comparison, group);
      }
    });
    await fc.assert(holds, { seed: 5, numRuns: 60 });
  });
});

import { describe, expect, it } from 'vitest';
import { BLONIE, compared, ESV8, months, PGE } from './testing/sites';
import { utilisationCurve } from './utilisation-curve';

function station(kWh: number, site: object = {}, more: object = {}) {
  const readings = months('2025-01', 12, { kWh, capacityHoursKWh: kWh / 2 });
  return {
    tariff: BLONIE,
    group: 'B21em',
    ratesAsOf: '2025-06-01',
    site: { contractedKW: 250, ...site },
    readings,
    ...more,
  };
}

async function curveFor(scenario: object) {
  return utilisationCurve(...(await compared(scenario)));
}

describe('utilisationCurve', () => {
  it('puts the site where the comparison has it', async () => {
    const [prepared, comparison] = await compared(station(9000));
    const { site, year } = utilisationCurve(prepared, comparison)!;
    expect([site.em, site.ordinary]).toEqual(comparison.ranked.map(({ net }) => net));
    expect(site.utilisation.toFixed(4)).toBe('0.0493');
    expect(year.scaled).toBe(false);
  });

  it('has both sides of the step, as bills with that consumption are priced', async () => {
    const { points } = (await curveFor(station(9000)))!;
    const [below, above, ...others] = points.filter(({ utilisation }) => utilisation.eq('0.1'));
    const [, atThreshold] = await compared(station(18_250));
    expect(others).toEqual([]);
    expect(below!.em.toNumber()).toBeCloseTo(atThreshold.current.net.toNumber(), 0);
    expect(above!.em.minus(below!.em).toNumber()).toBeGreaterThan(10_000);
    expect(above!.ordinary.toNumber()).toBeCloseTo(below!.ordinary.toNumber(), 0);
  });

  it.each([
    ['at the step', station(9000), true, '0.100'],
    // (5.50 − 1.38) zł/kW ÷ (0.2812 zł/kWh × 730 hours)
    ['before the step', station(900, { contractedKW: 30 }, { tariff: ESV8, group: 'C11em' }), false, '0.020'],
  ])('finds a crossing %s', async (_, scenario, atStep, utilisation) => {
    const curve = (await curveFor(scenario))!;
    expect(curve.crossings.map((at) => [at.atStep, at.utilisation.toFixed(3), at.cheaperAbove])).toEqual([
      [atStep, utilisation, curve.ordinary],
    ]);
    expect(curve.crossings[0]!.em.minus(curve.crossings[0]!.ordinary).abs().lt(1)).toBe(!atStep);
  });

  it.each([
    ['an em site', station(9000), 'B21 B21em', true],
    ['a station in the ordinary group', station(9000, { use: 'charging' }, { group: 'B21' }), 'B21 B21em', true],
    ['a business', station(9000, {}, { group: 'B21' }), 'B21 B21em', false],
    ['a business in a zoned group', station(9000, {}, { tariff: PGE, group: 'C22b' }), 'C21 C21em', false],
  ])('pairs the groups of %s', async (_, scenario, groups, emOpen) => {
    const curve = (await curveFor(scenario))!;
    expect([`${curve.ordinary.id} ${curve.em.id}`, curve.emOpen]).toEqual([groups, emOpen]);
  });

  it.each([
    ['no consumption', station(0), '0'],
    ['a past year of nothing', station(9000, { annualKWh: 0 }), '0'],
    ['a new site', station(36_500, { supplyFrom: '2025-01-01' }), '0.2'],
  ])('still shows the step for %s', async (_, scenario, utilisation) => {
    const curve = (await curveFor(scenario))!;
    expect(curve.site.utilisation.toFixed()).toBe(utilisation);
    expect(curve.crossings.map((at) => at.utilisation.toFixed())).toEqual(['0.1']);
  });

  it.each([
    ['a household', { tariff: PGE, group: 'G11' }],
    ['a tariff without em', { tariff: 'zut-zagorz-2006', group: 'C11', site: { contractedKW: 10 } }],
  ])('is absent for %s', async (_, scenario) => {
    expect(await curveFor({ ...scenario, readings: months('2026-01', 1, { kWh: 200 }) })).toBeUndefined();
  });
});

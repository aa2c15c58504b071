import { describe, expect, it } from 'vitest';
import { decimal, sum } from '../base/decimal';
import type { Changes } from './advice-types';
import { powerAdvice } from './power-advice';
import { savingsOf } from './savings';
import { summariseSite, totalOfSites } from './site-summary';
import { withTerms } from './terms';
import { compared, curveOf, ENEA, ESV8, months, PGE, siteOf } from './testing/sites';
import { whatIf } from './what-if';
import { yearScaleOf } from './yearly';

function june(group: string, site: object, reading: object, more: object = {}) {
  return { tariff: ESV8, group, site, readings: months('2025-06', 1, reading), ...more };
}

const SHOP = june(
  'C11',
  { contractedKW: 25, connectionKW: 40 },
  { kWh: 3900, capacityHoursKWh: 3100, maxDemandKW: 18 },
);
const STATION = june('B21', { contractedKW: 200, use: 'charging' }, { kWh: 17_000, capacityHoursKWh: 9800 });
const WORKS = june('B21', { contractedKW: 400 }, { kWh: 70_000, maxDemandKW: 300, inductiveKvarh: 40_000 });
const OVERSIZED = june('C21', { contractedKW: 60 }, { kWh: 1500, capacityHoursKWh: 100, maxDemandKW: 30 });
const HOME = { tariff: PGE, group: 'G11', readings: months('2026-01', 12, { kWh: 100 }) };

function told({ group, contractedKW, compensated }: Changes) {
  return [group?.id, contractedKW, compensated && 'compensated'].filter(Boolean).join(' ');
}

describe('savingsOf', () => {
  it.each([
    ['a cut', SHOP, ['power: 16'], undefined],
    ['a rise that needs no demand data', STATION, ['group-and-power: B21em 237', 'group: B22b'], undefined],
    ['a move across 40 kW', OVERSIZED, ['group-and-power: C11 30', 'power: 41', 'group: C22b'], undefined],
    ['three at once', WORKS, ['reactive: compensated', 'power: 300', 'group: B22b'], 'B22b 300 compensated'],
    [
      'no group for less power than the site draws',
      {
        tariff: 'zut-zagorz-2006',
        group: 'C22',
        site: { contractedKW: 70 },
        readings: months('2006-11', 1, { kWh: 900, maxDemandKW: 78 }),
      },
      ['power: 78'],
      undefined,
    ],
    ['no cut without the demand', june('C11', { contractedKW: 40 }, { kWh: 900 }), [], undefined],
  ])('advises %s', async (_, scenario, expected, joint) => {
    const savings = savingsOf(...(await compared(scenario)));
    expect(savings.items.map(({ kind, changes }) => `${kind}: ${told(changes)}`)).toEqual(expected);
    expect(savings.joint && told(savings.joint.changes)).toBe(joint);
  });

  it('gives the year of a one-month bill, with the power that has no overrun beside it', async () => {
    const { items, year } = savingsOf(...(await compared(SHOP)));
    expect([items[0]!.saving.toFixed(2), year.scaled]).toEqual(['4343.16', true]);
    expect(told(items[0]!.withoutOverrun!.changes)).toBe('18');
  });

  it('prices the joint effect, which is less than the sum', async () => {
    const site = { contractedKW: 300, use: 'charging' };
    const { items, joint } = savingsOf(...(await compared(june('B21', site, { kWh: 3000, maxDemandKW: 150 }))));
    const [, { current }] = await compared(june('B21em', { contractedKW: 150 }, { kWh: 3000, maxDemandKW: 150 }));
    expect(joint!.yearlyNet).toEqual(current.net.times(12));
    expect(joint!.saving.lt(sum(items.map(({ saving }) => saving)))).toBe(true);
  });

  const SOME = months('2025-06', 2, (index) => ({ kWh: 900, maxDemandKW: index ? 5 : undefined }));
  const gappy = curveOf('2025-01-01', 365, ({ index }) => (index === 99 ? NaN : 10));
  it.each([
    [STATION, undefined, ['demand-missing']],
    [{ ...SHOP, readings: SOME }, undefined, ['demand-partial']],
    [SHOP, curveOf('2025-06-01', 30, () => 10, 60), ['demand-hourly', 'demand-under-a-year']],
    [SHOP, gappy, ['demand-gaps']],
    [HOME, undefined, []],
  ])('says how far the demand is known: %#', async (scenario, curve, caveats) => {
    expect(savingsOf(...(await compared(scenario, curve))).caveats).toEqual(caveats);
  });
});

describe('withTerms', () => {
  const small = {
    tariff: ENEA,
    group: 'C11',
    site: { contractedKW: 20 },
    readings: months('2026-03', 1, { kWh: 900 }),
  };
  const CUT = 'power-change 3.2.5–3.2.6, cut-within-year 3.2.7, meter-minimum 3.2.8';
  it.each([
    [SHOP, 'C11', 25, ''],
    [SHOP, 'C11', 16, `planned-overruns 3.2.11, ${CUT}`],
    [SHOP, 'C21', 41, 'group-change 2.1.7, power-change 3.2.5–3.2.6, above-connection 3.2.8'],
    [STATION, 'B21em', 200, 'em-binds 2.1.10, group-change 2.1.7'],
    [{ ...STATION, group: 'B21em' }, 'B21', 200, 'em-bound 2.1.10, group-change 2.1.7'],
    [
      { ...STATION, group: 'B21em' },
      'B21em',
      237,
      'power-change 3.2.5–3.2.6, connection-unknown 3.2.8, em-mean-power 2.1.11–2.1.13',
    ],
    [small, 'C11pewna', 20, 'group-change 2.1.7, easy-exit 2.1.18'],
  ])('quotes the tariff: %#', async (scenario, id, kW, expected) => {
    const site = await compared(scenario);
    const changes = { group: site[0].groups.find((group) => group.id === id), contractedKW: decimal(kW) };
    const { terms } = withTerms(...site, whatIf(...site, changes));
    expect(terms.map(({ code, clause }) => `${code} ${clause}`).join(', ')).toBe(expected);
  });

  it('prices the surcharge for a cut within the year', async () => {
    const site = await compared(SHOP);
    const { terms } = withTerms(...site, whatIf(...site, { contractedKW: decimal(20) }));
    // 20 kW × 5.50 zł × 10% × 12 months
    expect(terms).toContainEqual({ code: 'cut-within-year', clause: '3.2.7', percent: '10', yearlyCost: decimal(132) });
  });
});

describe('powerAdvice', () => {
  it.each([
    [SHOP, 0, 'C11 16 18'],
    [SHOP, 10, 'C11 16 20'],
    [OVERSIZED, 0, 'C11 30 30'],
    [OVERSIZED, 50, 'C11 30 undefined'],
    [STATION, 0, 'B21em 237 undefined'],
  ])('gives the cheapest and the safe power: %#', async (scenario, margin, expected) => {
    const [best] = powerAdvice(...(await compared(scenario)), decimal(margin))!.groups;
    expect(`${best!.group.id} ${best!.cheapest.kW} ${best!.safe?.kW}`).toBe(expected);
  });

  it.each([
    [OVERSIZED, 'C11 below 40'],
    [june('C21', { contractedKW: 295 }, { kWh: 150_000, maxDemandKW: 295 }), 'C33 above 300'],
    [SHOP, undefined],
  ])('says when a group across a bound is cheaper: %#', async (scenario, expected) => {
    const across = powerAdvice(...(await compared(scenario)))!.acrossBound;
    expect(across && `${across.group.id} ${across.side} ${across.boundKW}`).toBe(expected);
  });

  it('charts the step, today and the best as the engine prices them', async () => {
    const site = await compared(SHOP);
    const { points } = powerAdvice(...site)!.groups[0]!;
    expect(points.map(({ kW }) => kW)).toEqual(expect.arrayContaining([16, 17, 18, 25]));
    for (const { kW, yearlyNet } of points)
      expect(yearlyNet).toEqual(whatIf(...site, { contractedKW: decimal(kW) }).yearlyNet);
  });

  it('charts no cut without the demand, and nothing for a household', async () => {
    expect(powerAdvice(...(await compared(STATION)))!.groups[0]!.points[0]!.kW).toBe(200);
    expect(powerAdvice(...(await compared(HOME)))).toBeUndefined();
  });
});

describe('summariseSite', () => {
  it('gives plain rows that add up', async () => {
    const rows = [
      summariseSite(await siteOf(SHOP)),
      summariseSite(await siteOf(june('C11', { contractedKW: 9 }, { kWh: 0 }))),
    ];
    expect(structuredClone(rows)).toMatchObject([
      { group: 'C11', contractedKW: '25', bestKW: '16', yearlyNet: '21953.28', saving: '4343.16', plansOverruns: true },
      { bestGroup: 'C11', bestKW: '9', yearlyNet: '696.96', saving: '0.00', caveats: ['demand-missing'] },
    ]);
    expect(totalOfSites(rows)).toEqual({
      yearlyKWh: '46800',
      yearlyNet: '22650.24',
      bestYearlyNet: '18307.08',
      saving: '4343.16',
      estimated: false,
      scaled: true,
    });
  });
});

describe('yearScaleOf', () => {
  it.each([
    [months('2025-01', 12, {}), '12', false],
    [months('2025-01', 24, {}), '24', true],
    [[{ from: '2025-06-01', to: '2025-06-15' }], '0.5', true],
    [[{ from: '2025-06-01', to: '2025-06-15', months: 1 }], '1', true],
    [
      [
        { from: '2025-01-31', to: '2025-02-10' },
        { from: '2025-02-11', to: '2026-01-30' },
      ],
      '12',
      false,
    ],
  ])('counts the months: %#', async (periods, count, scaled) => {
    const readings = periods.map((period) => ({ ...period, kWh: 100 }));
    expect(yearScaleOf(await siteOf({ ...SHOP, readings }))).toEqual({ months: decimal(count), scaled });
  });
});

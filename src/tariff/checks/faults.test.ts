import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { priceScenario } from '../../billing/price-scenario';
import { readScenario } from '../../scenario/read-scenario';
import { describeFinding } from '../../text/tariff-checks.text';
import { readTariff, readTariffShape } from '../read-tariff';
import type { Tariff } from '../schema';
import { draft, groupIn, rateIn, refusalsOf } from '../testing/drafts';
import { checkTariff } from './check-tariff';

const hours = (tariff: Tariff) => tariff.zoneTables.C22b!.periods[0]!.hours;
const set = Object.assign;

// In pge-2026 B21 is groups[4], B21em is groups[5] and B22 is groups[6].
const FAULTS: [name: string, tariff: string, change: (tariff: Tariff) => unknown, first: string][] = [
  [
    'a table that is not there',
    'pge-2026',
    (t) => set(groupIn(t, 'B22'), { zones: 'X' }),
    'groups[6].zones: unknown-name',
  ],
  [
    'a table that every object has',
    'pge-2026',
    (t) => set(groupIn(t, 'B22'), { zones: 'constructor' }),
    'groups[6].zones: unknown-name',
  ],
  [
    'a season that every object has',
    'pge-2026',
    (t) => set(rateIn(t, 'B21', 1), { season: 'toString' }),
    'groups[4].rates[1].season: unknown-name',
  ],
  [
    'a zone of another table',
    'pge-2026',
    (t) => set(rateIn(t, 'B22', 1), { zone: 'day' }),
    'groups[6].rates[1].zone: unknown-name',
  ],
  [
    'an area that is not there',
    'pge-2026',
    (t) => set(groupIn(t, 'B22'), { area: 'north' }),
    'groups[6].area: unknown-name',
  ],
  [
    'an em group of nothing',
    'pge-2026',
    (t) => set(groupIn(t, 'B21em'), { emOf: 'B99' }),
    'groups[5].emOf: unknown-name',
  ],
  [
    'an em group of itself',
    'pge-2026',
    (t) => set(groupIn(t, 'B21em'), { emOf: 'B21em' }),
    'groups[5].emOf: unknown-name',
  ],
  ['a base in another area', 'boryszew-2023', (t) => t.groups.shift(), 'groups[0].emOf: unknown-name'],
  [
    'rates printed for no base',
    'blonie-pass-2025',
    (t) => set(groupIn(t, 'S').borrows!, { printedFor: 'R' }),
    'groups[2].borrows.printedFor: unknown-name',
  ],
  [
    'a reactive price of no group',
    'zut-zagorz-2006',
    (t) => set(t.rules.reactive!, { priceOfGroup: 'G11' }),
    'rules.reactive.priceOfGroup: unknown-name',
  ],
  ['a group twice', 'pge-2026', (t) => set(groupIn(t, 'B22'), { id: 'B21' }), 'groups[6].id: duplicate-name'],
  [
    'a group in one area and in all',
    'boryszew-2023',
    (t) => delete groupIn(t, 'B21').area,
    'groups[10].id: duplicate-name',
  ],
  ['an area twice', 'boryszew-2023', (t) => t.areas!.push(t.areas![0]!), 'areas[2].id: duplicate-name'],
  [
    'an area with no group',
    'boryszew-2023',
    (t) => t.areas!.push({ id: 'x', name: 'X' }),
    'areas[2].id: area-without-groups',
  ],
  ['a zone twice', 'pge-2026', (t) => t.zoneTables.C22b!.zones.push('day'), 'zoneTables.C22b.zones[2]: duplicate-name'],
  [
    'a zone named constructor',
    'pge-2026',
    (t) => t.zoneTables.C22b!.zones.push('constructor'),
    'zoneTables.C22b.zones[2]: reserved-name',
  ],
  [
    'a group named valueOf',
    'pge-2026',
    (t) => set(groupIn(t, 'B22'), { id: 'valueOf' }),
    'groups[6].id: reserved-name',
  ],
  [
    'hours of an unlisted zone',
    'pge-2026',
    (t) => set(hours(t), { peak: [] }),
    'zoneTables.C22b.periods[0].hours.peak: unknown-name',
  ],
  [
    'an hour in no zone',
    'pge-2026',
    (t) => set(hours(t), { day: ['6-20'] }),
    'zoneTables.C22b.periods: hour-without-zone',
  ],
  [
    'a month in no zone',
    'pge-2026',
    (t) => t.zoneTables.C12a!.periods[0]!.months!.pop(),
    'zoneTables.C12a.periods: hour-without-zone',
  ],
  [
    'Saturdays in no zone',
    'pge-2026',
    (t) => t.zoneTables['three-zone']!.periods[2]!.days!.shift(),
    'zoneTables.three-zone.periods: hour-without-zone',
  ],
  [
    'an hour in two zones',
    'pge-2026',
    (t) => set(hours(t), { day: ['6-22'] }),
    'zoneTables.C22b.periods: hour-in-two-zones',
  ],
  [
    'a zone with no hours',
    'pge-2026',
    (t) => set(hours(t), { day: ['0-24'], night: [] }),
    'zoneTables.C22b.zones[1]: zone-without-hours',
  ],
  [
    'a fixed rate by the kWh',
    'pge-2026',
    (t) => set(rateIn(t, 'B21', 0), { unit: 'zł/kWh' }),
    'groups[4].rates[0].unit: wrong-unit',
  ],
  [
    'a fixed rate that cannot price overruns',
    'pge-2026',
    (t) => set(rateIn(t, 'B21', 0), { unit: 'zł/month' }),
    'groups[4].rates[0].unit: wrong-unit',
  ],
  [
    'fixed rates by the month and by the kW',
    'stoen-2026',
    (t) => set(rateIn(t, 'G11', 1), { unit: 'zł/kW/month' }),
    'groups[0].rates[1].unit: wrong-unit',
  ],
  [
    'a frozen rate in a wrong unit',
    'legionowo-2023',
    (t) => set(groupIn(t, 'B21').frozenRates![1]!, { unit: 'zł/month' }),
    'groups[0].frozenRates[1].unit: wrong-unit',
  ],
  [
    'two rates for a zone',
    'pge-2026',
    (t) => set(rateIn(t, 'B22', 2), { zone: 'peak' }),
    'groups[6].rates[2]: rates-overlap',
  ],
  [
    'a rate for a zone and one for all',
    'pge-2026',
    (t) => delete rateIn(t, 'B22', 1).zone,
    'groups[6].rates[2]: rates-overlap',
  ],
  [
    'two rates for three phases',
    'stoen-2026',
    (t) => set(rateIn(t, 'G11', 0), { phases: 3 }),
    'groups[0].rates[1]: rates-overlap',
  ],
  [
    'seasons that share a month',
    'energa-2026',
    (t) => t.seasons!.summer!.push(10),
    'groups[0].rates[4]: rates-overlap',
  ],
  [
    'brackets that share a bound',
    'boryszew-2023',
    (t) => set(rateIn(t, 'G11', 3), { annualKWh: { upTo: '500' } }),
    'groups[7].rates[4]: rates-overlap',
  ],
  [
    'dates that share a day',
    'stoen-2026',
    (t) => splitByDate(t, '2026-06-30', '2026-06-30'),
    'groups[0].rates[5]: rates-overlap',
  ],
  [
    'a rate that ends before it starts',
    'pge-2026',
    (t) => set(rateIn(t, 'B21', 1), { from: '2026-02-01', to: '2026-01-31' }),
    'groups[4].rates[1].to: ends-before-start',
  ],
  [
    'a term that ends before it starts',
    'pge-2026',
    (t) => set(t.about.term!, { to: '2025-12-31' }),
    'about.term.to: ends-before-start',
  ],
  [
    'a fixed rate by zone',
    'pge-2026',
    (t) => set(rateIn(t, 'B22', 0), { zone: 'peak' }),
    'groups[6].rates[0].zone: only-with',
  ],
  [
    'a zone in a one-zone group',
    'pge-2026',
    (t) => set(rateIn(t, 'B21', 1), { zone: 'peak' }),
    'groups[4].rates[1].zone: only-with',
  ],
  [
    'a tier with no threshold',
    'pge-2026',
    (t) => set(rateIn(t, 'B21', 1), { tier: 'above' }),
    'groups[4].rates[1].tier: only-with',
  ],
  ['an em group with no em rules', 'blonie-pass-2025', (t) => delete t.rules.em, 'groups[1].emOf: only-with'],
  ['a base group with zones', 'pge-2026', (t) => set(groupIn(t, 'B22'), { base: true }), 'groups[6].base: only-one-of'],
  ['no fixed rate', 'pge-2026', (t) => groupIn(t, 'B21').rates.shift(), 'groups[4].rates: charge-missing'],
  ['no quality rate', 'pge-2026', (t) => groupIn(t, 'B21').rates.splice(2, 1), 'groups[4].rates: charge-missing'],
  [
    'too many seasons',
    'pge-2026',
    (t) => set(t, { seasons: Object.fromEntries(Array.from({ length: 61 }, (_, n) => [`s${n}`, [1]])) }),
    'seasons: too-long',
  ],
];

function splitByDate(tariff: Tariff, to: string, from: string) {
  const variable = rateIn(tariff, 'G11', 2);
  groupIn(tariff, 'G11').rates.push({ ...variable, from });
  variable.to = to;
}

function scenarioWith(ownTariff: Tariff, group = 'G11') {
  const site = { contractedKW: '50' };
  const readings = [{ from: '2026-03-10', to: '2026-04-30', kWh: '1000', maxDemandKW: '60' }];
  return { version: 1, tariff: ownTariff.about.id, ownTariff, group, site, readings };
}

describe.each(FAULTS)('%s', (_, id, change, first) => {
  const tariff = draft(id, change);

  test('is refused in a file and in a scenario, with the field named', () => {
    expect(refusalsOf(() => readTariff(tariff))[0]).toBe(first);
    expect(refusalsOf(() => readScenario(scenarioWith(tariff)))[0]).toBe(`ownTariff.${first}`);
  });

  test('can be held as a draft, with an error in words', () => {
    const [finding] = checkTariff(readTariffShape(tariff));
    expect(`${finding!.severity} ${finding!.field}: ${finding!.code}`).toBe(`error ${first}`);
    expect(describeFinding(finding!, 'pl') + describeFinding(finding!, 'en')).not.toMatch(/undefined|NaN/);
  });
});

test('dated rates that follow one another are sound', () => {
  expect(checkTariff(draft('stoen-2026', (t) => splitByDate(t, '2026-06-30', '2026-07-01')))).toEqual([]);
});

test('an hour without a zone is named', () => {
  const [finding] = checkTariff(draft('pge-2026', (t) => t.zoneTables['three-zone']!.periods[2]!.days!.shift()));
  expect(describeFinding(finding!, 'en')).toBe(
    'The hour 0–1 (January, Saturdays) is in no zone. Such hours in the table: 288.',
  );
});

test('a __proto__ key supplies no table', () => {
  const { zoneTables, ...rest } = draft('stoen-2026');
  const tariff = { ...rest, zoneTables: JSON.parse(`{"__proto__":${JSON.stringify(zoneTables)}}`) };
  expect(refusalsOf(() => readTariff(tariff))).toContain('groups[1].zones: unknown-name');
});

test('a tariff that is read is priced or refused, whatever its rates select', () => {
  const selectors = fc.record(
    {
      zone: fc.constantFrom(undefined, 'night', 'day-peak', 's1'),
      days: fc.constantFrom(undefined, 'working', 'off'),
      tier: fc.constantFrom(undefined, 'within', 'above'),
      season: fc.constantFrom(undefined, 'summer'),
      phases: fc.constantFrom(undefined, 1),
      from: fc.constantFrom('2026-04-01'),
      value: fc.constantFrom(null, '0'),
      unit: fc.constantFrom('zł/MWh', 'zł/month', 'zł/MW/month'),
    },
    { requiredKeys: [] },
  );
  let priced = 0;
  const property = fc.property(fc.nat(6), fc.nat(4), selectors, fc.nat(7), (index, rateIndex, changes, kept) => {
    const tariff = draft('tauron-2026');
    const group = tariff.groups[index]!;
    set(group.rates[rateIndex]!, Object.fromEntries(Object.entries(changes).slice(kept, kept + 2)));
    refusalsOf(() => {
      const scenario = readScenario(scenarioWith(tariff, group.id));
      expect(priceScenario(scenario, scenario.ownTariff!).net.isFinite()).toBe(true);
      priced += 1;
    });
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
  expect(priced).toBeGreaterThan(50);
});

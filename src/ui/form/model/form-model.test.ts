import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '../../../base/decimal';
import { priceScenario } from '../../../billing/price-scenario';
import { anyScenario } from '../../../billing/testing/arbitraries';
import { curveOf } from '../../../billing/testing/curves';
import { energa, esv8, month, pge, skawina, TARIFFS, tauron, type Input } from '../../../billing/testing/scenarios';
import { parseDay } from '../../../calendar/day';
import { readScenario } from '../../../scenario/read-scenario';
import { totalOf } from '../../../scenario/zoned';
import { billSite, withComparison } from '../../calculation/calculate';
import { placeOf } from '../../calculation/problem-places';
import { exampleSite } from '../../workspace/example';
import { EMPTY_FORM, type FormValues } from './form-values';
import { formOf } from './from-scenario';
import { groupsInArea, situationOf } from './situation';
import { scenarioOf } from './to-scenario';
import { hasRates, withGroup, withMode, withTariff, withUse } from './transitions';
import { withZoneEnergy } from './zoned-entry';

const TODAY = parseDay('2026-12-21');
const tariffNamed = (id: string) => TARIFFS.find(({ about }) => about.id === id)!;
const calculated = (form: FormValues, more = {}) =>
  withComparison(billSite({ id: '1', form, ...more }, tariffNamed(form.tariff), TODAY));
const scenarioFrom = (form: FormValues, more = {}) =>
  scenarioOf({ id: '1', form, ...more }, tariffNamed(form.tariff), TODAY);
const formWith = (values: Partial<FormValues>): FormValues => ({
  ...EMPTY_FORM,
  tariff: 'pge-2026',
  group: 'C11',
  site: { contractedKW: '20' },
  year: { kWh: { total: '12000' } },
  ...values,
});

describe('a scenario opened in the form gives the bills that the command gives', () => {
  function expectSameBills(input: Input) {
    const scenario = readScenario(JSON.parse(JSON.stringify({ version: 1, ...input })));
    const tariff = tariffNamed(scenario.tariff);
    const nets = (bills: { net: object }[] = []) => bills.map(({ net }) => String(net));
    const { calculation, problems } = calculated(formOf(scenario, tariff));
    expect(problems).toEqual([]);
    expect(nets(calculation?.priced.bills)).toEqual(nets(priceScenario(scenario, tariff).bills));
  }

  test('any scenario', () => fc.assert(fc.property(anyScenario, expectSameBills), { seed: 7, numRuns: 60 }));

  test.each<[string, Input]>([
    ['zones typed in a one-zone group', pge('G11', {}, month('2026-03', { kWh: { day: 100, night: 50 } }))],
    ['announced zones', tauron('G14dynamic', {}, month('2026-03', { kWh: { s1: 1, s2: 20, s3: 30, s4: 4 } }))],
    [
      'a price by zone',
      {
        ...energa('G12', { phases: 1 }, month('2026-03', { kWh: 200 })),
        prices: { energyPerKWh: { day: '0.7', night: '0.4' } },
      },
    ],
    ['hours of an unmetered site', pge('R', { contractedKW: 2 }, month('2026-03', { kWh: undefined, hours: 300 }))],
    ['a siren', pge('R', { siren: true }, month('2026-03'))],
    ['storage', esv8('B21', { contractedKW: 500, use: 'storage' }, month('2025-09', { kWh: 9000, returnedKWh: 7000 }))],
    [
      'a metered excess',
      esv8('B21', { contractedKW: 50 }, month('2025-09', { kWh: 900, inductiveKvarh: 90, excessMetered: true })),
    ],
    [
      'a waiver',
      esv8(
        'B21',
        { contractedKW: 50, waivers: [{ of: 'overrun', from: '2025-09-01', to: '2025-09-30' }] },
        month('2025-09', { kWh: 900, maxDemandKW: 60 }),
      ),
    ],
    [
      'an allotment garden',
      skawina('G11', { buysEnergy: true, freeze: { plots: 2, usedKWh: 400 } }, month('2023-09', { kWh: 300 })),
    ],
    ['bills older than the tariff', esv8('C11', { contractedKW: 10 }, month('2022-03', { kWh: 300 }))],
  ])('%s', (_, input) => expectSameBills(input));
});

describe('a year’s figure', () => {
  test('is shared out among twelve months to the kWh, and comes back from a saved file as one figure', () => {
    const property = fc.property(fc.nat(5_000_000), fc.nat(5), (kWh, outside) => {
      const year = { kWh: { total: String(kWh + outside) }, capacityHoursKWh: String(Math.floor(kWh / 2)) };
      const scenario = readScenario(JSON.parse(JSON.stringify(scenarioFrom(formWith({ year })))));
      expect(scenario.readings).toHaveLength(12);
      expect(sum(scenario.readings!.map((reading) => totalOf(reading.kWh!))).toNumber()).toBe(kWh + outside);
      const reopened = formOf(scenario, tariffNamed('pge-2026'));
      expect(scenarioFrom(reopened).readings).toEqual(scenario.readings);
      if (kWh > 100) expect(reopened).toMatchObject({ mode: 'year', year, site: { contractedKW: '20' } });
    });
    fc.assert(property, { seed: 3, numRuns: 40 });
  });
});

describe('the default period', () => {
  const cases = TARIFFS.flatMap((tariff) =>
    (['month', 'year'] as const).map((mode) => [tariff.about.id, mode, tariff] as const),
  );
  test.each(cases)('of %s for a %s lies within its term', (_, mode, tariff) => {
    const form = withTariff(formWith({ mode, month: { kWh: { total: '900' } } }), tariffNamed('pge-2026'), tariff);
    const { calculation, problems } = calculated(form);
    expect(problems).toEqual([]);
    expect(calculation!.priced.notices.map(({ code }) => code)).not.toContain('tariff-out-of-date');
  });
});

test.each([
  ['meter data within the term', { mode: 'meter' }, '2026-03-02', undefined],
  ['meter data before the term', { mode: 'meter' }, '2022-03-01', '2026-12-21'],
  ['the same, where the user wants its own dates', { mode: 'meter', rates: 'bill-dates' }, '2022-03-01', undefined],
  ['a month before the term', { mode: 'month', monthStart: '2022-03-01' }, '2022-03-01', '2026-12-21'],
  ['a month after the term', { mode: 'month', monthStart: '2027-03-01' }, '2022-03-01', undefined],
] as const)('the rates’ day for %s', (_, values, from, ratesAsOf) => {
  const meter = { curve: curveOf(from, 2, () => 1), fileNames: [] };
  expect(scenarioFrom(formWith({ month: { kWh: { total: '1' } }, ...values }), { meter }).ratesAsOf).toBe(ratesAsOf);
});

test('every group with rates can be chosen from the example, and has an answer or asks for its own figures', () => {
  const asked = TARIFFS.flatMap((tariff) => {
    const form = withTariff(
      { ...exampleSite(TODAY).form, mode: 'month', month: { kWh: { total: '4000' } } },
      undefined,
      tariff,
    );
    return groupsInArea(tariff, form.area)
      .filter(hasRates)
      .flatMap((group) =>
        calculated(withGroup(form, group)).problems.map(({ code }) => `${tariff.about.id} ${group.id} ${code}`),
      );
  });
  expect(asked).toEqual(['blonie-pass-2025 R no-rates-at-voltage', 'tauron-2026 G14dynamic zones-required']);
});

describe('transitions', () => {
  const tariff = tariffNamed('pge-2026');
  const groupNamed = (id: string) => tariff.groups.find((group) => group.id === id)!;

  test.each([
    ['household', 'C11', 'G11'],
    ['business', 'G12', 'C11'],
    ['business', 'C11em', 'C11'],
    ['charging', 'C12a', 'C12a'],
  ] as const)('a %s in %s gets %s', (use, group, expected) => {
    const form = withGroup(formWith({}), groupNamed(group));
    expect(withUse(situationOf(form, tariff), use)).toMatchObject({ use, group: expected });
  });

  test('a charging station stays one in the ordinary group', () => {
    expect(withGroup(withGroup(formWith({}), groupNamed('B21em')), groupNamed('B21')).use).toBe('charging');
  });

  test('zones typed for one group become the total for a group with others, and come back', () => {
    const zones = ['day', 'night'];
    const kWh = withZoneEnergy(withZoneEnergy({}, zones, 'day', '700'), zones, 'night', '300');
    const form = formWith({ mode: 'month', month: { kWh } });
    expect(scenarioFrom({ ...form, group: 'C12a' }).readings![0]!.kWh).toBe('1000');
    expect(scenarioFrom({ ...form, group: 'C12b' }).readings![0]!.kWh).toEqual({ day: '700', night: '300' });
  });

  test('a price by zone stays with its group', () => {
    const energyPrice = { zones: { day: '0.7', night: '0.4' } };
    const moved = withGroup(formWith({ group: 'C12b', energyPrice }), groupNamed('C11'));
    expect(scenarioFrom(moved).prices).toEqual({ energyPerKWhByGroup: { C12b: energyPrice.zones } });
    expect(withGroup(moved, groupNamed('C12b')).energyPrice).toEqual(energyPrice);
  });

  test('a special case that the next tariff lacks is kept, but not sent', () => {
    const form = withTariff(
      formWith({ site: { contractedKW: '20', lossPercent: '3' } }),
      tariff,
      tariffNamed('zut-zagorz-2006'),
    );
    expect(form.site.lossPercent).toBe('3');
    expect(scenarioFrom(form).site.lossPercent).toBeUndefined();
  });

  test('an empty mode starts from the last result, and a filled one is left as it is', () => {
    const form = formWith({ year: { kWh: { total: '3650' } } });
    const { readings = [] } = scenarioFrom(form);
    const monthly = withMode(situationOf(form, tariff), 'month', readings, TODAY);
    expect(monthly.month.kWh).toEqual({ total: '310' });
    expect(withMode(situationOf(monthly, tariff), 'year', [], TODAY).year).toBe(form.year);
    expect(withMode(situationOf(form, tariff), 'invoices', readings, TODAY).invoices).toHaveLength(12);
  });
});

test.each<[string, Partial<FormValues>, string]>([
  ['unread text', { site: { contractedKW: { unread: 'abc' } } }, 'site.contractedKW not-a-number'],
  ['a missing power', { site: {} }, 'site.contractedKW required'],
  [
    'half of the zones',
    { group: 'C12b', year: { kWh: { zones: { day: '1', night: '' } } } },
    'readings[0].kWh.night zone-missing',
  ],
  ['no meter file', { mode: 'meter' }, 'meter meter-required'],
  [
    'a row after an empty one',
    {
      mode: 'invoices',
      invoices: [
        { from: '', to: '' },
        { from: '2026-02-01', to: '2026-01-31', kWh: { total: '5' } },
      ],
    },
    'readings[1].to ends-before-start',
  ],
])('the problem of %s is placed at its field', (_, values, expected) => {
  const form = formWith(values);
  expect(calculated(form).problems.map((problem) => `${placeOf(problem, form)} ${problem.code}`)).toEqual([expected]);
});

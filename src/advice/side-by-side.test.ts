import { describe, expect, test } from 'vitest';
import { sum } from '../base/decimal';
import { price } from '../billing/price-scenario';
import {
  blonie,
  energa,
  month,
  months,
  pge,
  prepared,
  priced,
  TARIFFS,
  tauron,
  type Input,
} from '../billing/testing/scenarios';
import { parseDay } from '../calendar/day';
import { counterpartOf, differencesOf, priceSide, type Footing } from './side-by-side';

const TODAY = parseDay('2026-12-21');
const tariffOf = (id: string) => TARIFFS.find(({ about }) => about.id === id)!;
const YEAR = months('2026-01', 12, { kWh: 4000, capacityHoursKWh: 2500 });
const PLANT = pge('B21', { contractedKW: 170 }, ...YEAR);

function sideOf(input: Input, id: string, groupId?: string, footing: Footing = 'own-dates') {
  const [site, tariff] = [prepared(input), tariffOf(id)];
  const area = tariff.areas?.[0]?.id;
  const group = tariff.groups.find((candidate) => candidate.id === groupId) ?? counterpartOf(site, tariff, area);
  return priceSide(site, { tariff, area, group, isOwn: false }, footing, TODAY);
}

describe('a side', () => {
  test.each(['pge-2026', 'enea-2026', 'energa-2026'])('under %s costs what the same scenario costs there', (id) => {
    const side = sideOf(PLANT, id);
    expect(side).toMatchObject({ ratesAsOf: undefined, dropped: [], problems: [] });
    expect(side.priced!.net).toEqual(priced({ ...PLANT, tariff: id }).net);
  });

  test('takes the national rates of its own year, unless the same dates are asked for', () => {
    const own = sideOf(PLANT, 'esv8-2025');
    expect(own.ratesAsOf).toBe('2025-12-31');
    expect(own.priced!.net).toEqual(priced({ ...PLANT, tariff: 'esv8-2025', ratesAsOf: '2025-12-31' }).net);

    const same = sideOf(PLANT, 'esv8-2025', 'B21', 'same-dates');
    expect(same.ratesAsOf).toBeUndefined();
    expect(same.priced!.net).toEqual(priced({ ...PLANT, tariff: 'esv8-2025' }).net);
  });

  test("under the site's own tariff is the site's own bill, even outside the term", () => {
    const late = pge('B21', { contractedKW: 170 }, month('2027-02'));
    expect(sideOf(late, 'pge-2026').priced!.net).toEqual(priced(late).net);
  });

  test('leaves out the price of energy', () => {
    const withEnergy = { ...PLANT, prices: { energyPerKWh: '0.6', sellerFeePerMonth: '20' } };
    expect(sideOf(withEnergy, 'enea-2026').priced!.net).toEqual(sideOf(PLANT, 'enea-2026').priced!.net);
  });

  test('keeps typed zones where the hours are the same, and estimates them where only the names are', () => {
    const home = energa('G12', {}, month('2026-06', { kWh: { day: 100, night: 300 } }));
    const zones = (id: string) =>
      sideOf(home, id, 'G12').priced!.bills[0]!.lines.filter(({ charge }) => charge === 'network-variable');
    expect(zones('tauron-2026').map(({ quantity, estimated }) => [quantity.value.toNumber(), estimated])).toEqual([
      [100, false],
      [300, false],
    ]);
    const summerHours = zones('pge-2026');
    expect(summerHours.map(({ estimated }) => estimated)).toEqual([true, true]);
    expect(sum(summerHours.map(({ quantity }) => quantity.value)).toNumber()).toBe(400);
  });

  test.each([
    ['cluster', { clusterSharePercent: 80 }, { clusterKWh: 500 }],
    ['specialCustomer', { specialCustomer: true }, {}],
    ['directLine', {}, { directLineKWh: 200 }],
  ])('is priced without %s where the tariff lacks it, and says so', (name, site, reading) => {
    const side = sideOf(pge('B21', { contractedKW: 170, ...site }, month('2025-06', reading)), 'blonie-pass-2025');
    expect(side.dropped).toEqual([name]);
    expect(side.priced!.net).toEqual(
      priced(blonie(side.priced!.group.id, { contractedKW: 170, voltage: 'SN' }, month('2025-06'))).net,
    );
  });

  test('makes a storage site an ordinary one under a tariff without storage', () => {
    const store = pge('C21', { contractedKW: 50, use: 'storage' }, month('2026-03', { returnedKWh: 800 }));
    expect(sideOf(store, 'zut-zagorz-2006')).toMatchObject({ dropped: ['storage'], problems: [] });
  });

  test('says what it lacks where it cannot be priced', () => {
    const home = tauron('G11', {}, month('2026-03'));
    expect(sideOf(home, 'pge-2026', 'C11').problems).toMatchObject([{ code: 'required', field: 'site.contractedKW' }]);
    expect(sideOf(home, 'tauron-2026', 'G14dynamic').problems).toMatchObject([{ code: 'zones-required' }]);
  });

  test("has the notices of its own tariff, not of the site's", () => {
    const home = tauron('G11', {}, month('2026-03'));
    const codes = (input: Input, id: string) => sideOf(input, id).priced!.notices.map(({ code }) => code);
    expect(codes(home, 'stoen-2026')).toContain('second-hand');
    expect(codes({ ...home, tariff: 'stoen-2026' }, 'tauron-2026')).not.toContain('second-hand');
  });
});

test.each([
  ['B21em', { contractedKW: 170 }, 'enea-2026', 'B21em'],
  ['B24', { contractedKW: 170 }, 'energa-2026', 'B23'],
  ['C12a', { contractedKW: 12 }, 'legionowo-2023', 'C11'],
  // No group is open to it, and the fire service's, which takes any voltage and power, is no counterpart.
  ['C12a', { contractedKW: 12 }, 'blonie-pass-2025', 'B21'],
  ['G12n', {}, 'stoen-2026', 'G12'],
])('the counterpart of %s %o under %s is %s', (group, site, id, expected) => {
  expect(counterpartOf(prepared(pge(group, site, month('2026-03'))), tariffOf(id)).id).toBe(expected);
});

test('the differences list a charge that one side lacks, and add up to the net difference', () => {
  const [first, second] = [price(prepared(PLANT)), sideOf(PLANT, 'esv8-2025').priced!];
  const { charges, net } = differencesOf(first, second);
  const transition = charges.find(({ charge }) => charge === 'transition')!;
  expect([transition.sides[0].lines, transition.difference.toFixed(2)]).toEqual([[], '387.60']);
  expect(sum(charges.map(({ difference }) => difference))).toEqual(net);
  expect(net).toEqual(second.net.minus(first.net));
});

import { describe, expect, test } from 'vitest';
import { months } from '../../advice/testing/sites';
import { BUNDLED } from '../catalogue';
import { checkTariff, failures } from '../checks/check-tariff';
import { draft, figuresOf, groupIn, indexOf, refusalsOf, typed } from '../testing/drafts';
import { billUnder, rankingUnder } from '../testing/own-bills';
import { changesFrom } from './changes';
import { addRate, removeRate, setRate } from './edit-rates';
import { fillableGroups, fillDerivedRates } from './fill-derived';
import { copyTariff, ownId, renewTariff, templateTariff } from './own-tariff';
import { TEMPLATE } from './template';

const template = (year = 2026) => templateTariff({ operator: 'Mój operator', year });
const station = (kWh: number) => ({
  group: 'B21em',
  site: { contractedKW: 170, reactiveBilled: true },
  readings: months('2026-01', 12, { kWh, maxDemandKW: 175, inductiveKvarh: kWh / 2 }),
});

describe('the template', () => {
  test('has nothing wrong with it but empty rates', () => {
    expect(checkTariff(TEMPLATE).map(({ code }) => code)).toEqual(TEMPLATE.groups.map(() => 'group-left-out'));
  });

  test.each([
    [2025, 'network-fixed network-variable quality transition subscription'],
    [2026, 'network-fixed network-variable quality subscription'],
    [2027, 'network-fixed network-variable quality'],
  ])('asks for the charges of %i', (year, charges) => {
    expect(
      groupIn(template(year), 'B21')
        .rates.map(({ charge }) => charge)
        .join(' '),
    ).toBe(charges);
    expect(failures(checkTariff(template(year)))).toEqual([]);
  });

  test.each([
    ['at low utilisation', station(5_000)],
    ['at high utilisation', station(40_000)],
    ['at one day’s rates', { ...station(5_000), ratesAsOf: '2026-12-01' }],
  ])('with PGE’s B21 typed in and B21em filled, compares as PGE’s tariff does %s', (_, scenario) => {
    const own = fillDerivedRates(typed(template(), 'B21', '18430 64.46 33.16 15'));
    const { B21, B21em } = rankingUnder(draft('pge-2026'), scenario);
    expect(rankingUnder(own, scenario)).toEqual({ B21, B21em });
    expect(failures(checkTariff(own))).toEqual([]);
  });

  test.each([
    ['', 2026, 'operator: required'],
    ['x'.repeat(121), 2026, 'operator: too-long'],
    ['X', 26, 'year: out-of-range'],
    ['X', NaN, 'year: out-of-range'],
  ])('refuses a bad start: %#', (operator, year, refusal) => {
    expect(refusalsOf(() => templateTariff({ operator, year }))).toEqual([refusal]);
  });
});

describe('a typed quality rate', () => {
  const march = (group: string) => ({
    group,
    site: { contractedKW: 50 },
    readings: months('2026-03', 1, { kWh: 1000 }),
  });

  test.each(['40', '33.06', '33.16'])('of %s is the one that is used', (rate) => {
    expect(billUnder(typed(template(), 'B21', `18430 64.46 ${rate} 15`), march('B21')).rates.quality).toBe(rate);
  });

  test('leaves the other groups of a copy following the national rate', () => {
    const own = typed(copyTariff(draft('energa-2026'), { operator: 'X' }), 'B21', '23.80 104.92 40');
    expect([billUnder(own, march('B21')).rates.quality, billUnder(own, march('B22')).rates.quality]).toEqual([
      '40',
      '33.16',
    ]);
  });
});

describe('filling from the base group', () => {
  const own = typed(template(), 'C11', '6.5 0.27 0.0332 4.5');

  test('keeps the places that a tariff would print', () => {
    expect(fillableGroups(own).map((index) => own.groups[index]!.id)).toEqual(['C11em', 'C11s']);
    expect(figuresOf(fillDerivedRates(own), 'C11em')).toBe('1.63 6.50 0.5400 0.4050 0.0332 4.50');
    expect(figuresOf(fillDerivedRates(own), 'C11s')).toBe('6.50 0.2160 0.0332 4.50');
    expect(fillableGroups(fillDerivedRates(own))).toEqual([]);
  });

  test('replaces no typed rate, and touches only the groups asked for', () => {
    const filled = fillDerivedRates(typed(own, 'C11em', '1.62'), [indexOf(own, 'C11em')]);
    expect(figuresOf(filled, 'C11em')).toBe('1.62 6.50 0.5400 0.4050 0.0332 4.50');
    expect(figuresOf(filled, 'C11s')).toBe('null null null null');
  });

  test.each(['pge-2026', 'boryszew-2023', 'blonie-pass-2025'])('gives the rates that %s prints', (id) => {
    const blank = draft(id, ({ groups }) => {
      const derived = groups.filter(({ emOf, criteria }) => emOf || criteria.audience === 'fire-service');
      for (const rate of derived.flatMap(({ rates }) => rates)) rate.value = null;
    });
    expect(changesFrom(draft(id), blank).length).toBeGreaterThan(10);
    expect(changesFrom(draft(id), fillDerivedRates(blank))).toEqual([]);
  });
});

describe.each(BUNDLED.map(({ id }) => id))('%s', (id) => {
  test('is copied under a new name, with the same rates', () => {
    const copy = copyTariff(draft(id), { operator: ' Łódź <b> ' });
    expect(copy.about).toMatchObject({ id: 'own-lodz-b', operator: 'Łódź <b>' });
    expect([...changesFrom(draft(id), copy), ...failures(checkTariff(copy))]).toEqual([]);
  });

  test('is renewed with none of its figures', () => {
    const renewed = renewTariff(draft(id), { operator: 'X', year: 2027 });
    expect(checkTariff(renewed).map(({ code }) => code)).toEqual(renewed.groups.map(() => 'group-left-out'));
    expect([renewed.fees, renewed.special.specialCustomer, renewed.rules.beforeNationalCharges]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});

test.each([
  ['PGE 2026', [], 'own-pge-2026'],
  ['PGE 2026', ['own-pge-2026', 'own-pge-2026-2'], 'own-pge-2026-3'],
  ['???', [], 'own'],
  ['a'.repeat(120), [], `own-${'a'.repeat(46)}`],
])('the id of %s', (name, taken, id) => {
  expect(ownId(name, taken)).toBe(id);
});

test('changes are listed rate by rate, and another unit for the same rate is none', () => {
  const source = draft('pge-2026');
  const groupIndex = indexOf(source, 'B21');
  let own = setRate(source, { groupIndex, rateIndex: 0 }, '18.43', 'zł/kW/month');
  own = setRate(own, { groupIndex, rateIndex: 1 }, '70');
  own = removeRate(own, { groupIndex, rateIndex: 3 });
  own = addRate(own, groupIndex, { charge: 'subscription', value: '7.50', unit: 'zł/month', cycle: 2 });
  expect(changesFrom(source, own)).toMatchObject([
    { kind: 'changed', group: 'B21', at: { rateIndex: 1 }, before: { value: '64.46' }, after: { value: '70.00' } },
    { kind: 'added', at: { rateIndex: 4 }, after: { cycle: 2 } },
    { kind: 'removed', before: { cycle: 'ten-day' } },
  ]);
  expect(source).toEqual(draft('pge-2026'));
});

test('a new figure takes the old one’s exception away, and the same figure does not', () => {
  const source = draft('energa-2026');
  expect(groupIn(typed(source, 'C11s', '8.08 0.325'), 'C11s').rates[1]!.exception).toBeDefined();
  expect(groupIn(typed(source, 'C11s', '8.08 0.3236'), 'C11s').rates[1]!.exception).toBeUndefined();
});

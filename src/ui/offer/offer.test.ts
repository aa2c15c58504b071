import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compare } from '../../advice/compare';
import { sum } from '../../base/decimal';
import type { Priced } from '../../billing/bill';
import { anyScenario } from '../../billing/testing/arbitraries';
import { month, months, pge, prepared, skawina, type Input } from '../../billing/testing/scenarios';
import { firm, opened, TODAY } from '../advice/testing/calculations';
import { chooseOffer } from './choose-offer';
import { lineRowsOf, MAX_ROWS, rowCount } from './line-rows';
import type { OfferEntries } from './offer-entries';
import { assumptionsOf, offerVerdict, sourcesOf } from './offer-words';

const STATION = firm('B21', { contractedKW: 170, use: 'charging' }, { kWh: 4000 });
const SHOP = firm('C21', { contractedKW: 60 }, { kWh: 5200, maxDemandKW: 34 });
const inBestGroup = (contractedKW: number) => firm('B21em', { contractedKW }, { kWh: 4000, maxDemandKW: 120 });

describe('what is offered', () => {
  test.each<[string, Input, OfferEntries, RegExp]>([
    ['the best group', STATION, {}, /^B21em oszczędza/],
    ['the best group for one that is gone', STATION, { group: 'G11', power: 'safe' }, /^B21em oszczędza/],
    ['a dearer group as dearer', STATION, { group: 'B22' }, /^B21 wychodzi o .* taniej niż B22$/],
    ['a safe power in the best group', inBestGroup(170), {}, /^B21em \(120\skW\) oszczędza 2\s764,\d\d/],
    ['the next group, where nothing is better', inBestGroup(120), {}, /^B21em wychodzi o .* taniej niż B21$/],
    ['a group across a bound with its power', SHOP, { group: 'C12a', power: 'today' }, /^C12a \(34\skW\) oszczędza/],
  ])('%s', (_, input, entries, headline) => {
    expect(offerVerdict(chooseOffer(opened(input), entries).offer, 'pl').headline).toMatch(headline);
  });

  test('the safe power has the margin that was typed among the savings', () => {
    expect(chooseOffer(opened(inBestGroup(170)), {}, '10').powers.safe).toBe(132);
  });
});

test('the assumptions are those of the offered group, and say that the tariff is out of date', () => {
  const calculation = opened(skawina('G11', { annualKWh: 3000 }, month('2024-03')));
  const said = (group?: string) => assumptionsOf(chooseOffer(calculation, { group }).offer, 'en', TODAY).join(' ');
  expect(said('G12as')).toMatch(/tariff ran out.*base year.*scaled from a period of 1/is);
  expect(assumptionsOf({ calculation }, 'en', TODAY).join(' ')).not.toContain('base year');
});

test('a scenario’s own national rates are named among the sources', () => {
  const calculation = opened(STATION);
  const national = {
    ...calculation.prepared.national,
    renewablesPerMWh: [{ from: '2026-01-01', value: '9', source: 'own' }],
  };
  const own = { ...calculation.prepared, national };
  const { offer } = chooseOffer({ ...calculation, prepared: own, comparison: compare(own) }, {});
  expect(sourcesOf(offer, 'en').join(' ')).toContain('Entered by the user (Renewables)');
});

describe('the lines side by side', () => {
  function expectWhole(sides: Priced[]) {
    const { charges, merged } = lineRowsOf(sides);
    const cells = charges.flatMap(({ rows }) => rows);
    const totals = sides.map((_, side) => sum(cells.flatMap((row) => row[side]?.amount ?? [])).toFixed(2));
    expect(totals).toEqual(sides.map(({ net }) => net.toFixed(2)));
    expect(rowCount(charges)).toBeLessThanOrEqual(MAX_ROWS);
    return merged;
  }

  test('add up to each group’s total', () => {
    const property = fc.property(anyScenario, (input) => void expectWhole(compare(prepared(input)).ranked.slice(0, 2)));
    fc.assert(property, { seed: 5, numRuns: 40 });
  });

  test.each([
    [12, false],
    [72, true],
  ])('of %i months are merged: %s', (count, merged) => {
    const readings = months(`${2027 - count / 12}-01`, count, {
      kWh: 75_000,
      inductiveKvarh: 46_000,
      capacitiveKvarh: 9,
      maxDemandKW: 480,
    });
    const input = {
      ...pge('B23', { contractedKW: 450 }, ...readings),
      prices: { energyPerKWh: '0.5', sellerFeePerMonth: 50 },
    };
    expect(expectWhole(compare(prepared(input)).ranked.slice(0, 4))).toBe(merged);
  });
});

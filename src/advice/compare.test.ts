import { describe, expect, test } from 'vitest';
import { curveOf } from '../billing/testing/curves';
import {
  blonie,
  enea,
  energa,
  esv8,
  legionowo,
  month,
  pge,
  prepared,
  skawina,
  sochaczew,
  stoen,
  tauron,
  zut,
  type Input,
} from '../billing/testing/scenarios';
import { compare, verdictOf } from './compare';

const compared = (input: Input) => compare(prepared(input));
const idsOf = (options: { group: { id: string } }[]) => options.map(({ group }) => group.id);
const kW = (contractedKW: number, more: object = {}) => ({ contractedKW, ...more });
const june = month('2025-06');
const HOUSEHOLD = { use: 'household' };

describe('who may take which group', () => {
  test.each<[string, Input, string]>([
    ['40 kW', esv8('C11', kW(40), june), 'C11'],
    ['40.1 kW', esv8('C11', kW(40.1), june), 'C21 C22b'],
    ['300 kW', esv8('C21', kW(300), june), 'C21 C22b'],
    ['300.1 kW', esv8('C21', kW(300.1), june), 'C21 C22b C31 C32b C33'],
    ['a group must suit every bill’s power', esv8('C31', kW(350), june, month('2025-07', kW(300))), 'C21 C22b'],
    ['a fuse of 63 A', legionowo('C11', kW(35, { fuseA: 63 }), june), 'C11'],
    ['a larger one', legionowo('C11', kW(35, { fuseA: 64 }), june), 'C21'],
    ['a tariff that does not ask about the fuse', esv8('C11', kW(35, { fuseA: 80 }), june), 'C11'],
    ['medium voltage', esv8('C21', kW(41, { voltage: 'SN' }), june), 'B21 B22b'],
    ['medium voltage at 40 kW, at a small operator', esv8('B21', kW(40), june), ''],
    ['and at a large one', pge('B21', kW(40), june), 'B11'],
    ['high voltage at any power', energa('A23', kW(10), june), 'A23'],
    ['2006 at 40 kW', zut('C11', kW(40), june), 'C11 C12'],
    ['2006 above it', zut('C11', kW(41), june), 'C22'],
    ['a charging station', blonie('B21', kW(50, { use: 'charging' }), june), 'B21 B21em'],
    ['the use follows the group', blonie('B21em', kW(50), june), 'B21 B21em'],
    ['a business in em', blonie('B21em', kW(50, { use: 'business' }), june), 'B21'],
    ['a fire service', esv8('C11', kW(20, { use: 'fire-service' }), june), 'C11 C11s'],
    ['storage', esv8('B21', kW(50, { use: 'storage' }), june), 'B21 B22b'],
    ['lighting', energa('C11', kW(20, { use: 'lighting' }), june), 'C11 C11o C12a C12b C12o C12w'],
    ['a closed group, from outside', pge('C11', kW(20, { use: 'lighting' }), june), 'C11 C12a C12b C12n C12w'],
    ['and from inside', pge('C11o', kW(20), june), 'C11 C11o C12a C12b C12n C12w'],
    ['R only for a site that has no meter', esv8('R', kW(2), june), 'C11 R'],
    ['a household', skawina('C11', kW(10, HOUSEHOLD), june), 'G11 G12as'],
    ['a household in an area with no group for it', sochaczew('C11', kW(10, HOUSEHOLD), june), ''],
    ['a prosumer', pge('G11', { prosumer: true }, june), 'G11 G12 G12as G12n G12w'],
    [
      'one who is read remotely',
      pge('G11', { prosumer: true, remoteReading: true }, june),
      'G11 G12 G12as G12e G12n G12w',
    ],
    ['a dynamic price', energa('G11', { dynamicPrice: true }, june), 'G11 G11f G12 G12as G12r G12w'],
    [
      'a prepaid meter',
      enea('G11', { prepaid: true }, june),
      'G11 G11p G11pewna G12 G12as G12p G12sezON G12w G13active',
    ],
  ])('%s', (_about, input, open) => {
    expect(idsOf(compared(input).ranked).sort().join(' ')).toBe(open);
  });

  test.each<[string, string, Input]>([
    ['C11em', 'audience', legionowo('C11', kW(35), june)],
    ['B21', 'voltage', legionowo('C11', kW(35), june)],
    ['C21', 'power', legionowo('C11', kW(35), june)],
    ['C11', 'fuse', legionowo('C11', kW(35, { fuseA: 80 }), june)],
    ['C22a', 'no-rates', legionowo('C21', kW(50), june)],
    ['S', 'no-rates', blonie('B21', kW(50, { use: 'fire-service', voltage: 'nN' }), june)],
    ['G11f', 'condition', energa('G11', {}, june)],
    ['C11o', 'closed', pge('C11', kW(20, { use: 'lighting' }), june)],
    ['G14dynamic', 'announced-zones', tauron('G11', {}, june)],
  ])('%s is left out for %s', (id, reason, input) => {
    expect(compared(input).excluded.find(({ group }) => group.id === id)?.reason).toBe(reason);
  });
});

const dayAndNight = (day: number, night: number) => month('2026-11', { kWh: { day, night } });

describe('which options are estimated', () => {
  test.each<[string, Input, string]>([
    ['one figure: every group with zones', stoen('G11', {}, june), 'G12 G12w'],
    [
      'typed zones: those with other hours, even of the same names',
      pge('G12', {}, dayAndNight(1, 1)),
      'G12as G12n G12w',
    ],
    [
      'not those with the same hours',
      esv8('C22b', kW(350), month('2025-06', { kWh: { day: 1, night: 1 }, capacityHoursKWh: 1 })),
      'C33',
    ],
    ['no capacity hours: all that pay for them', blonie('B21em', kW(50), june), 'B21 B21em'],
    ['none with a curve', { ...esv8('C21', kW(350)), curve: curveOf('2025-06-02', 1, () => 1) }, ''],
  ])('%s', (_about, input, ids) => {
    expect(
      idsOf(compared(input).ranked.filter(({ estimated }) => estimated))
        .sort()
        .join(' '),
    ).toBe(ids);
  });
});

describe('energy in a comparison', () => {
  const withPrices = (prices: object) => ({ ...stoen('G12', {}, dayAndNight(600, 400)), prices });
  const G12 = { day: 0.7, night: 0.4 };

  test.each<[string, Input, counted: boolean, ranks: boolean]>([
    ['one price holds for all', withPrices({ energyPerKWh: 0.6 }), true, false],
    ['a price by zone holds for no other hours', withPrices({ energyPerKWh: G12 }), false, false],
    [
      'a price for each group',
      withPrices({ energyPerKWh: G12, energyPerKWhByGroup: { G11: 0.6, G12w: 0.6 } }),
      true,
      true,
    ],
    ['one group without', withPrices({ energyPerKWh: G12, energyPerKWhByGroup: { G11: 0.6 } }), false, false],
    ['the operator’s prices', zut('C11', kW(10, { buysEnergy: true }), june), true, true],
    ['an operator’s price for one group only', skawina('G11', { buysEnergy: true }, june), false, false],
  ])('%s', (_about, input, counted, ranksEnergy) => {
    const comparison = compared(input);
    expect(comparison).toMatchObject({ distributionOnly: !counted, ranksEnergy });
    for (const { bills } of comparison.ranked)
      expect(bills[0]!.lines.some(({ charge }) => charge === 'energy')).toBe(counted);
  });
});

describe('the verdict', () => {
  // B21em saves 1184 zł of B21's fixed charge on 100 kW, and costs 66.60 zł more for each MWh.
  const station = (group: string, kWh: number, more: object = {}) =>
    blonie(group, kW(100, { use: 'charging', annualKWh: 1, ...more }), month('2025-06', { kWh }));

  test.each<[string, string, Input]>([
    ['switch', '518.00', station('B21', 10_000)],
    ['stay', '518.00', station('B21em', 10_000)],
    ['stay', '148.00', station('B21', 20_000)],
    ['switch', '1.00', station('B21', 17_762.8)],
    ['tie', '0.99', station('B21', 17_762.9)],
    ['unranked', '-518.00', station('B21em', 10_000, { use: 'business' })],
    ['alone', '0.00', station('B21', 10_000, { use: 'business' })],
  ])('%s, by %s zł', (kind, saving, input) => {
    const verdict = verdictOf(compared(input));
    expect([verdict.kind, verdict.saving.toFixed(2)]).toEqual([kind, saving]);
  });

  test('the cheapest comes first, and of equal ones the site’s own', () => {
    expect(idsOf(compared(station('B21', 10_000)).ranked)).toEqual(['B21em', 'B21']);
    expect(idsOf(compared(esv8('B22b', kW(50), month('2025-06', { kWh: 0 }))).ranked)).toEqual(['B22b', 'B21']);
  });
});

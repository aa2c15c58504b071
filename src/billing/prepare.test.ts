import { expect, test } from 'vitest';
import { refusalsOf } from '../base/testing/refusals';
import { curveOf } from './testing/curves';
import {
  blonie,
  esv8,
  legionowo,
  month,
  pge,
  priced,
  skawina,
  sochaczew,
  tauron,
  under,
  zut,
  type Input,
} from './testing/scenarios';

const KW = { contractedKW: 50 };
const june = (reading: object = {}) => month('2025-06', reading);
const curve = curveOf('2025-06-02', 1, () => 1);

test.each<[string, string, Input]>([
  ['a group that the tariff lacks', 'group: unknown-group', blonie('C11', KW, june())],
  ['a group of the other area', 'group: unknown-group', sochaczew('G11', {}, june())],
  ['a group with no rates', 'group: group-without-rates', legionowo('C22a', KW, june())],
  ['no area', 'area: unknown-area', under('boryszew-2023')('B21', KW, june())],
  ['an area where there are none', 'area: no-areas', under('pge-2026', 'lublin')('B21', KW, june())],
  ['no power', 'site.contractedKW: required', blonie('B21', {}, june())],
  ['a power for only one of two bills', 'site.contractedKW: required', blonie('B21', {}, june(KW), month('2025-07'))],
  ['no readings', 'readings: required', blonie('B21', KW)],
  ['no energy', 'readings[0].kWh: required', blonie('B21', KW, june({ kWh: undefined }))],
  [
    'another group’s zones',
    'readings[0].kWh: wrong-zones',
    esv8('B22b', KW, june({ kWh: { peak: 1, 'off-peak': 1 } })),
  ],
  ['a missing zone', 'readings[0].kWh: wrong-zones', esv8('B22b', KW, june({ kWh: { day: 1 } }))],
  [
    'a misspelt zone in a one-zone group',
    'readings[0].kWh.nite: unknown-field',
    blonie('B21', KW, june({ kWh: { day: 1, nite: 1 } })),
  ],
  ['one figure for announced zones', 'readings[0].kWh: zones-required', tauron('G14dynamic', {}, june())],
  ['meter data for announced zones', 'group: zones-required', { ...tauron('G14dynamic', {}), curve }],
  [
    'a price for other zones',
    'prices.energyPerKWh: wrong-zones',
    { ...esv8('B22b', KW, june()), prices: { energyPerKWh: { peak: 1, 'off-peak': 1 } } },
  ],
  [
    'a price for zones whose hours and energy are unknown',
    'prices.energyPerKWh: one-zone-only',
    { ...blonie('B21', KW, june()), prices: { energyPerKWh: { day: 1, night: 1 } } },
  ],
  [
    'a price for an unknown group',
    'prices.energyPerKWhByGroup.G13: unknown-group',
    { ...pge('G11', {}, june()), prices: { energyPerKWhByGroup: { G13: 1 } } },
  ],
  [
    'energy that the operator does not sell',
    'site.buysEnergy: no-energy-price',
    skawina('G12as', { buysEnergy: true }, june()),
  ],
  ['S at low voltage at Błonie', 'site.voltage: no-rates-at-voltage', blonie('S', { ...KW, voltage: 'nN' }, june())],
  ['R at low voltage at Błonie', 'site.voltage: no-rates-at-voltage', blonie('R', KW, june())],
  ['R in 2006', 'group: unknown-group', zut('R', KW, june())],
  ['R with no hours', 'readings[0].hours: required', esv8('R', KW, june({ kWh: undefined }))],
  ['R with hours and energy', 'readings[0].kWh: only-one-of', esv8('R', KW, june({ hours: 1 }))],
  ['R with meter data', 'group: unmetered-with-meter', { ...esv8('R', KW), curve }],
  ['hours at a metered site', 'readings[0].hours: only-unmetered', esv8('C21', KW, june({ hours: 1 }))],
  ['a metered siren', 'site.siren: only-unmetered', esv8('C21', { ...KW, siren: true }, june())],
  ['returned energy without storage', 'readings[0].returnedKWh: only-with', esv8('B21', KW, june({ returnedKWh: 1 }))],
  [
    'storage with no export in its meter data',
    'site.use: no-export-data',
    { ...esv8('B21', { ...KW, use: 'storage' }), curve },
  ],
  [
    'meter data that is all gaps',
    'meter: no-meter-data',
    { ...esv8('B21', KW), curve: curveOf('2025-06-02', 1, () => NaN) },
  ],
  ['storage in 2006', 'site.use: not-in-tariff', zut('C22', { ...KW, use: 'storage' }, june())],
  ['a prosumer in 2006', 'site.prosumer: not-in-tariff', zut('C22', { ...KW, prosumer: true }, june())],
  [
    'the freeze in a 2025 tariff',
    'site.freeze: not-in-tariff',
    esv8('C21', { ...KW, freeze: { limitKWh: 3000 } }, june()),
  ],
  ['a cluster at Błonie', 'readings[0].clusterKWh: not-in-tariff', blonie('B21', KW, june({ clusterKWh: 1 }))],
  [
    'a direct line at Błonie',
    'readings[0].directLineKWh: not-in-tariff',
    blonie('B21', KW, june({ directLineKWh: 1 })),
  ],
  [
    'an intensity at a large operator',
    'site.intensityPercent: not-in-tariff',
    pge('B21', { ...KW, intensityPercent: 25 }, june()),
  ],
  [
    'an industry’s share that the tariff lacks',
    'site.industryPercent: not-one-of',
    pge('B21', { ...KW, industryPercent: 20 }, june()),
  ],
])('%s is refused as %s', (_about, refusal, input) => {
  expect(refusalsOf(() => priced(input))).toEqual([refusal]);
});

test('a special way of billing that is switched off asks nothing of the tariff', () => {
  expect(refusalsOf(() => priced(zut('C22', { ...KW, prosumer: false, prepaid: false }, june())))).toEqual([]);
});

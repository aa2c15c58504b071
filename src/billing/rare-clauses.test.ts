import { expect, test } from 'vitest';
import { parseDay } from '../calendar/day';
import { warsawMidnightMs } from '../calendar/warsaw-time';
import { MILLI_WH_PER_KWH, type Curve } from '../metering/curve';
import { readScenario, tariffOf } from '../scenario/read-scenario';
import type { Priced } from './bill';
import { priceScenario } from './price-scenario';

const april = { from: '2025-04-01', to: '2025-04-30' };

async function bill(site: object, reading: object, more: object = {}, curve?: Curve) {
  const readings = [{ ...april, kWh: 10_000, ...reading }];
  const base = { version: 1, tariff: 'esv8-2025', group: 'B21', prices: { marketPerMWh: 500 } };
  const scenario = readScenario({ ...base, site: { contractedKW: 100, ...site }, readings, ...more });
  return priceScenario(scenario, await tariffOf(scenario), curve);
}

function amountsOf({ bills }: Priced, charge: string) {
  return bills[0]!.lines.filter((line) => line.charge === charge).map(({ amount }) => amount.toFixed(2));
}

const secure = { supplySecurityPercent: 20 };
const waiver = (of: string, when: object = april) => ({ waivers: [{ of, ...when }] });

test.each<[string, object, object, string, string[]]>([
  ['20% of 1870 and of 19', secure, {}, 'supply-security', ['374.00', '3.80']],
  ['a tenth of the hours lost', secure, { securityLostHours: 72 }, 'supply-security', ['336.60', '3.42']],
  ['no transition charge in 2026', secure, { from: '2026-01-01', to: '2026-01-31' }, 'supply-security', ['374.00']],
  ['a generator’s 5 MWh at 32.12', {}, { generatorKWh: 5000 }, 'quality', ['321.20', '160.60']],
  // (√(1.36 ÷ 1.16) − 1) × 10 MWh × 500
  ['tg φ = 2000 ÷ 10 000 + 0.4', {}, { inductiveKvarh: 2000, excessMetered: true }, 'reactive-inductive', ['413.90']],
  ['tg φ = 3000 ÷ 5000', {}, { inductiveKvarh: 3000, controlledKWh: 5000 }, 'reactive-inductive', ['206.95']],
  ['an overrun waived for the whole bill', waiver('overrun'), { maxDemandKW: 110 }, 'overrun', []],
  ['only reactive energy waived', waiver('reactive'), { maxDemandKW: 110 }, 'overrun', ['1870.00']],
  ['reactive energy waived', waiver('reactive'), { capacitiveKvarh: 10 }, 'reactive-capacitive', []],
])('%s', async (_, site, reading, charge, expected) => {
  expect(amountsOf(await bill(site, reading), charge)).toEqual(expected);
});

test('a typed bill cannot be split by a waiver, and says so', async () => {
  const priced = await bill(waiver('overrun', { ...april, hours: '8-12' }), { maxDemandKW: 110 });
  expect(amountsOf(priced, 'overrun')).toEqual(['1870.00']);
  expect(priced.notices.map(({ code }) => code)).toContain('waiver-in-part');
});

test('meter data loses just the waived hours', async () => {
  const hourly = (at: (hour: number) => number) =>
    Float64Array.from({ length: 24 }, (_, hour) => at(hour) * MILLI_WH_PER_KWH);
  const curve: Curve = {
    startMs: warsawMidnightMs(parseDay(april.from)),
    stepMinutes: 60,
    import: hourly((hour) => (hour < 4 ? 150 : 101)),
    inductive: hourly((hour) => (hour < 4 ? 900 : 60.6)),
  };
  const waivers = ['overrun', 'reactive'].map((of) => ({ of, ...april, hours: '0-4' }));
  const priced = await bill({ waivers }, {}, {}, curve);
  // Ten hours 1 kW over at 18.70, and tg φ = 0.6 on the other twenty hours' 2020 kWh.
  expect([...amountsOf(priced, 'overrun'), ...amountsOf(priced, 'reactive-inductive')]).toEqual(['187.00', '83.61']);
});

test('forty plots have 10 000 kWh at 0.2288, and the rest at 0.3076', async () => {
  const reading = { from: '2023-12-01', to: '2023-12-31', kWh: 12_000 };
  const priced = await bill({ freeze: { plots: 40 } }, reading, {
    tariff: 'boryszew-2023',
    area: 'skawina',
    group: 'G11',
  });
  expect(amountsOf(priced, 'network-variable')).toEqual(['2288.00', '615.20']);
});

test.each<[object, object, string, string]>([
  [waiver('reactive'), {}, 'blonie-pass-2025', 'site.waivers[0].of: not-in-tariff'],
  [{}, { excessMetered: true }, 'zut-zagorz-2006', 'readings[0].excessMetered: not-in-tariff'],
  [{ freeze: {} }, {}, 'legionowo-2023', 'site.freeze.limitKWh: required'],
  [{ freeze: { limitKWh: 1, plots: 1 } }, {}, 'legionowo-2023', 'site.freeze.limitKWh: only-one-of'],
])('refuses %j %j under %s', async (site, reading, tariff, expected) => {
  const group = tariff.startsWith('zut') ? 'C22' : 'B21';
  await expect(bill(site, reading, { tariff, group })).rejects.toThrow(expected);
});

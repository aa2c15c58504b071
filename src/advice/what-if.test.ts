import { describe, expect, it } from 'vitest';
import { decimal, sum } from '../base/decimal';
import { groupNamed } from '../tariff/groups';
import { capacityStanding } from './capacity-standing';
import { chargedFor } from './charged';
import { compared, curveOf, ESV8, months, PGE } from './testing/sites';
import { paybackMonths, whatIf } from './what-if';

const READING = {
  kWh: 40_000,
  capacityHoursKWh: 26_000,
  maxDemandKW: 230,
  inductiveKvarh: 30_000,
  capacitiveKvarh: 90,
};

function firm(reading: object = {}, site: object = {}, more: object = {}) {
  const readings = months('2025-06', 1, { ...READING, ...reading });
  return { tariff: ESV8, group: 'B21', site: { contractedKW: 200, ...site }, readings, ...more };
}

function home(day: number, night: number, more: object = {}) {
  return { tariff: PGE, group: 'G12', readings: months('2026-03', 1, { kWh: { day, night } }), ...more };
}

const NO_REACTIVE = { inductiveKvarh: 0, capacitiveKvarh: 0 };
const PRICES = { prices: { energyPerKWh: { day: '0.7', night: '0.4' } } };

describe('whatIf', () => {
  it.each([
    ['compensation', firm(), { compensated: true }, firm(NO_REACTIVE)],
    ['a better class', firm(), { capacityClass: 'K2' }, firm({}, { capacityClass: 'K2' })],
    [
      'a class no better',
      firm({}, { capacityClass: 'K1' }),
      { capacityClass: 'K2' },
      firm({}, { capacityClass: 'K1' }),
    ],
    ['cut peaks', firm(), { peakLimitKW: decimal(210) }, firm({ maxDemandKW: 210 })],
    ['a limit above the peaks', firm(), { peakLimitKW: decimal(400) }, firm()],
    ['load moved to the night', home(300, 100), { shiftPercent: decimal(20) }, home(240, 160)],
    ['the same in one zone', firm(), { shiftPercent: decimal(20) }, firm()],
    [
      'several at once',
      firm(),
      { compensated: true, capacityClass: 'K3', peakLimitKW: decimal(180), contractedKW: decimal(180) },
      firm({ ...NO_REACTIVE, maxDemandKW: 180 }, { capacityClass: 'K3', contractedKW: 180 }),
    ],
  ] as const)('prices %s as the changed scenario is priced', async (_, scenario, changes, changed) => {
    const [prepared, comparison] = await compared(scenario);
    const [, { current }] = await compared(changed);
    const { yearlyNet, saving } = whatIf(prepared, comparison, changes);
    expect([yearlyNet, saving]).toEqual([current.net.times(12), comparison.current.net.minus(current.net).times(12)]);
  });

  it("moves the seller's energy with the load", async () => {
    const [prepared, comparison] = await compared(home(300, 100, PRICES));
    const { priced } = whatIf(prepared, { ...comparison, distributionOnly: false }, { shiftPercent: decimal(50) });
    expect(chargedFor(priced.bills, 'energy').toFixed(2)).toBe('205.00');
  });

  it('takes moved load out of the capacity hours, and keeps all the energy', async () => {
    const curve = curveOf('2025-06-01', 30, ({ hour }) => (hour >= 8 && hour < 20 ? 100 : 0));
    const [prepared, comparison] = await compared(firm(), curve);
    const group = groupNamed(prepared.groups, 'B22b');
    const { bills } = whatIf(prepared, comparison, { group, shiftPercent: decimal(50) }).priced;
    const zones = bills[0]!.lines.filter(({ zone }) => zone).map(({ quantity }) => quantity.value);
    expect([zones.map(String), sum(zones).toFixed()]).toEqual([['18', '18'], '36']);
    expect(chargedFor(bills, 'capacity').lt(chargedFor(comparison.current.bills, 'capacity'))).toBe(true);
  });

  it('cuts metered peaks hour by hour', async () => {
    const spikes = (limitKW: number) =>
      curveOf('2025-06-01', 30, ({ index }) => (index % 400 ? 50 : Math.min(limitKW, 195 + index / 80)));
    const { priced } = whatIf(...(await compared(firm(), spikes(Infinity))), { peakLimitKW: decimal(212) });
    const [, { current }] = await compared(firm(), spikes(212));
    expect(chargedFor(priced.bills, 'overrun')).toEqual(chargedFor(current.bills, 'overrun'));
  });

  it('counts overlapping savings once', async () => {
    const site = await compared(firm());
    const [power, peaks] = [{ contractedKW: decimal(230) }, { peakLimitKW: decimal(200) }];
    const [one, other, both] = [power, peaks, { ...power, ...peaks }].map((changes) => whatIf(...site, changes).saving);
    expect([both, other!.gt(one!)]).toEqual([one, true]);
  });

  it.each([
    [{ shiftPercent: decimal(101) }, 'shiftPercent: out-of-range'],
    [{ peakLimitKW: decimal(0) }, 'peakLimitKW: not-positive'],
    [{ contractedKW: decimal(-1) }, 'contractedKW: not-positive'],
  ])('refuses an impossible change: %#', async (changes, message) => {
    const site = await compared(firm());
    expect(() => whatIf(...site, changes)).toThrow(message);
  });
});

describe('paybackMonths', () => {
  it.each([
    [12_000, 6000, 24],
    [12_001, 6000, 25],
    [0, 6000, 0],
    [12_000, 0, undefined],
    [12_000, -5, undefined],
  ])('of %d zł at %d zł a year is %s', (cost, saving, expected) => {
    expect(paybackMonths(decimal(cost), { saving: decimal(saving) })).toBe(expected);
  });
});

describe('capacityStanding', () => {
  const dayAndNight = (dayKW: number) =>
    curveOf('2025-06-01', 30, ({ hour }) => (hour >= 7 && hour < 22 ? dayKW : 100));

  // June has 20 working days. At 112 kW each holds 2580 kWh, of which K2 allows 16.5 ÷ 25.5 in the capacity hours.
  it.each([
    [103, 'K1', '3', []],
    [112, 'K3', '12', ['K2 2542', 'K1 9164']],
  ])('measures a load of %d kW by day and 100 by night', async (dayKW, today, delta, better) => {
    const standing = capacityStanding(...(await compared(firm(), dayAndNight(dayKW))))!;
    expect(standing.classes.map(({ capacityClass }) => capacityClass)).toEqual([today]);
    expect([standing.deltaPercent?.toFixed(), standing.estimated]).toEqual([delta, false]);
    expect(standing.better.map((to) => `${to.capacityClass} ${to.yearlyKWhToMove}`)).toEqual(better);
  });

  it('estimates Δ for typed readings, and prices each better class', async () => {
    const { deltaPercent, estimated, better } = capacityStanding(...(await compared(firm())))!;
    expect([deltaPercent?.gt(15), estimated]).toEqual([true, true]);
    expect(better.map(({ saving }) => saving.toFixed(2))).toEqual(['7489.20', '22027.20', '36565.20']);
  });

  it('gives no Δ beside a class that was typed', async () => {
    const { deltaPercent, better } = capacityStanding(...(await compared(firm({}, { capacityClass: 'K2' }))))!;
    expect([deltaPercent, better.map(({ capacityClass }) => capacityClass)]).toEqual([undefined, ['K1']]);
  });

  it('is absent where the fee is monthly', async () => {
    expect(capacityStanding(...(await compared(home(300, 100))))).toBeUndefined();
  });
});

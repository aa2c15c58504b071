import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decimal, sum } from '../base/decimal';
import { pricedJson } from '../exports/result-json';
import { anyScenario, RATED_GROUPS, scenarioIn } from './testing/arbitraries';
import { month, priced } from './testing/scenarios';

const RUNS = { seed: 2026, numRuns: 200 };

test('each line is its quantity × its rate to the grosz, and the lines add up to net', () => {
  fc.assert(
    fc.property(anyScenario, (input) => {
      const { bills, net, vat, gross } = priced(input);
      for (const bill of bills) {
        for (const { quantity, rate, amount } of bill.lines) {
          expect(amount.decimalPlaces()).toBeLessThanOrEqual(2);
          expect(quantity.value.times(rate.value).minus(amount).abs().toNumber()).toBeLessThanOrEqual(0.005);
        }
        expect(sum(bill.lines.map(({ amount }) => amount))).toEqual(bill.net);
      }
      expect(sum(bills.map((bill) => bill.net))).toEqual(net);
      expect(net.plus(vat)).toEqual(gross);
    }),
    RUNS,
  );
});

test('zones, tiers and changes of rate neither lose nor add energy', () => {
  fc.assert(
    fc.property(anyScenario, (input) => {
      for (const { lines, kWh } of priced(input).bills) {
        const quantities = lines.filter(({ charge }) => charge === 'network-variable').map(({ quantity }) => quantity);
        expect(quantities.filter(({ value }) => value.lt(0))).toEqual([]);
        const charged = sum(quantities.map(({ value, unit }) => value.times(decimal(unit === 'MWh' ? 1000 : 1))));
        expect(charged.toFixed(20)).toBe(kWh.toFixed(20));
      }
    }),
    RUNS,
  );
});

test('the order of the readings does not matter', () => {
  const withOrder = anyScenario.chain((input) => {
    const readings = input.readings as object[];
    return fc.tuple(fc.constant(input), fc.shuffledSubarray(readings, { minLength: readings.length }));
  });
  fc.assert(
    fc.property(withOrder, ([input, readings]) => {
      expect(pricedJson(priced({ ...input, readings }))).toEqual(pricedJson(priced(input)));
    }),
    { ...RUNS, numRuns: 60 },
  );
});

test.each(RATED_GROUPS)(
  '$tariff.about.id $group.id prices, with a clause and a source on each line',
  ({ tariff, group }) => {
    const reading = month(`${tariff.about.approved.slice(0, 4)}-12`, { maxDemandKW: 25 }) as { kWh: number };
    const { lines } = priced(scenarioIn(tariff, group, {}, [reading])).bills[0]!;
    const charged = lines.filter(({ amount }) => amount.gt(0)).map(({ charge }) => charge);
    expect(charged).toEqual(expect.arrayContaining(['network-fixed', 'network-variable']));
    expect(lines.filter(({ clause, rateSource }) => !clause || !rateSource)).toEqual([]);
  },
);

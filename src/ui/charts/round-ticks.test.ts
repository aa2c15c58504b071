import { expect, test } from 'vitest';
import { roundTicks } from './round-ticks';

test.each([
  [[53_104], [0, 10_000, 20_000, 30_000, 40_000, 50_000, 60_000]],
  [
    [0.03, 0.25],
    [0, 0.05, 0.1, 0.15, 0.2, 0.25],
  ],
  [
    [-30, 140],
    [-50, 0, 50, 100, 150],
  ],
  [[0], [0, 0.001]],
])('the ticks for %j', (values, ticks) => expect(roundTicks(values)).toEqual(ticks));

test('ticks may start near the lowest value', () => {
  expect(roundTicks([173, 128, 204], true)).toEqual([120, 140, 160, 180, 200, 220]);
});

import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllEnvs());

/** The modules are loaded afresh, since they remember dates that they have worked out. */
async function resultsIn(timeZone: string): Promise<{ offsetMinutes: number; results: unknown[] }> {
  vi.stubEnv('TZ', timeZone);
  vi.resetModules();
  const { default: fc } = await import('fast-check');
  const { anyScenario } = await import('./testing/arbitraries');
  const { curveOf } = await import('./testing/curves');
  const { esv8, priced } = await import('./testing/scenarios');
  const { pricedJson } = await import('../exports/result-json');
  const { pl } = await import('../text/formats');

  const overClockChanges = ['2025-03-28', '2025-10-24'].flatMap((from) =>
    ['winter', 'local'].map((zoneClock) => ({
      ...esv8('C33', { contractedKW: 90, zoneClock }),
      curve: curveOf(from, 10, ({ index }) => (index * 37) % 101),
    })),
  );
  const results = [...fc.sample(anyScenario, { seed: 2026, numRuns: 20 }), ...overClockChanges]
    .map(priced)
    .map((result) => [pricedJson(result), result.bills.map(({ span }) => pl.span(span))]);
  return { offsetMinutes: new Date('2025-01-15').getTimezoneOffset(), results };
}

const inWarsaw = await resultsIn('Europe/Warsaw');

test.each([
  ['UTC', 0],
  ['America/Los_Angeles', 480],
  ['Asia/Kathmandu', -345],
  ['Pacific/Kiritimati', -840],
])('a computer set to %s gives the same bills', async (timeZone, offsetMinutes) => {
  expect(await resultsIn(timeZone)).toEqual({ offsetMinutes, results: inWarsaw.results });
});

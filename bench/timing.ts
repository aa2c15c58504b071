type Work = () => unknown;

const WARM_UP_MS = 3000;
const BATCH_MS = 100;
const ROUNDS = 11;

/** The mean time of as many runs as fill `atLeastMs`, so that a work pays for collecting its own garbage. */
async function batchMs(work: Work, atLeastMs: number): Promise<number> {
  const start = performance.now();
  let runs = 0;
  do {
    await work();
    runs++;
  } while (performance.now() - start < atLeastMs);
  return (performance.now() - start) / runs;
}

function medianOf(values: readonly number[]): number {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)] ?? NaN;
}

/** The median time of each work, once it is warm. They take turns, so that a busy moment slows them alike. */
export async function medianMs<const Works extends readonly Work[]>(
  ...works: Works
): Promise<{ [Index in keyof Works]: number }> {
  for (const work of works) await batchMs(work, WARM_UP_MS);
  const times = works.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, work] of works.entries()) times[index]?.push(await batchMs(work, BATCH_MS));
  }
  return times.map(medianOf) as { [Index in keyof Works]: number };
}

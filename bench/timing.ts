type Work = () => unknown;

const WARM_UP_MS = 500;
const ROUNDS = 21;

async function timeOf(work: Work): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function medianOf(values: readonly number[]): number {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)] ?? NaN;
}

/** The median time of each work, once it is warm. They take turns, so that a busy moment slows them alike. */
export async function medianMs<const Works extends readonly Work[]>(
  ...works: Works
): Promise<{ [Index in keyof Works]: number }> {
  for (const work of works) {
    for (let spentMs = 0; spentMs < WARM_UP_MS;) spentMs += await timeOf(work);
  }
  const times = works.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, work] of works.entries()) times[index]?.push(await timeOf(work));
  }
  return times.map(medianOf) as { [Index in keyof Works]: number };
}

const MAX_STEPS = 5;

/** Round marks that cover the values and zero. The library's own leave up to half of an axis empty. */
export function roundTicks(values: readonly number[], withoutZero = false): number[] {
  const lowest = values.reduce((low, value) => Math.min(low, value), (withoutZero && values[0]) || 0);
  const highest = values.reduce((high, value) => Math.max(high, value), lowest === 0 ? Number.MIN_VALUE : 0);
  const least = Math.max((highest - lowest) / MAX_STEPS, 1e-3);
  const magnitude = 10 ** Math.floor(Math.log10(least));
  const step = magnitude * ([1, 2, 5].find((multiple) => multiple * magnitude >= least * 0.85) ?? 10);
  const first = Math.floor(lowest / step);
  const length = Math.ceil(highest / step - 1e-9) - first + 1;
  return Array.from({ length: Math.max(2, length) }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

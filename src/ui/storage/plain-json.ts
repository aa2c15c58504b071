/** Saved work as JSON. Its only values that JSON lacks are a curve's series, written `{ "milliWh": [1250, null] }`. */
import { fieldPath } from '../../base/parse-document';
import { refuse } from '../../base/problem';

const MAX_DEPTH = 32;

function mapChildren(value: object, change: (child: unknown, key: PropertyKey) => unknown): unknown {
  return Array.isArray(value)
    ? value.map(change)
    : Object.fromEntries(Object.entries(value).map(([key, child]) => [key, change(child, key)]));
}

/** `JSON.stringify` then writes each gap as null. */
export function toPlainJson(value: unknown): unknown {
  if (value instanceof Float64Array) return { milliWh: Array.from(value) };
  return typeof value === 'object' && value ? mapChildren(value, toPlainJson) : value;
}

function seriesOf(items: readonly unknown[], path: readonly PropertyKey[]): Float64Array {
  const series = new Float64Array(items.length).fill(NaN);
  items.forEach((item, index) => {
    if (Number.isSafeInteger(item) && (item as number) >= 0) series[index] = item as number;
    else if (item !== null) refuse(Number(item) < 0 ? 'negative' : 'not-whole', fieldPath([...path, index]));
  });
  return series;
}

/** Throws an `InputError` that names a bad value of a series. */
export function fromPlainJson(value: unknown, path: readonly PropertyKey[] = []): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (path.length > MAX_DEPTH) refuse('bad-format', fieldPath(path.slice(0, 4)));
  if ('milliWh' in value && Array.isArray(value.milliWh)) return seriesOf(value.milliWh, [...path, 'milliWh']);
  return mapChildren(value, (child, key) => fromPlainJson(child, [...path, key]));
}

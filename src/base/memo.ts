/** Remembers a result for as long as its key object lives. Keys must not be changed in place. */
export function memoByObject<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/** With a `limit`, for keys that users type, it starts afresh whenever it holds that many. */
export function memoByValue<Key extends string | number, Result>(
  compute: (key: Key) => Result,
  limit = Infinity,
): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    if (results.size >= limit) results.clear();
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

export function once<Result>(compute: () => Result): () => Result {
  let box: { result: Result } | undefined;
  return () => (box ??= { result: compute() }).result;
}

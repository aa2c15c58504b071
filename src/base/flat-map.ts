/** `Array.prototype.flatMap` for the path of every bill, where the built-in one takes a sixth of the time. */
export function flatMap<Item, Result>(items: readonly Item[], resultsOf: (item: Item) => readonly Result[]): Result[] {
  const all: Result[] = [];
  for (const item of items) for (const result of resultsOf(item)) all.push(result);
  return all;
}

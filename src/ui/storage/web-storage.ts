export const STORAGE_NAME = 'kalkulator-taryf';
export const PREFIX = `${STORAGE_NAME}:`;

/** Where storage is blocked, even naming `localStorage` throws. */
export function quietly<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

type Preference = 'language' | 'site';

/** A reloaded tab gets its own choice back, and a new tab the last one made. */
export function recall(name: Preference): string | undefined {
  return quietly(() => sessionStorage.getItem(PREFIX + name) ?? localStorage.getItem(PREFIX + name)) ?? undefined;
}

export function remember(name: Preference, value: string): void {
  quietly(() => sessionStorage.setItem(PREFIX + name, value));
  quietly(() => localStorage.setItem(PREFIX + name, value));
}

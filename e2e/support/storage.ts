import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { expect, summary, TODAY } from './page';

export function sample(name: string): string {
  return readFileSync(new URL(`../../src/ui/storage/samples/${name}`, import.meta.url), 'utf8');
}

export function nameField(page: Page): Locator {
  return page.getByRole('textbox', { name: /^(Nazwa punktu poboru|Name of the site)$/ });
}

export function powerField(page: Page): Locator {
  return page.getByRole('textbox', { name: /^(Moc umowna|Contracted power)/ });
}

export async function anotherTab(page: Page, address = './'): Promise<Page> {
  const tab = await page.context().newPage();
  await tab.clock.setSystemTime(TODAY);
  await tab.goto(address);
  await expect(summary(tab)).toBeVisible();
  return tab;
}

type Contents = Record<string, Record<string, unknown>>;

/** Puts entries into the page's stores, and gives all that they then hold. A series is `{ milliWh: […] }` both ways. */
export function database(page: Page, entries: Contents = {}): Promise<Contents> {
  return page.evaluate(async (json) => {
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    const names = ['records', 'meters', 'aside'];
    const opening = indexedDB.open('kalkulator-taryf');
    opening.onupgradeneeded = () => names.forEach((name) => opening.result.createObjectStore(name));
    const db = await done(opening);
    const given = JSON.parse(json, (_, value) =>
      value?.milliWh ? Float64Array.from(value.milliWh, (item: number | null) => item ?? NaN) : value,
    );
    const transaction = db.transaction(names, 'readwrite');
    const committed = new Promise((resolve) => (transaction.oncomplete = resolve));
    const contents: Contents = {};
    for (const name of names) {
      const store = transaction.objectStore(name);
      for (const [key, value] of Object.entries(given[name] ?? {})) store.put(value, key);
      const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
      contents[name] = Object.fromEntries(keys.map((key, index) => [key, values[index]]));
    }
    await committed;
    db.close();
    return JSON.parse(
      JSON.stringify(contents, (_, value) => (value instanceof Float64Array ? { milliWh: [...value] } : value)),
    );
  }, JSON.stringify(entries));
}

export async function storedNames(page: Page): Promise<string[]> {
  const { records = {} } = await database(page);
  const values = Object.values(records) as ({ value?: { form?: { name: string } } } | null)[];
  return values.flatMap((record) => record?.value?.form?.name ?? []).sort();
}

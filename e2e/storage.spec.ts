import type { Page } from '@playwright/test';
import { meterCsv } from './support/meter-csv';
import { expect, openCalculator, openFiles, summary, test } from './support/page';
import { anotherTab, database, nameField, powerField, sample, storedNames } from './support/storage';

const RECORDS = JSON.parse(sample('records-1.json'));
const CANNOT_SAVE = 'Nie można zapisać pracy w tej przeglądarce.';

/** Opens the page as someone would who has been here before, with one of these sites in the form. */
async function returnTo(page: Page, entries: typeof RECORDS, siteId: string) {
  await page.goto('./icon.svg');
  await database(page, entries);
  await page.evaluate((id) => localStorage.setItem('kalkulator-taryf:site', id), siteId);
  await openCalculator(page);
}

test('work and language are there after a reload, and the example never shows', async ({ page }) => {
  await openCalculator(page);
  await nameField(page).fill('Stacja Północ');
  await powerField(page).fill('222');
  await page.getByRole('button', { name: 'English' }).click();
  const result = await summary(page).textContent();
  await page.addInitScript(() =>
    new MutationObserver(() => {
      if (document.querySelector('[placeholder^="An example"], [placeholder^="Przykład"]'))
        throw new Error('The example showed');
    }).observe(document, { childList: true, subtree: true }),
  );
  await page.reload();
  await expect(nameField(page)).toHaveValue('Stacja Północ');
  await expect(summary(page)).toHaveText(result!);
});

test('meter data is there after a reload', async ({ page }) => {
  await openCalculator(page);
  await openFiles(page, { name: 'styczen.csv', content: meterCsv(31) });
  await expect.poll(async () => Object.keys((await database(page)).meters!)).toHaveLength(1);
  await page.goto('./#/');
  await expect(summary(page)).toContainText('11 684 kWh');
  const result = await summary(page).textContent();
  await page.reload();
  await expect(summary(page)).toHaveText(result!);
});

test('a keystroke that the database had no time for survives a reload', async ({ page }) => {
  await openCalculator(page);
  await nameField(page).fill('Przed');
  await expect.poll(() => storedNames(page)).toEqual(['Przed']);
  await page.evaluate(() => (IDBObjectStore.prototype.get = () => ({}) as IDBRequest));
  await nameField(page).fill('Po');
  await page.reload();
  await expect(nameField(page)).toHaveValue('Po');
  expect(await storedNames(page)).toEqual(['Po']);
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(['kalkulator-taryf:site']);
});

test('the records of version 1 open, and a keystroke does not write meter data again', async ({ page }) => {
  await page.addInitScript(() => {
    const put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = function (...parameters) {
      if (this.name === 'meters' && document.title) throw new Error('Meter data was written');
      return put.apply(this, parameters);
    };
  });
  await returnTo(page, RECORDS, '12');
  await expect(nameField(page)).toHaveValue('Warsztat');
  await nameField(page).fill('Warsztat 2');
  await expect.poll(() => storedNames(page)).toEqual(['Piekarnia', 'Warsztat 2']);
  await page.reload();
  await expect(page.getByText('licznik.csv').first()).toBeVisible();
  const { records, meters } = await database(page);
  expect(meters).toEqual(RECORDS.meters);
  expect(records!['field:laterField']).toEqual(RECORDS.records['field:laterField']);
});

test('two tabs follow each other, and keep both versions of what they changed at once', async ({ page }) => {
  await returnTo(page, RECORDS, '12');
  const other = await anotherTab(page);
  await powerField(other).fill('25');
  await expect(powerField(page)).toHaveValue('25');

  await other.evaluate(() => (BroadcastChannel.prototype.postMessage = () => undefined));
  await nameField(other).fill('Z drugiej');
  await expect.poll(() => storedNames(page)).toEqual(['Piekarnia', 'Z drugiej']);
  await nameField(page).fill('Z pierwszej');
  await expect(page.getByText('Zachowaliśmy obie wersje')).toBeVisible();
  expect(await storedNames(page)).toEqual(['Piekarnia', 'Z drugiej (z innej karty)', 'Z pierwszej']);
  expect(Object.keys((await database(page)).meters!)).toHaveLength(2);
});

test('with storage blocked the page works, and says that it cannot save', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
  });
  await openCalculator(page);
  await expect(page.getByText(CANNOT_SAVE)).toContainText('zablokowana');
  const before = await summary(page).textContent();
  await powerField(page).fill('222');
  await expect(summary(page)).not.toHaveText(before!);
});

test('storage that never answers does not hold the page up', async ({ page }) => {
  await page.addInitScript(() => {
    localStorage.setItem('kalkulator-taryf:site', '11');
    IDBFactory.prototype.open = () => ({}) as IDBOpenDBRequest;
  });
  await openCalculator(page);
  await expect(page.getByText(CANNOT_SAVE)).toContainText('nie odpowiada');
});

test('full storage is reported until there is room again', async ({ page }) => {
  await openCalculator(page);
  const makeRoom = await page.evaluateHandle(() => {
    const put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    return () => void (IDBObjectStore.prototype.put = put);
  });
  await nameField(page).fill('Hala');
  await expect(page.getByText(CANNOT_SAVE)).toContainText('Skończyło się w niej miejsce');
  await makeRoom.evaluate((run) => run());
  await nameField(page).fill('Hala 2');
  await expect(page.getByText(CANNOT_SAVE)).toBeHidden();
  expect(await storedNames(page)).toEqual(['Hala 2']);
});

test('what a newer version stored is never overwritten', async ({ page }) => {
  const newer = { version: 2, anything: 'else' };
  await returnTo(page, { records: { 'site:11': RECORDS.records['site:11'], 'site:12': newer } }, '11');
  await expect(page.getByText('Część pracy zapisała nowsza wersja')).toBeVisible();

  await database(page, { records: { 'site:11': newer } });
  await nameField(page).fill('Ze starej karty');
  await expect(page.getByText(CANNOT_SAVE)).toContainText('nowszej wersji');
  page.on('dialog', (dialog) => void dialog.accept());
  await page.reload();
  await expect(page.getByText('Część pracy zapisała nowsza wersja')).toBeVisible();
  expect((await database(page)).records).toEqual({ 'site:11': newer, 'site:12': newer });
});

test('a database that a newer version has rebuilt is left alone', async ({ page }) => {
  await returnTo(page, RECORDS, '11');
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open('kalkulator-taryf', 2);
        opening.onsuccess = () => resolve(opening.result.close());
      }),
  );
  await nameField(page).fill('Ze starej karty');
  await expect(page.getByText(CANNOT_SAVE)).toContainText('nowszej wersji');
  expect((await database(page)).records).toEqual(RECORDS.records);
});

test('a damaged record is reported and kept, and the rest works', async ({ page }) => {
  const damaged = { ...RECORDS.records['site:11'], value: { form: { invoices: 7 } } };
  await returnTo(page, { ...RECORDS, records: { ...RECORDS.records, 'site:11': damaged, 'tariff:x': null } }, '11');
  await expect(page.getByText('uszkodzone zapisy: 2')).toBeVisible();
  await expect(nameField(page)).toHaveValue('Warsztat');
  expect((await database(page)).records!['site:11']).toEqual(damaged);

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Pobierz te zapisy' }).click();
  await download;
  expect(Object.values((await database(page)).aside!)).toEqual([{ record: damaged }, { record: null }]);
});

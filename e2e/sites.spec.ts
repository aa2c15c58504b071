import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { meterCsv } from './support/meter-csv';
import { chooseOperator, expect, expectAccessible, openFiles, test } from './support/page';
import { nameField, sample, storedNames } from './support/storage';

const BACKUP = { name: 'kopia.json', content: sample('backup-1.json') };

const table = (page: Page) => page.getByRole('table', { name: 'Punkty poboru' });
const names = (page: Page) => table(page).getByRole('link');
const row = (page: Page, name: string | RegExp) => table(page).getByRole('row', { name });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function downloaded(page: Page, buttonName: string) {
  const download = page.waitForEvent('download');
  await button(page, buttonName).click();
  return readFile(await (await download).path());
}

test.beforeEach(async ({ page }) => {
  await page.goto('./#/sites');
  await expect(names(page)).toHaveText(['Przykład']);
});

test('sites are named, copied, deleted and opened, with undo @phone', async ({ page }) => {
  await openFiles(page, BACKUP);
  await button(page, 'Zmień: Piekarnia').click();
  await page.getByRole('dialog').getByLabel('Nazwa punktu poboru').fill('<b>Kłos</b>');
  await page.keyboard.press('Enter');
  await button(page, 'Kopiuj: Warsztat').press('Enter');
  await button(page, 'Usuń: Warsztat').press('Enter');
  await expect(names(page)).toHaveText(['<b>Kłos</b>', 'Warsztat (kopia)']);
  await expect.poll(() => storedNames(page)).toEqual(['<b>Kłos</b>', 'Warsztat (kopia)']);
  await button(page, 'Cofnij').last().click();
  await expect.poll(() => storedNames(page)).toHaveLength(3);

  await page.reload();
  await expect(names(page)).toHaveText(['<b>Kłos</b>', 'Warsztat', 'Warsztat (kopia)']);
  await expect(row(page, /^Razem [^(]/)).toBeVisible();
  await expectAccessible(page);
  await names(page).nth(1).click();
  await expect(nameField(page)).toHaveValue('Warsztat');
});

test('a backup holds everything, replaces nothing, and a bad one changes nothing', async ({ page }) => {
  await openFiles(page, BACKUP);
  await expect(page.getByText('Dodane punkty: 2. Dodane taryfy: 1.')).toBeVisible();
  const backup = JSON.parse(String(await downloaded(page, 'Pobierz kopię zapasową')));
  expect(backup).toEqual(JSON.parse(BACKUP.content));

  backup.sites[0].form.name = 'Inna';
  await openFiles(page, { name: 'inna.json', content: backup });
  await expect(names(page)).toHaveText(['Piekarnia', 'Warsztat', 'Inna']);

  backup.sites[0].form.name = 'Trzecia';
  backup.sites[1].meter.curve.stepMinutes = 7;
  await openFiles(page, { name: 'zla.json', content: backup });
  await expect(row(page, 'zla.json')).toContainText('sites[1].meter.curve.stepMinutes');
  await expect(names(page)).toHaveCount(3);
});

test('many files give one table, and a bad or ambiguous one stops no other', async ({ page }) => {
  const scenario = { version: 1, tariff: 'enea-2026', group: 'C11', site: { contractedKW: '30' } };
  const twoColumns = meterCsv(2, 'Data;A;B').replace(/,\d+$/gm, '$&;1,5');
  await openFiles(
    page,
    { name: 'zly.csv', content: 'to nie licznik' },
    { name: 'niejasny.csv', content: twoColumns },
    { name: 'Hala.csv', content: meterCsv(31) },
    { name: 'Biuro.csv', content: meterCsv(31) },
    { name: 'Biuro.json', content: scenario },
    { name: 'chlodnia.json', content: sample('scenario-1.json') },
  );
  await expect(names(page)).toHaveText(['Biuro', 'Chłodnia', 'Hala']);
  await expect(page.getByRole('alert')).toContainText('Nie dodano 2 plików');
  await expect(row(page, 'zly.csv')).toContainText('Nie znaleźliśmy danych z licznika');
  await expect(row(page, 'Chłodnia')).toContainText('39 993,60 zł');
  await expect(row(page, 'Biuro')).toContainText(/C11, 30\skW.*Enea.*zł/);
  await expect(row(page, 'Hala')).toContainText(/umowa do sprawdzenia.*przeliczone na rok.*B21, 170\skW/);
  await expectAccessible(page);
  await row(page, 'niejasny.csv').getByRole('button').first().click();
  await expect(names(page)).toHaveCount(4);

  await button(page, 'Zmień albo potwierdź').click();
  await chooseOperator(page, 'energa', 'Energa');
  await page.getByLabel('Grupa taryfowa').selectOption('C21');
  await page.getByLabel('Moc umowna').fill('60');
  await expectAccessible(page);
  await button(page, 'Zastosuj').click();
  await expect(row(page, /C21, 60\skW Energa.*zł/)).toHaveCount(2);
  await expect(page.getByText('umowa do sprawdzenia')).toHaveCount(0);

  await button(page, 'Oszczędność roczna').click();
  await expect(names(page).last()).toHaveText('Chłodnia');
  const lines = String(await downloaded(page, 'Pobierz CSV'))
    .split('\r\n')
    .map((line) => line.split(';'));
  const savings = lines.slice(1, 6).map((cells) => Number(cells[9]!.replace(',', '')));
  const total = savings.pop()!;
  expect(savings).toEqual(savings.toSorted((one, other) => other - one));
  expect(savings.reduce((sum, saving) => sum + saving)).toBe(total);
  expect((await row(page, 'Razem').getByRole('cell').nth(3).textContent())!.replace(/\D/g, '')).toBe(String(total));
  expect(String(await downloaded(page, 'Pobierz XLSX')).slice(0, 2)).toBe('PK');
});

test('a hundred years of quarter-hours show progress, leave the page usable, and can be stopped', async ({ page }) => {
  await table(page).evaluate((target, csv) => {
    const dataTransfer = new DataTransfer();
    const year = new Blob([csv]);
    for (let index = 1; index <= 100; index++) dataTransfer.items.add(new File([year], `Punkt ${index}.csv`));
    target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, meterCsv(365));
  const progress = page.getByRole('progressbar', { name: /Wczytane pliki: \d+ z 100/ });
  await expect(progress).toBeVisible();
  await page.getByRole('checkbox', { name: 'Zaznacz: Punkt 2', exact: true }).check({ timeout: 60_000 });
  await button(page, 'Przerwij').click();
  await expect(progress).toBeHidden();
  await expect(page.getByText('Zaznaczone: 1')).toBeVisible();
  await expect(row(page, /^Razem [^(]/)).toBeVisible({ timeout: 60_000 });
  const added = await names(page).count();
  expect(added).toBeLessThan(100);
  await expect.poll(() => storedNames(page)).toHaveLength(added);
});

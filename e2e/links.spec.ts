import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { meterCsv } from './support/meter-csv';
import { expect, expectAccessible, openCalculator, openFiles, openScenario, summary, test } from './support/page';
import { nameField, sample, storedNames } from './support/storage';

const SAMPLE_LINK = `./#/link/${sample('link-1.txt').trim()}`;

const switcher = (page: Page) => page.getByRole('combobox', { name: 'Przełącz punkt poboru' });

test('a copied link gives the same bill, replaces nothing, and is added once', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openCalculator(page);
  await openScenario(page, JSON.parse(sample('scenario-1.json')));
  await page.getByRole('button', { name: 'Kopiuj link' }).click();
  await expect(page.getByText('Link skopiowany.')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(new URL(link).search).toBe('');
  await nameField(page).fill('Moja praca');
  await page.getByRole('link', { name: 'Moje punkty' }).click();

  await page.goto(link);
  await expect(nameField(page)).toHaveValue('Chłodnia');
  await expect(summary(page)).toContainText('3 332,80 zł');
  await expect(page).toHaveURL(/#\/$/);
  await page.goBack();
  await expect(page.getByRole('heading', { level: 1, name: 'Moje punkty' })).toBeVisible();
  await page.goForward();
  await expect(summary(page)).toBeVisible();
  await page.reload();
  await page.goto(link);
  await expect(page.getByText('Otwarto punkt z linku')).toBeVisible();
  await expect(switcher(page).getByRole('option')).toHaveText(['Moja praca', 'Chłodnia']);
  expect(await storedNames(page)).toEqual(['Chłodnia', 'Moja praca']);
});

test('a link with meter data opens on a first visit, and the bar switches and starts sites @phone', async ({
  page,
}) => {
  await page.goto(SAMPLE_LINK);
  await expect(nameField(page)).toHaveValue('Chłodnia');
  await expect(summary(page)).toContainText('326');
  await expect(switcher(page)).toBeHidden();

  await page.getByRole('button', { name: 'Nowy punkt' }).click();
  await expect(nameField(page)).toHaveValue('');
  await nameField(page).fill('Drugi');
  await switcher(page).focus();
  await switcher(page).selectOption({ label: 'Chłodnia' });
  await expect(nameField(page)).toHaveValue('Chłodnia');
  await expect(switcher(page)).toBeFocused();
  await expectAccessible(page);
});

test('a cut-off link gets a clear message', async ({ page }) => {
  await page.goto(SAMPLE_LINK.slice(0, -40));
  await expect(page.getByRole('alert')).toContainText('Link jest ucięty');
  await expect(summary(page)).toBeVisible();
  expect(await storedNames(page)).toEqual([]);
});

test('without a clipboard the link is shown, and large meter data is offered as a file', async ({ page }) => {
  await page.addInitScript(() => (navigator.clipboard.writeText = () => Promise.reject(new Error('Denied'))));
  await page.goto('./#/sites');
  await openFiles(page, { name: 'Hala.csv', content: meterCsv(120) });
  await page.getByRole('link', { name: 'Hala' }).click();
  const result = await summary(page).textContent();
  await page.getByRole('button', { name: 'Kopiuj link' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('Dane z licznika są za duże na link');
  await expectAccessible(page);
  const link = await dialog.getByRole('textbox').inputValue();
  const download = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Pobierz plik z tym punktem' }).click();
  const content = await readFile(await (await download).path());
  await page.keyboard.press('Escape');

  await page.goto(link);
  await expect(page.getByText('nie ma w nim danych z licznika')).toBeVisible();
  await openFiles(page, { name: 'Hala.json', content });
  await expect(summary(page)).toHaveText(result!);
});

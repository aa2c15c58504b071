import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { chooseOperator, expect, expectAccessible, openCalculator, openFiles, summary, test } from './support/page';

async function openTopic(page: Page, topic: string) {
  await page.goto(`./#/fees/${topic}`);
  await expect(summary(page)).toBeVisible();
}

test('a connection follows the typing, explains itself, and outlives a bad value and a reload', async ({ page }) => {
  await openCalculator(page);
  await page.getByRole('link', { name: 'Inne opłaty' }).click();
  const power = page.getByLabel('Moc przyłączeniowa');
  await power.fill('40 kW');
  await page.getByLabel('Długość przyłącza').fill('260');
  // 40 × 92.02 + 60 × 43.73
  await expect(summary(page)).toContainText(/Do zapłaty.*6\s304,60\szł.*7\s754,66\szł/);
  await page.getByRole('button', { name: 'Dopłata za długie przyłącze' }).click();
  await expect(page.getByText('260 m − 200 m = 60 m')).toBeVisible();
  await expect(page.getByText('pkt 4.6 taryfy')).toBeVisible();

  await power.fill('dużo');
  await expect(power).toHaveAccessibleDescription(/nie jest liczbą/);
  await expect(summary(page)).toContainText(/nieaktualny.*6\s304,60\szł/);
  await expectAccessible(page);

  await page.reload();
  await expect(power).toHaveValue('dużo');
  await power.fill('40');
  await expect(summary(page)).toContainText('6 304,60 zł');
});

test('credits are owed to the customer, each standard at its own voltages', async ({ page }) => {
  await openTopic(page, 'outage-credit');
  await page.getByLabel('Energia niedostarczona').fill('50');
  await page.getByLabel('Cena rynkowa energii').fill('400');
  await expect(summary(page)).toContainText(/Należy się odbiorcy.*200,00\szł/);

  await page.getByRole('link', { name: 'Zła obsługa' }).click();
  await expect(page.getByRole('group', { name: 'Co się stało' }).getByRole('radio')).toHaveCount(13);
  await page.getByLabel('Spóźniona odpowiedź').check();
  await page.getByLabel('Liczba dni zwłoki').fill('3');
  // 8181.72 ÷ 250, rounded, × 3
  await expect(summary(page)).toContainText('98,19 zł');
  await page.getByLabel('Brak indywidualnego zawiadomienia').check();
  await expect(page.getByRole('combobox', { name: 'Napięcie' })).toHaveAccessibleDescription(/tylko na napięciu: SN/);
});

test('each tariff offers what it has, asks for what its text lacks, and leaves the site alone', async ({ page }) => {
  await openTopic(page, 'connection');
  await chooseOperator(page, 'Boryszew');
  await expect(summary(page)).toContainText('Przyjęliśmy 200 m');
  await page.getByLabel('Długość przyłącza').fill('260');
  const rate = page.getByLabel('Stawka za każdy dalszy metr');
  await expect(rate).toHaveAccessibleDescription(/nie ma w tekście taryfy/);
  await rate.fill('30');
  // 25 × 63.87 + 60 × 30
  await expect(summary(page)).toContainText('3 396,75 zł');

  await chooseOperator(page, 'Zagórz');
  await expect(page.getByText('nie ma pozycji „Nowe przyłącze”')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Wznowienie dostaw' })).toBeHidden();
  await chooseOperator(page, 'TAURON');
  await expect(page.getByText('Nie mamy tej części taryfy')).toBeVisible();

  await page.getByRole('link', { name: 'Kalkulator', exact: true }).click();
  await expect(page.getByRole('combobox', { name: 'Operator sieci' })).toHaveValue(/PGE/);
});

test('a correction opens from a file, is edited, and is saved as a request', async ({ page }) => {
  const april = { from: '2025-04-01', to: '2025-04-30' };
  const request = {
    version: 1,
    tariff: 'esv8-2025',
    fee: 'correction',
    group: 'C11',
    site: { contractedKW: '10', annualKWh: '12000' },
    readings: [{ ...april, kWh: '1500' }],
    correctReadings: [{ ...april, kWh: '1000' }],
  };
  await openCalculator(page);
  await openFiles(page, { name: 'zly.json', content: { ...request, group: 'X1' } });
  await expect(page.getByRole('alert')).toContainText('nie ma grupy „X1”');
  await openFiles(page, { name: 'korekta.json', content: request });
  // Each kWh costs 0.3198 zł.
  await expect(summary(page)).toContainText(/Nadpłata.*159,90\szł/);
  await expectAccessible(page);

  await page.getByLabel('Energia (kWh), faktura 1').fill('500');
  await expect(summary(page)).toContainText(/Niedopłata.*159,90\szł/);
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Zapisz' }).click();
  const saved = JSON.parse(await readFile(await (await download).path(), 'utf8'));
  expect(saved).toEqual({ ...request, readings: [{ ...april, kWh: '500' }] });

  await page.getByRole('button', { name: 'Przywróć przykład' }).click();
  await expect(summary(page)).toContainText('Nadpłata');
  await page.getByRole('button', { name: 'Cofnij' }).click();
  await expect(page.getByLabel('Energia (kWh), faktura 1')).toHaveValue('500');
});

test('services on one trip, with a waiver @phone', async ({ page, isMobile }) => {
  await openTopic(page, 'illegal-use');
  await expect(summary(page)).toContainText('Do zapłaty najwyżej');
  if (isMobile) await page.getByRole('combobox', { name: 'Co chcesz policzyć?' }).selectOption('Sprawdzenie licznika');
  else await page.getByRole('link', { name: 'Sprawdzenie licznika' }).click();
  await page.getByRole('button', { name: 'Dodaj usługę' }).click();
  await page.getByRole('combobox', { name: 'Usługa 2' }).selectOption('Założenie plomb');
  await page.getByLabel('Liczba plomb').fill('3');
  // 119.33 + 41.67 + 2 × 8.74 − 32.92
  await expect(summary(page)).toContainText('145,56 zł');
  await page.getByLabel('Taryfa zwalnia tę usługę').check();
  await expect(summary(page)).toContainText('59,15 zł');
  await expectAccessible(page);
});

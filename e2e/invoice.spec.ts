import type { Page } from '@playwright/test';
import { expect, expectAccessible, openCalculator, openScenario, showView, test } from './support/page';
import { FACTORY } from './support/scenarios';
import { powerField } from './support/storage';

const view = (page: Page) => page.getByRole('region', { name: 'Sprawdź fakturę' });
const amount = (page: Page, name: string) => page.getByLabel(`Na fakturze: ${name}`);
const charge = (page: Page, name: string) => view(page).getByRole('rowgroup').filter({ hasText: name });

async function openApril(page: Page) {
  await openCalculator(page);
  await openScenario(page, FACTORY);
  await showView(page, 'Sprawdź fakturę');
  await page.getByLabel('Rachunek do sprawdzenia').selectOption({ label: 'kwiecień 2026' });
}

test('a difference is named, and its change goes into the form @phone', async ({ page }) => {
  await openApril(page);
  // 75 MWh × 3.00 zł; 500 kW × 20.39 zł; 75 MWh at 2025's 3.50 zł.
  await amount(page, 'Opłata kogeneracyjna').fill('225');
  await expect(view(page).getByRole('status')).toContainText('co do grosza');
  await amount(page, 'Opłata sieciowa stała').fill('10 195,00 zł');
  await amount(page, 'Opłata OZE').fill('262,50');
  const fixed = charge(page, 'Opłata sieciowa stała');
  await expect(fixed).toContainText(/\+1\s019,50\szł.*moc umowna 500\skW/);
  await expect(charge(page, 'Opłata OZE')).toContainText('obowiązywała do 31.12.2025');
  await expectAccessible(page);

  await fixed.getByRole('button', { name: 'Popraw w formularzu' }).click();
  await expect(powerField(page)).toHaveValue('500');
  await expect(fixed).toContainText('zgodne');
  await page.reload();
  await expect(amount(page, 'Opłata OZE')).toHaveValue('262,50');
  await page.getByLabel('Rachunek do sprawdzenia').selectOption({ label: 'maj 2026' });
  await expect(amount(page, 'Opłata OZE')).toHaveValue('');
});

test('zones are checked as their sum, and a fee that has ended can be added', async ({ page }) => {
  await openApril(page);
  const variable = charge(page, 'Opłata sieciowa zmienna');
  await variable.getByLabel('szczyt przedpołudniowy').fill('1454,42');
  await expect(variable).toContainText('Wpisz każdy wiersz');
  await variable.getByLabel('szczyt popołudniowy').fill('1119,42');
  await variable.getByLabel('pozostałe godziny').fill('1111,12');
  await expect(variable).toContainText(/\+100,00\szł do wyjaśnienia/);
  await expect(view(page).getByRole('status')).toContainText('poproś operatora');

  await page.getByLabel('Dodaj opłatę').selectOption({ label: 'Opłata przejściowa' });
  await amount(page, 'Opłata przejściowa').fill('osiem');
  await expect(amount(page, 'Opłata przejściowa')).toHaveAccessibleDescription(/osiem/);
  await amount(page, 'Opłata przejściowa').fill('85,50');
  await expect(charge(page, 'Opłata przejściowa')).toContainText('od 01.01.2026 już się nie nalicza');

  await page.getByRole('button', { name: 'Wyczyść kwoty' }).click();
  await expect(variable.getByLabel('pozostałe godziny')).toHaveValue('');
  await page.getByRole('button', { name: 'Cofnij' }).click();
  await expect(amount(page, 'Opłata przejściowa')).toHaveValue('85,50');
});

test('a yearly figure leads to the invoice’s own month, and an estimate blames nobody', async ({ page }) => {
  await openCalculator(page);
  await showView(page, 'Sprawdź fakturę');
  await page.getByRole('button', { name: 'Faktura za miesiąc' }).click();
  const energy = page.getByRole('textbox', { name: /^Energia w miesiącu/ });
  await expect(energy).toBeFocused();
  await expect(energy).toHaveValue('');
  await energy.fill('4000');

  await amount(page, 'Opłata mocowa').fill('777,77');
  const capacity = charge(page, 'Opłata mocowa');
  await expect(capacity).toContainText('nie świadczy o błędzie operatora');
  await expect(view(page).getByRole('status')).not.toContainText('poproś operatora');
  await capacity.getByRole('button', { name: 'Uzupełnij dane' }).click();
  await expect(page.getByRole('textbox', { name: /godzinach opłaty mocowej/ })).toBeFocused();
});

import type { Page } from '@playwright/test';
import { expect, expectAccessible, openCalculator, openScenario, summary, test } from './support/page';
import { openTariffs, rateField } from './support/tariffs';

const card = (page: Page, name: string | RegExp) => page.getByRole('region', { name });

test.beforeEach(({ page }) => openCalculator(page));

test('a tariff shows its groups, rates, clauses, zones and rules', async ({ page }) => {
  await openTariffs(page);
  await expect(card(page, 'Obowiązujące').getByRole('link')).toHaveCount(5);
  const schema = await page.getByRole('link', { name: 'schemat JSON' }).getAttribute('href');
  expect(await (await page.request.get(schema!)).json()).toHaveProperty('properties.groups');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'PGE Dystrybucja' }).click();
  await expect(page.getByRole('row', { name: /^Opłata sieciowa stała/ })).toContainText(/18.430,00.zł\/MW\/m-c/);
  await page.getByRole('radio', { name: 'G12w' }).check();
  await page.reload();
  await expect(page.getByRole('row', { name: /strefa nocna/ })).toContainText('pkt 7.9, s. 59');
  const picture = page.getByRole('img', { name: '2 strefy, w godzinach zależnych od miesiąca i rodzaju dnia' });
  await expect(picture).toContainText('soboty, niedziele i święta');
  await page.getByText('Pokaż jako tabelę').click();
  await expect(page.getByRole('row', { name: /dni robocze, kwi–wrz/ })).toContainText('15–17, 22–6');
  await expect(card(page, 'O taryfie')).toContainText('Wątpliwość: Taryfa PGE nie podaje');
  await expect(card(page, 'Zasady')).toContainText('10 największych nadwyżek');
  await expect(page.getByRole('row', { name: /^Opłata OZE/ })).toContainText('Wydrukowane w taryfach na 2026 r.');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Policz w tej grupie' }).click();
  await expect(summary(page)).toContainText('w grupie G12w');
});

test('a tariff with areas shows one at a time, in English too', async ({ page }) => {
  await page.goto('./#/tariffs/boryszew-2023/G11/skawina');
  await page.getByRole('button', { name: 'English' }).click();
  await expect(page.getByRole('table', { name: 'Frozen rates' })).toBeVisible();
  await page.getByRole('combobox', { name: 'Area' }).selectOption('Sochaczew');
  await expect(page.getByRole('radio', { name: 'G11' })).toBeHidden();
  await expect(page.getByRole('row', { name: /^Variable network charge/ })).toContainText('113.77');
  await page.goto('./#/tariffs/own~lost');
  await expect(page.getByRole('heading', { name: 'There is no such tariff here' })).toBeVisible();
});

test('a site is priced under two tariffs, line by line', async ({ page }) => {
  const reading = { from: '2026-03-01', to: '2026-03-31', kWh: '10000', capacityHoursKWh: '6000' };
  const site = { contractedKW: '100', specialCustomer: true };
  await openScenario(page, { version: 1, tariff: 'pge-2026', group: 'B21', site, readings: [reading] });
  await openTariffs(page, 'Porównaj dwie taryfy');
  const second = card(page, 'Druga taryfa');
  await second.getByRole('combobox', { name: 'Taryfa', exact: true }).selectOption('Błonie Pass 2025');
  await expect(card(page, 'Pierwsza taryfa')).toContainText('Stawki z dat rachunków (marzec 2026)');
  await expect(second).toContainText('Stawki z dnia 31.12.2025');
  await expect(second).toContainText('pomijamy: odbiorca specjalny');

  // 10 MWh at 7,30 zł in 2026, and at 3,50 zł in 2025.
  const renewables = page.getByRole('row', { name: /^Opłata OZE/ }).getByRole('cell');
  await expect(renewables).toHaveText([/73,00/, /35,00/, /−38,00/]);
  await expect(page.getByRole('row', { name: /^Opłata sieciowa stała/ })).toContainText('1 843,00 zł');
  await expectAccessible(page);
  await page.getByRole('radio', { name: 'Te same w obu' }).check();
  await expect(renewables).toHaveText([/73,00/, /73,00/, /^0,00/]);
});

test('national rates are added for a year that we lack', async ({ page }) => {
  const reading = { from: '2027-01-01', to: '2027-01-31', kWh: '10000', capacityHoursKWh: '6000' };
  await openScenario(page, {
    version: 1,
    tariff: 'pge-2026',
    group: 'B21',
    site: { contractedKW: '100' },
    readings: [reading],
  });
  await page.getByRole('button', { name: 'Wpisz stawki krajowe' }).click();
  await expect(page.getByRole('combobox', { name: 'Rok stawek' })).toHaveValue('2027');
  await rateField(page, 'Opłata OZE').fill('0,0081');
  await page.getByRole('button', { name: /^Wpisz 8,10.zł\/MWh/ }).click();
  await rateField(page, 'VAT').fill('230');
  await page.reload();
  await expect(rateField(page, 'VAT')).toHaveAccessibleDescription(/między 0 a 100/);
  await expectAccessible(page);
  await rateField(page, 'VAT').fill('8');

  await page.getByRole('link', { name: 'Wróć do kalkulatora' }).click();
  await expect(page.getByRole('row', { name: /^Opłata OZE/ })).toContainText('81,00 zł');
  await expect(page.getByRole('row', { name: /^VAT 8%/ })).toBeVisible();
});

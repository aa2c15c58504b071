import type { Page } from '@playwright/test';
import { meterCsv } from './support/meter-csv';
import {
  expect,
  expectAccessible,
  openCalculator,
  openFiles,
  openScenario,
  showView,
  summary,
  test,
} from './support/page';
import { FACTORY, HOUSEHOLD, monthsOf } from './support/scenarios';
import { powerField } from './support/storage';

const card = (page: Page, name: string | RegExp) => page.getByRole('region', { name });
const tile = (page: Page, name: string) => page.getByRole('group', { name, exact: true });

async function openAdvice(page: Page, scenario: object) {
  await openCalculator(page);
  await openScenario(page, scenario);
  await showView(page, 'Oszczędności');
}

test('with no demand no cut is advised; once it is typed, the first screen lists the savings @phone', async ({
  page,
}) => {
  await openCalculator(page);
  const largest = card(page, 'Największe oszczędności');
  await expect(largest).not.toContainText('zł');
  await largest.getByRole('link').click();
  await expect(card(page, 'Grupa i moc umowna')).toContainText('nie polecamy obniżenia');
  await expect(card(page, 'Jak płacić mniej')).toContainText(/wiąże do końca umowy \(pkt 2\.1\.12\)/);

  const growth = card(page, 'B21em w kolejnych latach');
  await expect(growth).toContainText('zaczyna kosztować więcej w 8. roku');
  await growth.getByLabel('Wzrost zużycia').fill('0');
  // Ten years of the verdict's 25 103,70 zł.
  await expect(growth).toContainText('do końca 10. roku oszczędza 251 037,00 zł');

  await page.getByRole('button', { name: 'Podaj moc maksymalną' }).click();
  await expect(page.getByRole('textbox', { name: /^Moc maksymalna/ })).toBeFocused();
  await page.keyboard.type('120');
  await expect(tile(page, 'Najniższa bez przekroczeń')).toContainText('B21em, 120 kW');
  await expectAccessible(page);

  await showView(page, 'Wynik');
  // 50 kW less saves 11 058,00 zł in B21 but a quarter of that in B21em, so the two do not add up.
  await expect(largest.getByRole('definition')).toContainText(['25 103,70', '11 058,00', '27 868,2']);
  await expectAccessible(page);
});

test('a safe power with a margin goes into the form, and comes out again', async ({ page }) => {
  await openAdvice(page, FACTORY);
  await expect(tile(page, 'Najtańsza moc')).toContainText(/320\skW.*celowo płacisz za przekroczenia: 6\s524,80/);
  // (450 − 352) kW × 20.39 zł × 12.
  await expect(tile(page, 'Najniższa bez przekroczeń')).toContainText('oszczędność 23 978,64 zł');
  await expect(page.getByRole('img', { name: /Najtaniej w grupie B23 przy 320/ })).toContainText('dziś');

  const margin = page.getByLabel('Zapas ponad');
  await margin.fill('500');
  await expect(margin).toHaveAccessibleDescription(/między 0 a 100/);
  await margin.fill('10');
  const safe = tile(page, 'Bez przekroczeń, z zapasem 10%');
  await expect(safe).toContainText('B23, 388 kW');
  await safe.getByText('Warunki z taryfy').click();
  await expect(safe).toContainText(/podwyższa stawkę stałą o 10%.*pkt 3\.2\.7/);

  await safe.getByRole('button', { name: 'Wstaw do formularza' }).click();
  await expect(powerField(page)).toHaveValue('388');
  await expect(safe).toContainText('tak jak dziś');
  await page.getByRole('button', { name: 'Cofnij' }).click();
  await expect(powerField(page)).toHaveValue('450');
  await page.reload();
  await expect(margin).toHaveValue('10');
});

test('what-ifs are priced alone and together', async ({ page }) => {
  await openAdvice(page, FACTORY);
  const whatIf = card(page, 'A gdyby…');
  await whatIf.getByRole('checkbox', { name: 'Skompensować' }).check();
  await whatIf.getByLabel('Koszt urządzenia').fill('30 000');
  await expect(whatIf).toContainText('Zwróci się po 9 miesiącach');
  await whatIf.getByRole('checkbox', { name: 'Skompensować' }).uncheck();

  await whatIf.getByRole('checkbox', { name: 'Przejść do klasy' }).check();
  await whatIf.getByRole('radio', { name: 'K2' }).check();
  await whatIf.getByRole('checkbox', { name: 'Ściąć szczyty' }).check();
  await whatIf.getByLabel('Najwyższy pobór po zmianie').fill('250');
  // Half of 600 MWh × 219.40 zł, and 200 kW × 20.39 zł × 12.
  await expect(whatIf.getByRole('listitem').filter({ hasText: 'Przejść do klasy K2' })).toContainText('65 820,00 zł');
  await expect(whatIf.getByRole('status')).toContainText(/moc umowna 250\skW.*114\s756,00/);
  await page.getByText('Kiedy dwie grupy').click();
  await expectAccessible(page);
});

test('a move under 40 kW opens a cheaper group', async ({ page }) => {
  const readings = monthsOf(2026, () => ({ kWh: 5200, maxDemandKW: 34 }));
  await openAdvice(page, { version: 1, tariff: 'pge-2026', group: 'C21', site: { contractedKW: 60 }, readings });
  await expect(card(page, 'Grupa i moc umowna')).toContainText('do 40 kW lub niżej otwiera grupę C12a');
  const savings = card(page, 'Jak płacić mniej');
  const promised = /([\d\s,]+zł) netto rocznie zamiast/.exec(await savings.innerText())![1]!;
  await savings.getByRole('button', { name: 'Wstaw do formularza' }).click();
  await showView(page, 'Wynik');
  await expect(summary(page)).toContainText('w grupie C12a');
  await expect(summary(page)).toContainText(`${promised} netto`);
});

test('meter data gives the same advice, with what it cannot tell', async ({ page }) => {
  await openAdvice(page, { version: 1, tariff: 'pge-2026', group: 'C11', site: { contractedKW: 35 } });
  await openFiles(page, { name: 'licznik.csv', content: meterCsv(31) });
  await expect(card(page, 'Największe oszczędności')).toContainText('Przeliczone na rok');
  await showView(page, 'Oszczędności');
  await expect(tile(page, 'Najniższa bez przekroczeń')).toContainText('20 kW');
  await expect(card(page, 'Grupa i moc umowna')).toContainText('mniej niż rok');
  await expect(card(page, 'Jak płacić mniej')).toContainText('Kwoty roczne przeliczyliśmy');
});

test('a household sees no power, and the share at which two groups cost the same', async ({ page }) => {
  await openAdvice(page, HOUSEHOLD);
  const breakEven = card(page, 'Próg opłacalności');
  // G12w costs 60 zł a year more: 3600 kWh × (0.4276 − 0.3469) + 60 = share × 3600 kWh × (0.4276 − 0.0845).
  await expect(breakEven).toContainText('G12w wychodzi taniej powyżej 28,4%');
  await expect(card(page, 'Grupa i moc umowna')).toHaveCount(0);
  await breakEven.getByRole('radio', { name: 'Zużycie' }).check();
  await expect(breakEven).toContainText(/G12w wychodzi taniej powyżej 58\d\skWh rocznie/);
});

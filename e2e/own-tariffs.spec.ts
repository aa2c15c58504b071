import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import {
  expect,
  expectAccessible,
  openCalculator,
  openFiles,
  openScenario,
  paste,
  summary,
  test,
  TODAY,
} from './support/page';
import { openTariffs, rateField, typeRates } from './support/tariffs';

const ESV8 = JSON.parse(readFileSync('tariffs/esv8-2025.json', 'utf8'));
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const choice = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true });
const ranking = (page: Page) => page.getByRole('table', { name: 'Porównanie grup' });
const ownTariffs = (page: Page) => page.getByRole('region', { name: 'Twoje taryfy' }).getByRole('listitem');

async function downloaded(page: Page, trigger: Locator) {
  const [download] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  return download.path();
}

test.beforeEach(({ page }) => openCalculator(page));

test('PGE’s B21 typed into the empty template, with B21em filled in, gives the bundled comparison', async ({
  page,
}) => {
  const rows = ranking(page).getByRole('row', { name: /^B21/ });
  await expect(rows).toHaveCount(2);
  const bundled = await rows.allTextContents();
  expect(bundled.join()).toMatch(/24.624,75.zł.*49.728,45.zł/);

  await openTariffs(page, 'Wprowadź całą taryfę');
  await page.getByRole('textbox', { name: 'Nazwa operatora' }).fill('Przepisana');
  await button(page, 'Otwórz edytor').click();
  await expect(page.getByRole('radio', { name: 'B21 (bez stawek)' })).toBeChecked();
  await typeRates(page, { 'sieciowa stała': '18 430,00', 'sieciowa zmienna': '64,46', jakościowa: '33,16' });
  await page.reload();
  await typeRates(page, { abonamentowa: '15' });
  await button(page, 'Wylicz stawki: B21em').click();
  await expect(page.getByRole('region', { name: 'Kontrola taryfy' })).toContainText('porównaniach: B11, B11em, B22,');
  await button(page, 'Zapisz i policz').click();

  await expect(choice(page, 'Operator sieci')).toHaveValue('Przepisana');
  await expect(ranking(page).getByRole('row')).toHaveCount(3);
  await expect(rows).toHaveText(bundled);
});

test('an invoice’s rates give a bill, and a wrong unit is caught @phone', async ({ page }) => {
  await page.getByRole('link', { name: 'Nie ma mojego operatora' }).click();
  await button(page, 'Zapisz i policz rachunek').click();
  await expect(page.getByRole('textbox', { name: 'Nazwa operatora' })).toBeFocused();
  await page.keyboard.type('Elektrociepłownia <b>Zdrój</b>');
  await typeRates(page, { 'sieciowa stała': '6,50', 'sieciowa zmienna': '250,40', jakościowa: '0,0332' });
  await expect(page.getByText('wygląda na tysiąckrotną pomyłkę')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Zmień jednostkę na zł/MWh').click();
  await page.reload();
  await button(page, 'Zapisz i policz rachunek').click();

  await expect(choice(page, 'Operator sieci')).toHaveValue('Elektrociepłownia <b>Zdrój</b>');
  await expect(page.getByRole('textbox', { name: /^Moc umowna/ })).toBeFocused();
  await page.getByRole('textbox', { name: /^Moc umowna/ }).fill('12');
  await page.getByRole('textbox', { name: /^Energia w miesiącu/ }).fill('1000');
  // 78,00 + 250,40 + 33,20, and of the national charges 7,30 + 3,00 + 24,05.
  await expect(summary(page)).toContainText('395,95 zł');
  await expect(summary(page)).toContainText('użytkownik');
});

test('newer rates keep the tariff’s zones, and travel in a scenario to another browser and to the command', async ({
  page,
  browser,
}) => {
  const reading = { from: '2027-01-01', to: '2027-01-31', kWh: { day: '200', night: '100' } };
  await openScenario(page, { version: 1, tariff: 'energa-2026', group: 'G12', readings: [reading] });
  await page.getByRole('link', { name: 'Mam nowsze stawki' }).click();
  await expect(choice(page, 'Rok stawek')).toHaveValue('2027');
  await typeRates(page, { 'sieciowa stała': '20', 'strefa dzienna': '0,4', 'strefa nocna': '0,1', jakościowa: '0,04' });
  await page.getByText('Stawki krajowe na 2027 r.').click();
  await typeRates(page, { 'Opłata OZE': '10', 'Opłata kogeneracyjna': '0', 'powyżej 2': '25' });
  await button(page, 'Zapisz i policz rachunek').click();
  // 20 + 80 + 10 + 12 + 3 + 25.
  await expect(summary(page)).toContainText('150,00 zł');

  const file = await downloaded(page, button(page, 'Zapisz'));
  const result = execFileSync('node', ['dist-cli/taryfy.js', 'bill', file], { encoding: 'utf8' });
  expect(JSON.parse(result)).toMatchObject({ net: '150.00' });

  const other = await browser.newPage();
  await other.clock.setSystemTime(TODAY);
  await openCalculator(other);
  await openScenario(other, JSON.parse(readFileSync(file, 'utf8')));
  await expect(summary(other)).toContainText('150,00 zł');
  await openTariffs(other);
  await expect(ownTariffs(other)).toContainText('Przyszła ze scenariuszem');
  await button(other, 'Edytuj: Energa-Operator 2027').click();
  await rateField(other, 'sieciowa stała').fill('21');
  await button(other, 'Zapisz').click();
  await other.getByRole('link', { name: 'Kalkulator', exact: true }).click();
  await expect(summary(other)).toContainText('151,00 zł');
  await other.close();
});

test('a copy takes pasted rows, mends its em rates, and dates a rate', async ({ page }) => {
  await openTariffs(page);
  await button(page, 'Kopiuj: PGE Dystrybucja 2026').click();
  await paste(
    rateField(page, 'sieciowa stała'),
    '\tB21\tB22\nSkładnik stały stawki sieciowej [zł/MW/m-c]\t20 000,00\t21 000,00',
  );
  await expect(page.getByText('Wczytane stawki: 2 (B21, B22)')).toBeVisible();
  await expect(rateField(page, 'sieciowa stała')).toHaveAccessibleDescription(/zmieniona było 18.430,00/);
  await button(page, '2 do sprawdzenia').click();
  await page.getByRole('button', { name: /^Wpisz 5.000,00/ }).click();
  await button(page, '1 do sprawdzenia').click();
  await page.getByRole('button', { name: /^Wpisz 20.000,00/ }).click();

  await button(page, 'Daty i warunki: Opłata jakościowa').click();
  await page.getByLabel('Stawka zmienia się od dnia').fill('2026-07-01');
  await button(page, 'Dodaj zmianę stawki').click();
  await page.keyboard.type('40');
  await button(page, 'Usuń grupę B21').click();
  await button(page, 'Cofnij').click();
  await expect(rateField(page, 'od 01.07.2026')).toHaveValue('40,00');

  await rateField(page, 'Moc umowna od').fill('dużo');
  await button(page, 'Zapisz').click();
  await expect(page.getByRole('alert')).toContainText('Taryfy nie zapisano');
  await rateField(page, 'Moc umowna od').fill('200');
  await rateField(page, 'okres 1-miesięczny').fill('15 000');
  await button(page, 'Zapisz').click();
  await expect(page.getByText('Te stawki warto sprawdzić')).toBeVisible();
  await expect(page.getByRole('region', { name: /^Grupa B21/ })).toContainText('powyżej 200 kW');
});

test('a new group’s zones are painted by pointer and by keyboard', async ({ page }) => {
  // Axe takes long over the grid's three hundred cells.
  test.slow();
  await openTariffs(page);
  await button(page, 'Kopiuj: Błonie Pass 2025').click();
  await page.getByText('Dodaj grupę').click();
  await page.getByRole('textbox', { name: 'Symbol nowej grupy' }).fill('B22n');
  await button(page, 'Dodaj').click();
  await choice(page, 'Podział doby').selectOption('day,night');
  await expect(button(page, '1 błąd')).toBeVisible();
  const cell = (name: string) => page.getByRole('gridcell', { name: new RegExp(`^${name}:`) });
  await cell('cały rok, 6–7').dragTo(cell('cały rok, 21–22'));
  await cell('grudzień, 13–14').focus();
  await page.keyboard.press('b');
  await page.keyboard.press('Shift+ArrowRight');
  await expectAccessible(page);
  await button(page, 'Zapisz').click();

  await page.getByRole('radio', { name: 'B22n' }).check();
  await page.getByText('Pokaż jako tabelę').click();
  await expect(page.getByRole('row', { name: /sty–lis/ }).getByRole('cell')).toHaveText(['6–22', '22–6']);
  await expect(page.getByRole('row', { name: /, gru/ }).getByRole('cell')).toHaveText(['6–13, 15–22', '13–15, 22–6']);
});

test('a tariff survives export and import, and a file overwrites nothing', async ({ page }) => {
  await openTariffs(page);
  const exported = readFileSync(await downloaded(page, button(page, 'Eksportuj: ESV8 2025')), 'utf8');
  await openFiles(page, { name: 'taryfa.json', content: exported });
  await expect(page.getByRole('heading', { name: 'ESV8', exact: true })).toBeVisible();
  expect(JSON.parse(readFileSync(await downloaded(page, button(page, 'Eksportuj')), 'utf8'))).toEqual(ESV8);

  const broken = structuredClone(ESV8);
  broken.groups[1].rates[0].unit = 'zł/kg';
  await openFiles(
    page,
    { name: 'zla.json', content: broken },
    { name: 'duza.json', content: exported + ' '.repeat(2_000_000) },
    { name: 'inna.json', content: { ...ESV8, about: { ...ESV8.about, operator: '<i>Inna</i>' } } },
  );
  await expect(page.getByRole('alert')).toHaveText([/groups\[1\]\.rates\[0\]\.unit/, /2 MB/]);
  await button(page, 'Usuń').click();
  await expect(ownTariffs(page)).toHaveText([/ESV8/]);
  await button(page, 'Cofnij').click();
  await page.reload();
  await expect(ownTariffs(page)).toHaveText([/ESV8/, /<i>Inna<\/i>/]);
});

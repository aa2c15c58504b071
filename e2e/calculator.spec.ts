import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import {
  chooseOperator,
  expect,
  expectAccessible,
  openCalculator,
  openFiles,
  openScenario,
  paste,
  summary,
  test,
} from './support/page';
import { STATION, STATION_MONTHS } from './support/scenarios';

const ranking = (page: Page) => page.getByRole('table', { name: 'Porównanie grup' });
const bill = (page: Page) => page.getByRole('table', { name: 'Rachunek pozycja po pozycji' });
const field = (page: Page, name: string | RegExp) => page.getByRole('textbox', { name });
const choice = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true });
const unfold = (page: Page, name: string) => page.locator('summary', { hasText: name }).first().click();

test.beforeEach(({ page }) => openCalculator(page));

test('a salesperson pastes a station’s year and compares B21 with B21em @phone', async ({ page }) => {
  await chooseOperator(page, 'blonie', 'Błonie Pass');
  await page.getByRole('radio', { name: 'Faktury' }).check();
  const sheet = [['Od', 'Do', 'kWh', 'Mocowa', 'kW'], ...STATION_MONTHS].map((row) => row.join('\t')).join('\r\n');
  await paste(field(page, /^Od, faktura 1$/), sheet);

  await expect(summary(page)).toContainText('B21em oszczędza 21 060,74 zł rocznie');
  await expect(summary(page)).toContainText('dziś mogą obowiązywać nowsze');
  await expect(summary(page)).not.toContainText('szacunek');
  const chart = page.getByRole('img', { name: /Od 21.215,73.zł w B21em do 42.276,47.zł w B21/ });
  await expect(chart.locator('svg')).toContainText('42 276,47 zł');
  await expect(chart.locator('svg')).toContainText('21 215,73 zł');
  await expect(page.getByRole('img', { name: /B21em wychodzi taniej do wykorzystania/ })).toContainText('próg 0,100');
  await expect(page.getByRole('status').filter({ hasText: 'Razem 42 276,47 zł netto' })).toBeAttached();
  await expectAccessible(page);
});

test('a customer types one invoice and gets its amounts, each with its formula @phone', async ({ page }) => {
  await chooseOperator(page, 'gdansk', 'Energa');
  await choice(page, 'Rodzaj obiektu').selectOption('household');
  await expect(field(page, /Moc umowna/)).toBeHidden();
  await choice(page, 'Okres rozliczeniowy').selectOption('2');
  await page.getByRole('radio', { name: 'Faktury' }).check();
  await paste(field(page, /^Od, faktura 1$/), '04.02.2026\t05.04.2026\t2 159');
  await choice(page, 'Dodaj kolumnę…').selectOption('months');
  await field(page, /^Miesiące/).fill('2');
  await unfold(page, 'Umowa i licznik');
  await page.getByRole('checkbox', { name: 'Licznik zdalnego odczytu' }).check();
  await expect(summary(page)).toContainText('919,37 zł');

  await unfold(page, 'Cena energii u sprzedawcy');
  await field(page, /^Cena energii netto/).fill('0,6114');
  await field(page, /^Opłata handlowa/).fill('16.18 zł');
  await expect(bill(page).getByRole('row', { name: /^Brutto/ })).toContainText('2 794,24 zł');
  await bill(page)
    .getByRole('button', { name: /Opłata sieciowa zmienna/ })
    .click();
  await expect(bill(page)).toContainText('2 159 kWh × 0,3485 zł/kWh = 752,41 zł');
  await expect(bill(page)).toContainText(/Podstawa\s*pkt \d\.\d\.\d+ taryfy/);
  await expectAccessible(page);
});

test('a business that does not know its group finds it, and may compare as a station', async ({ page }) => {
  await chooseOperator(page, 'Enea');
  await choice(page, 'Rodzaj obiektu').selectOption('business');
  await unfold(page, 'Nie znam swojej grupy');
  await page.getByRole('radio', { name: 'Niskie' }).check();
  await field(page, /Potrzebna moc/).fill('25 kW');
  const open = page.getByRole('group', { name: 'Grupy dostępne dla takiego obiektu' });
  await expect(open.getByRole('radio', { name: /^C21 / })).toBeHidden();
  await open.getByRole('radio', { name: /^C12b / }).check();

  await expect(summary(page)).toContainText('Dystrybucja w grupie C12b');
  await expect(ranking(page).getByRole('row', { name: /^C12b Twoja/ })).toContainText('dzień i noc');
  await page.getByRole('button', { name: /Pokaż wszystkie/ }).click();
  await expect(ranking(page).getByRole('rowheader')).toHaveCount(6);
  await unfold(page, 'Grupy niedostępne');
  await expect(page.getByText(/C21, .*Tylko dla mocy umownej powyżej 40/)).toBeVisible();
  await page.getByRole('button', { name: 'Porównaj jako stację ładowania' }).click();
  await expect(ranking(page)).toContainText('C11em');
});

test('a household compares groups, first on distribution alone and then with its seller’s prices', async ({ page }) => {
  await chooseOperator(page, 'Stoen');
  await field(page, /Energia w roku/).fill('3000');
  await expect(summary(page)).toContainText('Stawki tej taryfy pochodzą z opracowań');
  await expect(ranking(page).getByRole('rowheader')).toHaveText([/^G12w /, /^G12 /, /^G11 /]);
  await expect(page.getByText('Ranking obejmuje samą dystrybucję')).toBeVisible();

  await page.getByRole('button', { name: 'Podaj ceny energii' }).click();
  await expect(field(page, /^Cena energii netto/)).toBeFocused();
  await page.keyboard.type('0,50');
  await unfold(page, 'Ceny w innych grupach');
  await field(page, /^Cena w grupie G12 /).fill('0,70');
  await field(page, /^Cena w grupie G12w /).fill('0,60');
  await expect(ranking(page).getByRole('rowheader')).toHaveText([/^G11 /, /^G12w /, /^G12 /]);
  await expect(summary(page)).toContainText('Twoja grupa G11 jest najtańsza');
});

test('an estimate says so, follows its load shape, and ends when the figure is given', async ({ page }) => {
  const total = summary(page).getByRole('strong').first();
  const before = await total.innerText();
  await summary(page).getByRole('button', { name: 'Zmień profil' }).click();
  await choice(page, 'Profil').selectOption('round-the-clock');
  await expect(total).not.toHaveText(before);
  await summary(page).getByRole('button', { name: 'Podaj dane z faktury' }).click();
  await page.keyboard.type('30000');
  await expect(summary(page)).not.toContainText('szacun');
  // Twelve bills, each rounded by itself, come to a grosz less than 30 000 × 0.2194.
  await expect(bill(page).getByRole('row', { name: /Opłata mocowa/ })).toContainText(/30.000.kWh.*6.581,99.zł/);
});

test('a bad value is marked at its field, and the last good result stays as stale', async ({ page }) => {
  const power = field(page, /^Moc umowna/);
  const total = await summary(page).getByRole('strong').first().innerText();
  await power.fill('dużo');
  await expect(power).toHaveAttribute('aria-invalid', 'true');
  await expect(power).toHaveAccessibleDescription(/„dużo” nie jest liczbą/);
  await expect(summary(page)).toContainText(total);
  await expect(summary(page)).toContainText('nieaktualny');
  await expectAccessible(page);

  await power.fill('1.700');
  await expect(power).toHaveAccessibleDescription(/może znaczyć 1700 albo 1,7/);
  await page.getByRole('button', { name: '1700', exact: true }).click();
  await expect(power).toHaveValue('1700');
  await expect(summary(page)).not.toContainText('nieaktualny');
});

test('a scenario is opened by dropping it, saved whole, and a bad file changes nothing', async ({ page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'stacja.json'));
    return transfer;
  }, JSON.stringify(STATION));
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expect(summary(page)).toContainText('21 215,73 zł');

  await openFiles(page, { name: 'bad.json', content: { ...STATION, site: { contractedKW: '-5' } } });
  await expect(page.getByRole('alert')).toContainText('site.contractedKW');
  await expect(summary(page)).toContainText('21 215,73 zł');

  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Zapisz', exact: true }).click();
  expect(JSON.parse(await readFile(await (await downloading).path(), 'utf8'))).toEqual(STATION);
});

test('a storage site pays only for what it loses', async ({ page }) => {
  await choice(page, 'Rodzaj obiektu').selectOption('storage');
  await page.getByRole('radio', { name: 'Miesiąc' }).check();
  await field(page, /Energia w miesiącu/).fill('100 MWh');
  await field(page, /Energia oddana/).fill('85 000');
  // 170 kW × K 0.15 × 18.43 zł/kW, and 15 MWh × 64.46 zł/MWh.
  await expect(bill(page).getByRole('row', { name: /sieciowa stała/ })).toContainText('469,97 zł');
  await expect(bill(page).getByRole('row', { name: /^Netto 1/ })).toContainText('1 436,87 zł');
});

test('a panel that fails loses no input', async ({ page }) => {
  await page.route('**/assets/InvoiceTable-*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'export default () => null.crash' }),
  );
  await field(page, /^Moc umowna/).fill('222');
  await page.getByRole('radio', { name: 'Faktury' }).check();
  await expect(page.getByRole('alert')).toContainText('To, co wpisano, jest bezpieczne');
  await page.getByRole('radio', { name: 'Rok' }).check();
  await expect(field(page, /^Moc umowna/)).toHaveValue('222');
  await expect(summary(page)).toContainText('B21em oszczędza');
});

test('in 2027 the page still answers, and says which year’s rates it used', async ({ page }) => {
  await page.clock.setSystemTime('2027-02-10T12:00:00+01:00');
  await page.reload();
  await expect(summary(page)).toContainText('Liczymy po jej stawkach z 2026 r.');
  await choice(page, 'Okres').selectOption('2027-01-01');
  await expect(summary(page)).toContainText('01.01.2027 – 31.12.2027');
  await expect(summary(page)).toContainText('na 2027 r. Użyliśmy stawek z 2026 r.');
});

test('the form works by keyboard alone, and in English', async ({ page }) => {
  await openScenario(page, { ...STATION, site: { contractedKW: '170.125' } });
  await page.getByRole('button', { name: 'English' }).press('Enter');
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  await expect(field(page, /^Contracted power/)).toHaveValue('170.125');
  await page.getByRole('combobox', { name: 'Network operator' }).focus();
  await page.keyboard.type('legionowo');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('combobox', { name: 'Network operator' })).toHaveValue('PEC Legionowo');
  await expect(summary(page)).toContainText(/Your group B21em is the cheapest: it saves \d+,\d{3}\.\d\d.zł a year/);
  for (const section of await page.locator('form > div > details > summary').all()) await section.press('Enter');
  await expectAccessible(page);
});

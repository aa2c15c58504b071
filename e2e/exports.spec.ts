import type { Page } from '@playwright/test';
import { readXlsx } from '../src/exports/testing/read-xlsx';
import { downloadBy } from './support/download';
import { expect, expectAccessible, openCalculator, openScenario, test } from './support/page';

function months(count: number) {
  const day = (month: number, date: number) => new Date(Date.UTC(2025, month, date)).toISOString().slice(0, 10);
  return Array.from({ length: count }, (_, index) => ({
    from: day(2 + index, 1),
    to: day(3 + index, 0),
    kWh: '9000',
    capacityHoursKWh: '5200',
  }));
}

const station = {
  version: 1,
  name: '=Stacja+1',
  tariff: 'blonie-pass-2025',
  group: 'B21em',
  site: { contractedKW: '250', annualKWh: '108000' },
  readings: months(1),
};

const bill = (page: Page) => page.getByRole('region', { name: 'Rachunek pozycja po pozycji' });

test('a bill is saved as XLSX with number cells, and as CSV for Polish Excel @phone', async ({ page }) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await openCalculator(page);
  await openScenario(page, station);
  await expect(bill(page)).toContainText('3 365,62');
  await expectAccessible(page);
  expect(scripts.join()).not.toContain('write-xlsx');

  const xlsx = await downloadBy(bill(page).getByRole('button', { name: 'Pobierz XLSX' }));
  expect(scripts.join()).toContain('write-xlsx');
  expect(xlsx.name).toBe('Rachunek-B21em-Stacja+1.xlsx');
  const [lines, , about] = readXlsx(xlsx.bytes).sheets;
  expect(lines).toContainEqual(['Razem netto', 3365.62]);
  expect(about).toContainEqual(['Nazwa', '=Stacja+1']);

  const csv = (await downloadBy(bill(page).getByRole('button', { name: 'Pobierz CSV' }))).bytes.toString();
  expect(csv).toMatch(/^\ufeffOd;Do;Opłata;/);
  expect(csv).toContain(';Razem netto;;;;;3365,62;');
  expect(csv).toContain("Nazwa;'=Stacja+1;");
});

test('a comparison is saved in the language of the page', async ({ page }) => {
  await openCalculator(page);
  await openScenario(page, station);
  await page.getByRole('button', { name: 'English' }).click();
  const comparison = page.getByRole('region', { name: 'Groups compared' });
  await expect(comparison).toContainText('5,726.22');
  const { sheetNames, sheets } = readXlsx((await downloadBy(comparison.getByRole('button', { name: 'XLSX' }))).bytes);
  expect(sheetNames).toEqual(['Groups compared', 'By charge', 'About']);
  expect(sheets[0]![2]!.slice(0, 5)).toEqual(['B21', 5726.22, 1317.03, 7043.25, -2360.6]);
});

test('the file has the group and the period that the bill shows, however long it is', async ({ page }) => {
  await openCalculator(page);
  await openScenario(page, { ...station, readings: months(84) });
  await expect(bill(page)).toContainText('84 rachunki');
  const save = async () => readXlsx((await downloadBy(bill(page).getByRole('button', { name: 'XLSX' }))).bytes);
  // From this size the library's own zipper would start a worker that the security policy forbids.
  expect((await save()).xml.length).toBeGreaterThan(200_000);

  await page.getByLabel('Grupa na rachunku').selectOption('B21');
  await page.getByLabel('Okres na rachunku').selectOption('2025-03-01');
  expect((await save()).sheets[0]).toContainEqual(['Razem netto', 5726.22]);
});

test('a writer that cannot be loaded is reported', async ({ page }) => {
  await page.route('**/write-csv-*', (route) => route.abort());
  await openCalculator(page);
  await bill(page).getByRole('button', { name: 'CSV' }).click();
  await expect(page.getByRole('alert')).toContainText('Nie udało się przygotować pliku');
});

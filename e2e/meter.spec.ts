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
  type TestFile,
} from './support/page';
import { database, powerField } from './support/storage';

const SHOP = { version: 1, tariff: 'pge-2026', group: 'C22b', site: { contractedKW: '50' } };

/** Hourly rows of June to September 2026, on which the clocks do not change. `undefined` leaves a row out. */
function rows(from: string, days: number, kWhAt: (day: number, hour: number) => unknown = () => 10): string[] {
  return Array.from({ length: days * 24 }, (_, index) => {
    const stamp = new Date(Date.parse(from) + index * 3_600_000).toISOString().slice(0, 16).replace('T', ' ');
    const kWh = kWhAt(Math.floor(index / 24), index % 24);
    return kWh === undefined ? [] : `${stamp};${kWh}`;
  }).flat();
}

function csv(name: string, lines: string[], header = 'Data;Pobór [kWh]'): TestFile & { content: string } {
  return { name, content: [header, ...lines].join('\n') };
}

const JUNE = csv('czerwiec.csv', rows('2026-06-01', 30));
const JULY = csv('lipiec.csv', rows('2026-07-01', 31));

async function openShop(page: Page, ...files: TestFile[]): Promise<void> {
  await openCalculator(page);
  await openScenario(page, SHOP);
  if (files.length > 0) await openFiles(page, ...files);
}

async function expectEnergy(page: Page, kWh: string): Promise<void> {
  await expect(summary(page).getByText(`${kWh} kWh`, { exact: true })).toBeVisible();
}

async function showTab(page: Page, name: 'Wynik' | 'Licznik'): Promise<void> {
  await page.getByRole('navigation', { name: 'Widoki wyniku' }).getByRole('link', { name }).click();
}

const dataCard = (page: Page): Locator => page.getByRole('region', { name: 'Dane z licznika' });
const preview = (page: Page): Locator => page.getByRole('region', { name: 'Podgląd odczytu' });

async function addFile(page: Page, { name, content }: ReturnType<typeof csv>): Promise<void> {
  await page.getByLabel('Dodaj plik').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });
}

test('dropped files give a bill for each month, with no click @phone', async ({ page }) => {
  await openShop(page);
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const { name, content } of files) transfer.items.add(new File([content], name));
      return transfer;
    },
    [JULY, JUNE],
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });

  await expect(page.getByText('Wczytano 2 pliki: 01.06.2026 – 31.07.2026, co godzinę, 14 640 kWh.')).toBeVisible();
  await expectEnergy(page, '14 640');
  await expect(page.getByRole('option', { name: /^(czerwiec|lipiec) 2026$/ })).toHaveCount(2);
  await expect(page.getByRole('group', { name: 'Wczytane dane' })).toContainText('lipiec.csv, czerwiec.csv');

  await openFiles(page, JUNE);
  await expectEnergy(page, '7 200');
  await page.getByRole('button', { name: 'Cofnij' }).click();
  await expectEnergy(page, '14 640');
});

test('an ambiguous file changes nothing until its question is answered, in any view @phone', async ({ page }) => {
  await openCalculator(page);
  const before = await summary(page).innerText();
  const totals = (from: string, days: number) =>
    rows(from, days, (day, hour) => 5000 + 240 * day + 10 * hour + (hour % 4) ** 2);
  await openFiles(page, csv('a.csv', totals('2026-06-01', 2)), csv('b.csv', totals('2026-07-01', 2)));

  const question = page.getByRole('group', { name: /narastające stany licznika/ });
  await expect(question).toBeFocused();
  await expect(question).toBeInViewport();
  await expect(question).toContainText('wszystkich 2 plików');
  await expect(summary(page)).toContainText(before.match(/[\d\s]+,\d\d\szł/)![0].trim());
  await page.goto('./#/meter');
  await expect(preview(page)).toContainText('czeka na odpowiedź');
  await expectAccessible(page);

  await question.getByRole('button', { name: 'stany licznika' }).click();
  await expect(dataCard(page)).toContainText('958 kWh');
  await expect(question).toBeHidden();
});

test('a guess is corrected in the preview, and a file that was refused is mapped by hand', async ({ page }) => {
  await openShop(
    page,
    csv(
      'bez-jednostki.csv',
      rows('2026-06-01', 30, () => 8000),
      'Data;Pobór',
    ),
  );
  await expect(page.getByText('Plik nie podaje jednostki.')).toBeVisible();
  await page.getByRole('button', { name: 'Sprawdź odczyt' }).click();
  await expect(preview(page).getByRole('cell', { name: '2026-06-01 02:00' })).toBeVisible();
  await preview(page).getByLabel('Jednostka').selectOption('Wh');
  await expect(dataCard(page)).toContainText('5 760 kWh');
  await expectAccessible(page);

  const coded = rows('2026-06-01', 2, (_, hour) => `${hour}x;3`);
  await openFiles(page, csv('obcy.csv', coded, 'Data;Pobór [kWh];Q'));
  await page.getByRole('alert').getByRole('button', { name: 'Zobacz plik i popraw odczyt' }).click();
  await expect(preview(page)).toContainText('wynik się nie zmienił');
  await preview(page).getByLabel('Kolumna 3').selectOption('Energia pobrana');
  await expect(dataCard(page)).toContainText('144 kWh');
  await expect(preview(page).getByLabel('Kolumna 2')).toHaveValue('ignore');
});

test('gaps are shown, and filled only on request', async ({ page }) => {
  await openShop(
    page,
    csv(
      'luki.csv',
      rows('2026-06-01', 30, (day) => (day === 9 ? undefined : 10)),
    ),
  );
  await expectEnergy(page, '6 960');
  await summary(page).getByRole('button', { name: 'Zobacz dane z licznika' }).click();
  await dataCard(page).getByText('Kiedy są luki (1)').click();
  await expect(dataCard(page)).toContainText('10.06.2026 00:00 – 11.06.2026 00:00');

  await page.getByRole('button', { name: 'Uzupełnij z podobnych dni' }).click();
  await expect(dataCard(page)).toContainText('uzupełniono: 24');
  await showTab(page, 'Wynik');
  await expectEnergy(page, '7 200');
  await expect(summary(page)).toContainText('Wynik jest szacunkowy');

  await showTab(page, 'Licznik');
  await page.getByRole('button', { name: 'Cofnij uzupełnienie' }).click();
  await expect(dataCard(page)).toContainText('6 960 kWh');
});

test('a file joins the saved data after a reload: duplicates count once, and the user settles conflicts', async ({
  page,
}) => {
  await openShop(page, JUNE);
  await expectEnergy(page, '7 200');
  await showTab(page, 'Licznik');
  await expect.poll(async () => Object.keys((await database(page)).meters!)).toHaveLength(1);
  await page.reload();
  await expect(preview(page)).toContainText('ale nie same pliki');

  await addFile(page, csv('koniec.csv', rows('2026-06-30', 2)));
  await expect(dataCard(page)).toContainText('7 440 kWh');
  await addFile(
    page,
    csv(
      'korekta.csv',
      rows('2026-06-02', 1, (_, hour) => (hour === 5 ? 110 : 10)),
    ),
  );
  const question = page.getByRole('group', { name: /różne wartości/ });
  await expect(question).toContainText('10 kWh (zapisane dane) i 110 kWh (korekta.csv, wiersz 7)');
  await question.getByRole('button', { name: 'Weź wartości wczytane później' }).click();
  await expect(dataCard(page)).toContainText('7 540 kWh');
});

test('pasted cells and a made-up year are ways in too', async ({ page }) => {
  await openShop(page);
  await showTab(page, 'Licznik');
  await expect(dataCard(page)).toBeVisible();
  await expectAccessible(page);
  await paste(dataCard(page).getByLabel('Albo wklej komórki z arkusza'), JUNE.content.replaceAll(';', '\t'));
  await expect(dataCard(page)).toContainText('7 200 kWh');

  await dataCard(page).getByRole('button', { name: 'Usuń dane' }).click();
  await page.getByRole('form').getByRole('button', { name: 'Wypróbuj na wygenerowanym roku' }).click();
  await expect(dataCard(page)).toContainText('dane zmyślone');
  await expect(dataCard(page)).toContainText('55 kW');
  await showTab(page, 'Wynik');
  await expect(summary(page)).toContainText('Nie pochodzą z żadnego licznika');
});

test('the charts state their findings and follow the form; daily data says what it lacks', async ({ page }) => {
  const load = (day: number, hour: number) => (day === 1 && hour === 12 ? 90 : 10);
  await openShop(page, csv('lato.csv', rows('2026-06-01', 61, load)));
  await expectEnergy(page, '14 720');
  await showTab(page, 'Licznik');
  const figure = (name: RegExp): Locator => page.getByRole('figure', { name });
  await figure(/^Najwięcej pobierasz w godzinach 12:00–13:00/)
    .getByText('Pokaż jako tabelę')
    .click();
  await expect(page.getByRole('row', { name: /^02\.06\.2026 10,0/ })).toContainText('90,0');
  await figure(/^Najwięcej pobierasz/)
    .getByText('Pokaż jako tabelę')
    .click();
  await expect(figure(/^Przekroczenia kosztują .* \(1\sgodzina\)/)).toBeVisible();
  await expect(page.getByRole('row', { name: '02.06.2026, 12:00–13:00 90,000 40,000' })).toBeVisible();
  await expect(figure(/^Dzień wolny: .* strefa dzienna/)).toBeVisible();
  await expect(figure(/z ulgą w opłacie mocowej: 43 z 44/)).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel('Okres: Mapa poboru').selectOption('lipiec 2026');
  await expect(figure(/z ulgą w opłacie mocowej: 23 z 23/)).toBeVisible();
  await page.getByRole('img', { name: /^Najwięcej pobierasz/ }).hover();
  await expect(page.getByText(/\.07\.2026, \d\d:00–\d\d:00: 10,0\skW/)).toBeVisible();
  await powerField(page).fill('60');
  await expect(figure(/^Najwyższa moc, 10\skW, mieści się w umownych 60\skW/)).toBeVisible();

  await openFiles(page, csv('doby.csv', ['2026-06-01;100', '2026-06-02;250', '2026-06-03;90']));
  await expect(figure(/^Największy pobór: 02\.06\.2026, 250\skWh/)).toBeVisible();
  await expect(page.getByText('Dane dobowe nie mówią, o której godzinie')).toBeVisible();
});

test('a PDF and an oversized file are refused with what to do instead', async ({ page }) => {
  await openShop(page, JUNE);
  await expectEnergy(page, '7 200');
  await openFiles(page, { name: 'faktura.pdf', content: '%PDF-1.7' }, JULY);
  await expect(page.getByRole('alert')).toContainText('Pobierz je z portalu operatora jako CSV lub XLSX');
  await expectEnergy(page, '7 200');
  await page.getByRole('button', { name: 'Wczytaj pozostałe pliki' }).click();
  await expectEnergy(page, '7 440');

  let workers = 0;
  page.on('worker', () => workers++);
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    const part = new Blob([new Uint8Array(1_000_000)]);
    dataTransfer.items.add(new File(Array(251).fill(part), 'ogromny.csv'));
    window.dispatchEvent(new DragEvent('drop', { dataTransfer }));
  });
  await expect(page.getByRole('alert')).toContainText('250 MB');
  expect(workers).toBe(0);
});

test('a slow reading shows its progress, leaves the page working, and can be cancelled', async ({ page }) => {
  await openShop(page, JUNE);
  await expectEnergy(page, '7 200');
  // A worker that never answers stands for a file of any size.
  await page.route(/meter\.worker/, (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
  const started = page.waitForEvent('worker');
  await openFiles(page, JULY);
  const ended = (await started).waitForEvent('close');
  await expect(page.getByRole('progressbar', { name: 'Postęp wczytywania' })).toBeVisible();
  await page.getByRole('button', { name: 'Przerwij' }).click();
  await ended;
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect(page.getByRole('alert')).toBeHidden();
  await expectEnergy(page, '7 200');

  await page.unrouteAll();
  await openFiles(page, JULY);
  await expectEnergy(page, '7 440');
});

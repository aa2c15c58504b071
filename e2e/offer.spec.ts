import type { Page } from '@playwright/test';
import { expect, expectAccessible, openCalculator, openScenario, showView, test } from './support/page';
import { FACTORY, HOUSEHOLD, monthsOf, STATION } from './support/scenarios';

const sheet = (page: Page) => page.getByRole('region', { name: 'Podgląd oferty' });

/** Five years of changing national rates, with energy and every penalty: about as many rows as a sheet ever has. */
const CROWDED = {
  ...FACTORY,
  name: 'Zakład '.repeat(14),
  readings: [2022, 2023, 2024, 2025, 2026].flatMap((year) =>
    monthsOf(year, () => ({ kWh: 75_000, maxDemandKW: 480, inductiveKvarh: 46_000, capacitiveKvarh: 300 })),
  ),
  site: { contractedKW: 450 },
  prices: { energyPerKWh: '0.5', sellerFeePerMonth: '50' },
};

test('an offer names its parties, follows the chosen group, and alone is printed @phone', async ({ page }) => {
  await openCalculator(page);
  await showView(page, 'Oferta');
  await page.getByLabel('Klient').fill('<b>Żuraw</b> sp. z o.o.');
  await page.getByLabel('Autor').fill('Anna Nowak');
  await expect(sheet(page)).toContainText(/21\.12\.2026.*<b>Żuraw<\/b>.*Anna Nowak.*B21em oszczędza 25\s103,70/);
  await expect(sheet(page)).toContainText(/wiąże do końca umowy.*Wynik jest szacunkowy.*Decyzja Prezesa URE/);
  await expect(sheet(page).getByRole('row', { name: /^Netto/ })).toContainText(/49\s728,45.*24\s624,75.*−25\s103,70/);
  await expectAccessible(page);

  await page.getByLabel('Proponowana grupa').selectOption('B22');
  await expect(sheet(page)).toContainText('B21 wychodzi o 1 690,31 zł rocznie taniej niż B22');
  await expect(sheet(page)).not.toContainText('Złóż wniosek');
  await page.reload();
  await expect(sheet(page)).toContainText(/Anna Nowak.*niż B22/);

  await page.evaluate(() => (window.print = () => void dispatchEvent(new Event('beforeprint'))));
  await page.getByRole('button', { name: 'Drukuj lub zapisz PDF' }).click();
  await expect(page).toHaveTitle('Oferta <b>Żuraw</b> sp. z o.o. 2026-12-21');

  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(sheet(page)).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.getByRole('heading', { level: 2 })).toHaveText('Porównanie kosztów dystrybucji energii');
});

test('a stale result cannot be printed', async ({ page }) => {
  await openCalculator(page);
  await showView(page, 'Oferta');
  await page.getByRole('textbox', { name: /^Moc umowna/ }).fill('dużo');
  await expect(page.getByRole('button', { name: 'Drukuj lub zapisz PDF' })).toBeDisabled();
});

for (const [name, scenario, mostPages] of [
  ['a charging station', { ...STATION, group: 'B21', site: { ...STATION.site, use: 'charging' } }, 1],
  ['a household', HOUSEHOLD, 1],
  ['a three-zone factory', FACTORY, 2],
  ['five crowded years', CROWDED, 2],
] as const) {
  test(`the PDF for ${name} has its chart and at most ${mostPages} A4`, async ({ page }, { outputDir }) => {
    await openCalculator(page);
    await openScenario(page, scenario);
    await showView(page, 'Oferta');
    await page.getByLabel('Klient').fill('Przedsiębiorstwo Usług Różnych '.repeat(mostPages * 2));
    await page.getByLabel('Autor').fill('Anna Nowak, tel. 600 100 200');
    await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
    const bar = await sheet(page).getByRole('figure').locator('rect').first().boundingBox();
    expect(bar!.width * bar!.height).toBeGreaterThan(100);

    const pdf = (await page.pdf({ preferCSSPageSize: true, path: `${outputDir}/offer.pdf` })).toString('latin1');
    const sizes = [...pdf.matchAll(/\/MediaBox \[0 0 (\S+) (\S+)\]/g)].map((box) =>
      box.slice(1).map(Number).map(Math.round),
    );
    expect(sizes[0]).toEqual([595, 842]);
    expect(sizes.length).toBeLessThanOrEqual(mostPages);
  });
}

import type { Page } from '@playwright/test';
import { downloadBy } from './support/download';
import { test } from './support/host';
import { openMeterDay } from './support/meter-day';
import { chooseOperator, expect, openCalculator, summary } from './support/page';

const power = (page: Page) => page.getByRole('textbox', { name: 'Moc umowna' });
const offer = (page: Page) => page.getByRole('button', { name: 'Zapisz pracę i zaktualizuj' });
const exportButton = (page: Page) => page.getByRole('button', { name: 'Pobierz XLSX' }).first();
const cacheNames = (page: Page) => page.evaluate(() => caches.keys());
const returnToTab = (page: Page) => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

async function openAndKeep(page: Page) {
  await openCalculator(page);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** Follows each link of the main navigation and each tab of the result. */
async function visitEveryView(page: Page) {
  const addresses = await page.locator('nav a').evaluateAll((links) => links.map((link) => link.getAttribute('href')));
  for (const address of [...addresses, '#/']) {
    await page.goto(`./${address}`);
    await expect(page.getByRole('main').getByRole('heading').last()).toBeVisible();
    await expect(page.getByText('Wczytywanie…')).toHaveCount(0);
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
}

test('the page works under a sub-path, with its charts and its exports', async ({ page, host }) => {
  await openCalculator(page);
  await expect(page.locator('.recharts-surface').first()).toBeVisible();
  await downloadBy(exportButton(page));
  await visitEveryView(page);
  expect(host.missing).toEqual([]);
  expect(await (await page.request.get('tariff.schema.json')).json()).toHaveProperty('properties.groups');
  expect(await (await page.request.get('licenses.txt')).text()).toContain('decimal.js');
});

test('the security policy stops an inline script', async ({ context }) => {
  const page = await context.newPage();
  await openCalculator(page);
  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  expect(policy).toContain("default-src 'self';");
  expect(policy).not.toContain('unsafe');
  await expect(page.addScriptTag({ content: 'document.title = "ran"' })).rejects.toThrow(/Content Security Policy/);
});

test('it has what a browser needs to install it', async ({ page, context, host }) => {
  await openCalculator(page);
  const { errors, url, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const manifest = JSON.parse(data!);
  expect(manifest).toMatchObject({ name: 'Kalkulator taryf', display: 'standalone' });
  expect(new URL(manifest.start_url, url).href).toBe(host.url);
  const icons: string[] = [];
  for (const { src, sizes, purpose = 'any' } of manifest.icons) {
    const png = await (await page.request.get(new URL(src, url).href)).body();
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
    icons.push(`${sizes} ${purpose}`);
  }
  expect(icons).toEqual(['192x192 any', '512x512 any', '512x512 maskable']);
});

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit it works offline: every view, another tariff, a meter file and an export', async ({
    page,
    host,
  }) => {
    await openAndKeep(page);
    await expect(offer(page)).toBeHidden();
    host.goDown();
    await page.goto('./?from=mail');
    await chooseOperator(page, 'PEC Legionowo');
    await expect(summary(page)).toContainText('2023');
    await openMeterDay(page, '2023-11-06');
    await downloadBy(exportButton(page));
    await visitEveryView(page);
  });

  test('a new release is offered, and taking it keeps the work', async ({ page, host }) => {
    await openAndKeep(page);
    host.deploy();
    await returnToTab(page);
    // The whole release is downloaded first.
    await offer(page).waitFor();
    await power(page).fill('173');
    await offer(page).click();
    await expect(page.locator('html')).toHaveAttribute('data-release', 'next');
    await expect(power(page)).toHaveValue('173');
  });

  test('a tab keeps its release after another has moved on, until no tab is open', async ({ page, context, host }) => {
    await openAndKeep(page);
    host.deploy();
    const other = await context.newPage();
    await openCalculator(other);
    await offer(other).click();
    await expect(other.locator('html')).toHaveAttribute('data-release', 'next');

    await downloadBy(exportButton(page));
    await visitEveryView(page);
    await expect(page.locator('html')).not.toHaveAttribute('data-release');
    await offer(page).click();
    await expect(page.locator('html')).toHaveAttribute('data-release', 'next');

    expect(await cacheNames(page)).toHaveLength(2);
    await other.close();
    await page.goto('about:blank');
    await openCalculator(page);
    await expect.poll(() => cacheNames(page)).toEqual([expect.stringContaining('next')]);
  });

  test('a release that is only half uploaded is not taken', async ({ page, host }) => {
    await openAndKeep(page);
    host.deploy(/write-xlsx/);
    const outcome = await page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      const found = new Promise((resolve) => registration.addEventListener('updatefound', resolve));
      await Promise.all([registration.update(), found]);
      const worker = registration.installing;
      if (worker) await new Promise((resolve) => worker.addEventListener('statechange', resolve));
      return registration.waiting ? 'taken' : 'refused';
    });
    expect(outcome).toBe('refused');
    await page.reload();
    await downloadBy(exportButton(page));
  });
});

test.describe('without a service worker', () => {
  async function openAndSettle(page: Page) {
    await page.goto('./', { waitUntil: 'networkidle' });
    await expect(page.locator('.recharts-surface').first()).toBeVisible();
  }

  test('a new release is offered', async ({ page, host }) => {
    await openAndSettle(page);
    host.deploy();
    await returnToTab(page);
    await offer(page).click();
    await expect(page.locator('html')).toHaveAttribute('data-release', 'next');
  });

  test('a tab whose code is gone moves to the new release with its work', async ({ page, host }) => {
    await openAndSettle(page);
    host.deploy();
    await power(page).fill('173');
    await exportButton(page).click();
    await expect(page.getByText('Kalkulator zaktualizował się')).toBeVisible();
    await expect(power(page)).toHaveValue('173');
    await downloadBy(exportButton(page));
  });

  test('work that cannot be saved is not reloaded away', async ({ page, host }) => {
    await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
    await openAndSettle(page);
    host.deploy();
    await power(page).fill('173');
    await exportButton(page).click();
    await expect(offer(page)).toBeVisible();
    await expect(power(page)).toHaveValue('173');
  });
});

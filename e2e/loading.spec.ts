import { gzipSync } from 'node:zlib';
// Not the shared `test`: its fixed date would shift the clock by which requests are timed here.
import { expect, test, type Page } from '@playwright/test';
import { BUDGET_BYTES } from '../scripts/script-budget-plugin';
import { openMeterDay } from './support/meter-day';
import { chooseOperator, openCalculator, summary } from './support/page';

interface Loading {
  /** All that had been asked for when the summary entered the page. */
  beforeResult: string[];
  shift: number;
}

declare const loading: Loading;

function recordLoading() {
  const loading: Loading = { beforeResult: [], shift: 0 };
  Object.assign(window, { loading });
  const observe = (type: string, note: (entry: PerformanceEntry) => void) =>
    new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type, buffered: true });
  let resultAt = Infinity;
  new MutationObserver(() => {
    if (document.querySelector('[aria-label=Podsumowanie]')) resultAt = Math.min(resultAt, performance.now());
  }).observe(document, { childList: true, subtree: true });
  observe('resource', ({ name, startTime }) => startTime < resultAt && loading.beforeResult.push(name));
  observe('layout-shift', (entry) => (loading.shift += (entry as PerformanceEntry & { value: number }).value));
  ServiceWorkerContainer.prototype.register = async (url) => {
    if (resultAt === Infinity) loading.beforeResult.push(String(url));
    throw new Error('This test has no service worker.');
  };
}

async function expectLightAndSteady(page: Page) {
  await expect(page.locator('.recharts-surface').first()).toBeVisible();
  await page.waitForLoadState('networkidle');
  const { beforeResult, shift } = await page.evaluate(() => loading);
  const scripts = beforeResult.filter((url) => url.endsWith('.js'));
  expect(scripts.join()).not.toContain('service-worker');
  let bytes = 0;
  for (const url of scripts) bytes += gzipSync(await (await page.request.get(url)).body()).length;
  console.log(`${bytes} bytes of gzipped script before the first result, layout shift ${shift.toFixed(4)}`);
  expect(bytes).toBeGreaterThan(BUDGET_BYTES / 2);
  expect(bytes, scripts.join('\n')).toBeLessThanOrEqual(BUDGET_BYTES);
  expect(shift).toBeLessThan(0.01);
}

test.beforeEach(async ({ page, context }) => {
  await page.addInitScript(recordLoading);
  // On a slow line each stage of loading is drawn, and so has its chance to jump.
  const line = { offline: false, latency: 150, downloadThroughput: 500_000, uploadThroughput: 100_000 };
  const session = await context.newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', line);
});

test('a first visit loads little before its result, and nothing jumps @phone', async ({ page }) => {
  await openCalculator(page);
  await expectLightAndSteady(page);
});

test('nor does a return to saved meter data under a large tariff @phone', async ({ page }) => {
  await openCalculator(page);
  await chooseOperator(page, 'Energa');
  await openMeterDay(page, '2026-06-01');
  await page.reload();
  await expect(summary(page)).toBeVisible();
  await expect(page.getByRole('combobox', { name: 'Operator sieci' })).toHaveValue(/Energa/);
  await expect(summary(page)).toContainText('240 kWh');
  await expectLightAndSteady(page);
});

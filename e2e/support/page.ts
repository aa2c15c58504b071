import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';

/** The tests' "today", on which the 2026 tariffs are in force. */
export const TODAY = '2026-12-21T12:00:00+01:00';

/** Every test runs on a fixed date, and fails on an uncaught error, a breach of the security policy or a request to another host. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
    // An `eval` that a library tries and catches leaves no other trace.
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
        console.error(`Content Security Policy: ${violatedDirective} blocked ${blockedURI}`),
      ),
    );
    page.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith('http') && hostname !== 'localhost') faults.push(`request to ${request.url()}`);
    });
    await page.clock.setSystemTime(TODAY);
    await use(page);
    expect(faults).toEqual([]);
  },
});

export { expect };

export function summary(page: Page): Locator {
  return page.getByRole('region', { name: /^(Podsumowanie|Summary)$/ });
}

export async function openCalculator(page: Page): Promise<void> {
  await page.goto('./');
  await expect(summary(page)).toBeVisible();
}

/** One of the tabs beside the form. */
export async function showView(page: Page, name: string): Promise<void> {
  await page.getByRole('navigation', { name: 'Widoki wyniku' }).getByRole('link', { name }).click();
}

export interface TestFile {
  name: string;
  content: string | Uint8Array | object;
}

export async function openFiles(page: Page, ...files: TestFile[]): Promise<void> {
  const payloads = files.map(({ name, content }) => ({
    name,
    mimeType: 'application/octet-stream',
    buffer:
      content instanceof Uint8Array
        ? Buffer.from(content)
        : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content)),
  }));
  await page.locator('input[type=file]').first().setInputFiles(payloads);
}

export async function openScenario(page: Page, scenario: object): Promise<void> {
  await openFiles(page, { name: 'scenario.json', content: scenario });
  await expect(page.getByText('Otwarto „scenario.json”')).toBeVisible();
}

export async function chooseOperator(page: Page, query: string, name = query): Promise<void> {
  const field = page.getByRole('combobox', { name: 'Operator sieci' });
  await field.fill(query);
  await page.getByRole('listbox').getByRole('option', { name }).first().click();
  await expect(field).toHaveValue(new RegExp(name));
}

export async function paste(target: Locator, text: string): Promise<void> {
  await target.evaluate((element, copied) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', copied);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

/** The view as it stands has no axe violation, light or dark, and does not scroll sideways at 360 px. */
export async function expectAccessible(page: Page): Promise<void> {
  const viewport = page.viewportSize()!;
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(colorScheme === 'dark' ? { width: 360, height: 740 } : viewport);
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth))
      .toBeLessThanOrEqual(0);
    const { violations } = await new AxeBuilder({ page })
      .options({ rules: { 'target-size': { enabled: true } } })
      .analyze();
    expect(
      violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 160)).join(' | ')}`),
    ).toEqual([]);
  }
}

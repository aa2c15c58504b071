import type { Locator, Page } from '@playwright/test';

/** The list of tariffs, or one of the views that it leads to. */
export async function openTariffs(page: Page, link?: string): Promise<void> {
  await page.getByRole('navigation').getByRole('link', { name: 'Taryfy' }).click();
  if (link) await page.getByRole('link', { name: link, exact: true }).click();
}

export function rateField(page: Page, name: string): Locator {
  return page.getByRole('textbox', { name });
}

export async function typeRates(page: Page, rates: Record<string, string>): Promise<void> {
  for (const [name, figure] of Object.entries(rates)) await rateField(page, name).pressSequentially(figure);
}

import type { Page } from '@playwright/test';
import { expect, openFiles, summary } from './page';

/** Opens a meter file of one day at 10 kWh an hour, and goes to its result. */
export async function openMeterDay(page: Page, date: string): Promise<void> {
  const hours = Array.from({ length: 24 }, (_, hour) => `${date} ${String(hour).padStart(2, '0')}:00;10`);
  await openFiles(page, { name: 'licznik.csv', content: ['Data;Pobór [kWh]', ...hours].join('\n') });
  await expect(page.getByRole('group', { name: 'Wczytane dane' })).toContainText('licznik.csv');
  await page.getByRole('link', { name: 'Wynik', exact: true }).click();
  await expect(summary(page)).toContainText('240 kWh');
}

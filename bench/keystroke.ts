/** From a key going down to the new total on the screen, in the built page, with the processor slowed. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Page } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from '../scripts/find-chromium';
import { writeLayout } from '../src/metering/testing/layout-writers';
import { ms, type Row } from './row';
import { factoryCurve, typedYear } from './sites';

const SLOWDOWN = 4;
const TARGET_MS = 100;
const KEYSTROKES = 20;
const TOTAL_AND_VERDICT = ['.summary-total', '.verdict'];
/** Quick typing, with a pause now and then in which the charts and the advice catch up. */
const GAPS_MS = [150, 150, 150, 150, 3000];

interface Case {
  work: string;
  files: { name: string; content: string | Uint8Array }[];
}

function scenarioFile(fields: object): Case['files'][number] {
  const scenario = {
    version: 1,
    tariff: 'enea-2026',
    group: 'C11',
    site: { contractedKW: 30, use: 'charging' },
    ...fields,
  };
  return { name: 'site.json', content: JSON.stringify(scenario) };
}

/** An urgent task posted from the next frame runs as soon as that frame is painted. */
function recordDelays(selectors: string[]): void {
  let pressedAt = 0;
  window.addEventListener(
    'keydown',
    ({ key, timeStamp }) => (pressedAt = /^\d$/.test(key) ? timeStamp : pressedAt),
    true,
  );
  const delays = selectors.map((selector) => {
    const taken: number[] = [];
    new MutationObserver(() => {
      const start = pressedAt;
      requestAnimationFrame(
        () => void scheduler.postTask(() => taken.push(performance.now() - start), { priority: 'user-blocking' }),
      );
    }).observe(document.querySelector(selector) as Element, { subtree: true, characterData: true, childList: true });
    return taken;
  });
  Object.assign(window, { delays });
}

function percentile(values: readonly number[], share: number): number {
  return values.toSorted((one, other) => one - other)[Math.floor(share * values.length)] ?? NaN;
}

async function delaysOf(page: Page, { files }: Case): Promise<number[][]> {
  for (const { name, content } of files) {
    await page
      .locator('input[type=file]')
      .first()
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
    await page.locator('.message', { hasText: name }).waitFor();
  }
  await page.locator('.recharts-surface').first().waitFor();
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  await page.evaluate(recordDelays, TOTAL_AND_VERDICT);
  await page.locator('[name="site.contractedKW"]').press('End');
  for (let stroke = 0; stroke < KEYSTROKES; stroke++) {
    // Each digit takes the place of the last one, so every key gives another power of the same size.
    await page.keyboard.press('Shift+ArrowLeft');
    await page.keyboard.press(String(1 + (stroke % 9)));
    await page.waitForTimeout(GAPS_MS[stroke % GAPS_MS.length] ?? 0);
  }
  return page.evaluate(() => (window as unknown as { delays: number[][] }).delays);
}

export async function keystroke(): Promise<Row[]> {
  const meterFiles = writeLayout('plain, with offsets and no rows for gaps', factoryCurve(32, 15));
  const cases: Case[] = [
    { work: 'the opening example', files: [] },
    { work: 'twelve invoices', files: [scenarioFile({ readings: typedYear({ kWh: 5200, maxDemandKW: 24 }) })] },
    {
      work: 'a year of quarter-hours',
      files: [scenarioFile({}), ...meterFiles.map(({ content }) => ({ name: 'load.csv', content }))],
    },
  ];
  const server = spawn(process.execPath, ['dist-cli/taryfy.js', 'serve', '--port', '0']);
  const address = /http\S+/.exec(String(await once(server.stdout, 'data')))?.[0] ?? '';
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
  const rows: Row[] = [];
  try {
    for (const typed of cases) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
      await page.goto(address);
      const [totals = [], verdicts = []] = await delaysOf(page, typed);
      if (totals.length !== KEYSTROKES) throw new Error(`${totals.length} totals came of ${KEYSTROKES} keys.`);
      const median = percentile(totals, 0.5);
      rows.push({
        work: `A keystroke to its total, ${SLOWDOWN} times slowed: ${typed.work}`,
        measured: `${ms(median)}; nine in ten ${ms(percentile(totals, 0.9))}; verdict ${ms(percentile(verdicts, 0.5))}`,
        target: `under ${TARGET_MS} ms`,
        met: median < TARGET_MS,
      });
      await page.close();
    }
  } finally {
    await browser.close();
    server.kill();
  }
  return rows;
}

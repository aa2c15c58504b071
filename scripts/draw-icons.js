// Draws the app's PNG icons from public/icon.svg. Run `npm run icons` after changing it.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { runnerImport } from 'vite';

const { findChromium, QUIET_FLAGS } = (await runnerImport('./scripts/find-chromium.ts')).module;

const rounded = readFileSync('public/icon.svg', 'utf8');
// The system cuts these to a shape of its own, so they fill the square. The bolt lies within the safe circle.
const square = rounded.replace(/ rx="\d+"/, '');
const ICONS = [
  ['icon-192.png', 192, rounded],
  ['icon-512.png', 512, rounded],
  ['icon-maskable-512.png', 512, square],
  ['apple-touch-icon.png', 180, square],
];

const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
for (const [name, size, svg] of ICONS) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<body style="margin: 0; display: grid">${svg}</body>`);
  await page.screenshot({ path: `public/${name}`, omitBackground: true });
}
await browser.close();

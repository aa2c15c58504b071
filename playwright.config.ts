import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from './scripts/find-chromium.ts';

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: true,
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  // A stall of a small, shared machine is no fault of the page. A test that needed a retry is reported as flaky.
  retries: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  // The built command serves the built page on a free port, and its address becomes the tests' base.
  webServer: {
    command: 'node dist-cli/taryfy.js serve --port 0',
    wait: { stdout: /(?<playwright_test_base_url>http:\/\/localhost:\d+\/)/ },
  },
  use: {
    locale: 'pl-PL',
    timezoneId: 'Europe/Warsaw',
    serviceWorkers: 'block',
    launchOptions: { executablePath: findChromium(), args: QUIET_FLAGS },
  },
  projects: [
    { name: 'desk', use: { viewport: { width: 1440, height: 900 } } },
    { name: 'phone', grep: /@phone/, use: { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true } },
  ],
});

import { defineConfig } from 'vitest/config';
import { tariffIndex } from './scripts/tariff-index-plugin.ts';

export default defineConfig({
  plugins: [tariffIndex()],
  test: { include: ['{src,scripts}/**/*.test.ts'], testTimeout: 120_000, maxWorkers: '100%' },
});

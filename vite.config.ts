import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { offlineApp } from './scripts/offline-app-plugin.ts';
import { scriptBudget } from './scripts/script-budget-plugin.ts';
import { securityPolicy } from './scripts/security-policy-plugin.ts';
import { tariffIndex } from './scripts/tariff-index-plugin.ts';
import { tariffSchema } from './scripts/tariff-schema-plugin.ts';

const ZIP_IN_PLACE = fileURLToPath(new URL('./src/exports/zip-in-place.ts', import.meta.url));

export default defineConfig({
  // Relative addresses let the page work under any sub-path.
  base: './',
  plugins: [react(), tariffIndex(), tariffSchema(), securityPolicy(), scriptBudget(), offlineApp()],
  resolve: { alias: [{ find: '../zip/zipToArrayBuffer.js', replacement: ZIP_IN_PLACE }] },
  build: {
    // The content security policy allows no `data:` address.
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.txt' },
    // The script budget is the limit that counts.
    chunkSizeWarningLimit: 700,
    // The list of what each lazy view imports would weigh on the first result, and the service worker fetches it all anyway.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (_, files, { hostType }) => (hostType === 'html' ? files : []),
    },
    // One file for all that the first result needs compresses better than many small shared ones.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'first', tags: ['$initial'] }] } } },
  },
  worker: { format: 'es', plugins: () => [tariffIndex()] },
});

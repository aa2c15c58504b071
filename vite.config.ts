import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { tariffIndex } from './scripts/tariff-index-plugin.ts';
import { tariffSchema } from './scripts/tariff-schema-plugin.ts';

export default defineConfig({
  // Relative addresses let the page work under any sub-path.
  base: './',
  plugins: [react(), tariffIndex(), tariffSchema()],
  // One file for all that the first result needs compresses better than many small shared ones.
  build: { rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'first', tags: ['$initial'] }] } } } },
  worker: { format: 'es', plugins: () => [tariffIndex()] },
});

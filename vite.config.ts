import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { tariffIndex } from './scripts/tariff-index-plugin.ts';

export default defineConfig({
  // Relative addresses let the page work under any sub-path.
  base: './',
  plugins: [react(), tariffIndex()],
  worker: { format: 'es', plugins: () => [tariffIndex()] },
});

import { defineConfig } from 'vite';
import { tariffIndex } from '../scripts/tariff-index-plugin.ts';

/** The benchmark is bundled as the command is, so that it times the code that ships. */
export default defineConfig({
  plugins: [tariffIndex()],
  publicDir: false,
  ssr: { noExternal: ['decimal.js', 'zod', 'papaparse', 'fflate'] },
  build: { ssr: 'bench/main.ts', target: 'node20', outDir: '.cache/bench', reportCompressedSize: false },
});

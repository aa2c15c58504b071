import { defineConfig } from 'vite';
import { tariffIndex } from './scripts/tariff-index-plugin.ts';

/** The command, with its libraries inside, so that the installed package depends on nothing. */
export default defineConfig({
  plugins: [tariffIndex()],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist-cli',
    license: { fileName: 'licenses.txt' },
    reportCompressedSize: false,
    rolldownOptions: { input: { taryfy: 'src/cli/main.ts' } },
  },
});

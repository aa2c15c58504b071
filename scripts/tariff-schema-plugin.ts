import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const FILE = 'tariff.schema.json';

/** Publishes the JSON Schema of a tariff beside the page. */
export function tariffSchema(): Plugin {
  const read = (): Buffer => readFileSync(new URL(`../tariffs/${FILE}`, import.meta.url));
  return {
    name: 'tariff-schema',
    configureServer({ middlewares }) {
      middlewares.use(`/${FILE}`, (_, response) => response.setHeader('Content-Type', 'application/json').end(read()));
    },
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: FILE, source: read() });
    },
  };
}

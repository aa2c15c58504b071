import { fileURLToPath } from 'node:url';
import { runnerImport, type Plugin } from 'vite';
import type * as Checker from './check-bundled';

const FOLDER = fileURLToPath(new URL('../tariffs/', import.meta.url));
const CHECKER = fileURLToPath(new URL('./check-bundled.ts', import.meta.url));
const MODULE = 'virtual:tariff-index';

/** Checks every bundled tariff, and lists them without their rates, which load only when a tariff is chosen. */
export function tariffIndex(): Plugin {
  return {
    name: 'tariff-index',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const { module: checker } = await runnerImport<typeof Checker>(CHECKER);
      return `export default ${JSON.stringify(checker.checkBundled(FOLDER))};`;
    },
  };
}

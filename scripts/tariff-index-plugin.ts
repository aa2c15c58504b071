import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { readTariff } from '../src/tariff/read-tariff';
import type { About } from '../src/tariff/schema';

const FOLDER = fileURLToPath(new URL('../tariffs/', import.meta.url));
const MODULE = 'virtual:tariff-index';

function aboutOf(file: string): About {
  try {
    const { about } = readTariff(JSON.parse(readFileSync(FOLDER + file, 'utf8')));
    if (`${about.id}.json` !== file) throw new Error('about.id differs from the name of the file');
    return about;
  } catch (cause) {
    throw new Error(`tariffs/${file}: ${(cause as Error).message}`, { cause });
  }
}

/** Checks every bundled tariff, and lists them without their rates, which load only when a tariff is chosen. */
export function tariffIndex(): Plugin {
  return {
    name: 'tariff-index',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const files = readdirSync(FOLDER).filter((file) => /-.*\.json$/.test(file));
      return `export default ${JSON.stringify(files.sort().map(aboutOf))};`;
    },
  };
}

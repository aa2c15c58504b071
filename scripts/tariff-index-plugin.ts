import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runnerImport, type Plugin } from 'vite';
import type { About, Tariff } from '../src/tariff/schema';

type Reader = { readTariff(input: unknown): Tariff };

const FOLDER = fileURLToPath(new URL('../tariffs/', import.meta.url));
const READER = fileURLToPath(new URL('../src/tariff/read-tariff.ts', import.meta.url));
const MODULE = 'virtual:tariff-index';

function aboutOf(file: string, { readTariff }: Reader): About {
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
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const files = readdirSync(FOLDER).filter((file) => /-.*\.json$/.test(file));
      const { module: reader } = await runnerImport<Reader>(READER);
      return `export default ${JSON.stringify(files.sort().map((file) => aboutOf(file, reader)))};`;
    },
  };
}

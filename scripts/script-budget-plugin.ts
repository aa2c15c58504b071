import { gzipSync } from 'node:zlib';
import type { Plugin, Rolldown } from 'vite';

export const BUDGET_BYTES = 190_000;

type Chunk = Pick<Rolldown.OutputChunk, 'fileName' | 'code' | 'imports' | 'isEntry' | 'facadeModuleId'>;

/** The gzipped entry and the largest bundled tariff, with all that they import statically. */
function firstResultBytes(chunks: readonly Chunk[]): number {
  const bytesWithImports = (roots: readonly Chunk[]): number => {
    const needed = new Set(roots);
    for (const { imports } of needed) {
      for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
    }
    return [...needed].reduce((total, { code }) => total + gzipSync(code).length, 0);
  };
  const entries = chunks.filter(({ isEntry }) => isEntry);
  const tariffs = chunks.filter(({ facadeModuleId }) => /\/tariffs\/[^/]+\.json(\?|$)/.test(facadeModuleId ?? ''));
  if (tariffs.length === 0) throw new Error('No chunk holds a tariff, so the first result cannot be weighed.');
  return Math.max(...tariffs.map((tariff) => bytesWithImports([...entries, tariff])));
}

/** Fails the build where the first result would wait for more script than the budget. */
export function scriptBudget(budgetBytes = BUDGET_BYTES): Plugin {
  return {
    name: 'script-budget',
    // Only now is the code final.
    writeBundle(_options, bundle) {
      const bytes = firstResultBytes(Object.values(bundle).filter((file) => file.type === 'chunk'));
      const figure = `Script before the first result: ${bytes} of ${budgetBytes} bytes gzipped.`;
      if (bytes > budgetBytes) this.error(`${figure} Move something behind import().`);
      this.environment.logger.info(figure);
    },
  };
}

/** Works out the table's rows in a worker, one site after another, and remembers each while its site is unchanged. */
import { wrap, type Remote } from 'comlink';
import { useEffect } from 'react';
import { InputError } from '../../base/problem';
import { fetchTariffOf } from '../calculation/tariff-query';
import { today } from '../shell/today';
import type { SavedSite } from '../workspace/saved-site';
import { createStore, useStore } from '../workspace/store';
import type { outcomeOf, SiteOutcome, SiteQuestion } from './site-outcome';

let worker: { outcomeOf: Remote<typeof outcomeOf>; failure: Promise<never> } | undefined;

/** One worker serves all sites, so that its code is loaded and compiled once. */
function askWorker(question: SiteQuestion): Promise<SiteOutcome> {
  if (!worker) {
    const started = new Worker(new URL('./summary.worker.ts', import.meta.url), { type: 'module' });
    const failure = new Promise<never>((_, reject) => started.addEventListener('error', reject));
    failure.catch(() => (worker = undefined));
    worker = { outcomeOf: wrap(started), failure };
  }
  return Promise.race([worker.outcomeOf(question), worker.failure]);
}

const outcomes = new WeakMap<SavedSite, SiteOutcome>();
const answerCount = createStore(0);

async function ask(site: SavedSite): Promise<SiteOutcome> {
  try {
    const tariff = await fetchTariffOf(site);
    return await askWorker({ site, tariff, today: today() });
  } catch (error) {
    return { problems: error instanceof InputError ? error.problems : [{ code: 'cannot-calculate', field: '' }] };
  }
}

/** One question at a time, so that the worker never has a queue of sites that have changed or gone. */
let lastQuestion = Promise.resolve();

export interface SiteRow {
  site: SavedSite;
  /** Nothing while it waits for its turn. */
  outcome?: SiteOutcome;
}

export function useSiteRows(sites: readonly SavedSite[], paused: boolean): SiteRow[] {
  useStore(answerCount);
  const next = paused ? undefined : sites.find((site) => !outcomes.has(site));
  useEffect(() => {
    let isWanted = true;
    lastQuestion = lastQuestion.then(async () => {
      if (!next || !isWanted || outcomes.has(next)) return;
      outcomes.set(next, await ask(next));
      answerCount.set((count) => count + 1);
    });
    return () => void (isWanted = false);
  }, [next]);
  return sites.map((site) => ({ site, outcome: outcomes.get(site) }));
}

import './styles/tokens.css';
import './styles/base.css';
import './controls/controls.css';
import './shell/shell.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { fetchTariffOf } from './calculation/tariff-query';
import { watchLinks } from './sharing/watch-links';
import { App } from './shell/App';
import { queryClient } from './shell/query-client';
import { keepWorkspace } from './storage/keep-workspace';
import { restoreWorkspace } from './storage/restore';
import { activeSiteOf } from './workspace/workspace';

/** Time for the first result to be drawn once its tariff is here. */
const FIRST_RESULT_MS = 100;

function afterFirstResult(): void {
  void keepWorkspace();
  if (import.meta.env.PROD)
    void import('./updates/watch-releases').then(({ watchReleases }) => watchReleases(), console.error);
}

async function start(): Promise<void> {
  await restoreWorkspace();
  await watchLinks();
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <App />
      </QueryClientProvider>
    </StrictMode>,
  );
  await fetchTariffOf(activeSiteOf()).catch(() => undefined);
  setTimeout(afterFirstResult, FIRST_RESULT_MS);
}

void start();

import { createContext, use, useMemo, useState, type ReactNode } from 'react';
import { InputError } from '../../base/problem';
import type { Tariff } from '../../tariff/schema';
import { today } from '../shell/today';
import type { SavedSite } from '../workspace/saved-site';
import { useStore } from '../workspace/store';
import { activeSiteOf, workspaceStore } from '../workspace/workspace';
import { calculate, type Calculation, type Problems } from './calculate';
import { useBundledTariff } from './tariff-query';

export interface CalculationState {
  /** The site in the form, and its tariff once that has loaded. */
  site: SavedSite;
  tariff?: Tariff;
  /** This site's last good result. It is stale while there are problems. */
  calculation?: Calculation;
  problems: Problems;
}

/** A view that keeps a form of its own provides this again, so that the form's controls mark that form's problems. */
export const CalculationContext = createContext<CalculationState | undefined>(undefined);

function problemsOfLoading(error: Error | null): Problems {
  if (!error) return [];
  return error instanceof InputError ? error.problems : [{ code: 'tariff-not-loaded', field: 'tariff' }];
}

export function CalculationProvider({ children }: { children: ReactNode }): ReactNode {
  const site = activeSiteOf(useStore(workspaceStore));
  const { tariff: bundled, error } = useBundledTariff(site.ownTariff ? undefined : site.form.tariff);
  const tariff = site.ownTariff ?? bundled;
  // What is typed in a view, such as an offer's customer, changes the site but not its bills.
  const { id, form, ownTariff, nationalRates, meter } = site;
  const { calculation: fresh, problems } = useMemo(
    () =>
      tariff
        ? calculate({ id, form, ownTariff, nationalRates, meter }, tariff, today())
        : { calculation: undefined, problems: problemsOfLoading(error) },
    [id, form, ownTariff, nationalRates, meter, tariff, error],
  );
  const [lastGood, setLastGood] = useState(fresh);
  if (fresh && fresh !== lastGood) setLastGood(fresh);
  const calculation = fresh ?? (lastGood?.site.id === site.id ? lastGood : undefined);
  const state = useMemo(() => ({ site, tariff, calculation, problems }), [site, tariff, calculation, problems]);
  return <CalculationContext value={state}>{children}</CalculationContext>;
}

export function useCalculationState(): CalculationState {
  const state = use(CalculationContext);
  if (!state) throw new Error('useCalculationState needs a CalculationProvider');
  return state;
}

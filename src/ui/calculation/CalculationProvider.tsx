import { createContext, use, useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { InputError } from '../../base/problem';
import type { Priced } from '../../billing/bill';
import type { Tariff } from '../../tariff/schema';
import { today } from '../shell/today';
import type { SavedSite } from '../workspace/saved-site';
import { useStore } from '../workspace/store';
import { activeSiteOf, workspaceStore } from '../workspace/workspace';
import { billSite, withComparison, type Calculation, type Outcome, type OwnBills, type Problems } from './calculate';
import { useBundledTariff } from './tariff-query';

export interface CalculationState {
  /** The site in the form, and its tariff once that has loaded. */
  site: SavedSite;
  tariff?: Tariff;
  /** This site's last good result. It is stale while there are problems. */
  calculation?: Calculation;
  /** The bills of `calculation`, or while a figure is being typed, those of the key just pressed. */
  total?: Priced;
  problems: Problems;
}

/** A view that keeps a form of its own provides this again, so that the form's controls mark that form's problems. */
export const CalculationContext = createContext<CalculationState | undefined>(undefined);

function problemsOfLoading(error: Error | null): Problems {
  if (!error) return [];
  return error instanceof InputError ? error.problems : [{ code: 'tariff-not-loaded', field: 'tariff' }];
}

function differOnlyInFigures(
  { calculation: one }: Outcome<OwnBills>,
  { calculation: other }: Outcome<OwnBills>,
): boolean {
  if (!one || !other || one.site.id !== other.site.id || one.site.form.mode !== other.site.form.mode) return false;
  return one.prepared.group === other.prepared.group && one.prepared.curve === other.prepared.curve;
}

export function CalculationProvider({ children }: { children: ReactNode }): ReactNode {
  const site = activeSiteOf(useStore(workspaceStore));
  const { tariff: bundled, error } = useBundledTariff(site.ownTariff ? undefined : site.form.tariff);
  const tariff = site.ownTariff ?? bundled;
  // What is typed in a view, such as an offer's customer, changes the site but not its bills.
  const { id, form, ownTariff, nationalRates, meter } = site;
  const own = useMemo(
    (): Outcome<OwnBills> =>
      tariff
        ? billSite({ id, form, ownTariff, nationalRates, meter }, tariff, today())
        : { problems: problemsOfLoading(error) },
    [id, form, ownTariff, nationalRates, meter, tariff, error],
  );
  // A typed figure's total is drawn before the other groups are priced, which takes several times as long.
  const earlier = useDeferredValue(own);
  const { calculation: fresh, problems } = withComparison(differOnlyInFigures(own, earlier) ? earlier : own);
  const [lastGood, setLastGood] = useState(fresh);
  if (fresh && fresh !== lastGood) setLastGood(fresh);
  const calculation = fresh ?? (lastGood?.site.id === site.id ? lastGood : undefined);
  const total = (fresh ? own.calculation : calculation)?.priced;
  const state = useMemo(
    () => ({ site, tariff, calculation, total, problems }),
    [site, tariff, calculation, total, problems],
  );
  return <CalculationContext value={state}>{children}</CalculationContext>;
}

export function useCalculationState(): CalculationState {
  const state = use(CalculationContext);
  if (!state) throw new Error('useCalculationState needs a CalculationProvider');
  return state;
}

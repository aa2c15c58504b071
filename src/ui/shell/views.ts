import { lazy, type ComponentType } from 'react';
import { ResultView } from '../result/ResultView';
import type { shellText } from './shell.text';

export interface ViewProps {
  /** What follows the view's name in the address. */
  params: string[];
}

export interface View {
  name: keyof (typeof shellText)['pl']['views'];
  Component: ComponentType<ViewProps>;
}

/** Shown beside the form, for the site in it. All but the first are `lazy`. In the order of the tabs. */
export const SITE_VIEWS: readonly [View, ...View[]] = [
  { name: 'result', Component: ResultView },
  { name: 'advice', Component: lazy(() => import('../advice/AdviceView')) },

  { name: 'meter', Component: lazy(() => import('../meter/MeterView')) },

  { name: 'invoice', Component: lazy(() => import('../invoice/InvoiceView')) },

  { name: 'offer', Component: lazy(() => import('../offer/OfferView')) },
];

/** They take the whole page, and are all `lazy`. */
export const PAGE_VIEWS: readonly View[] = [
  { name: 'sites', Component: lazy(() => import('../sites/SitesView')) },

  { name: 'tariffs', Component: lazy(async () => ({ default: (await import('../tariffs/TariffsView')).TariffsView })) },

  { name: 'fees', Component: lazy(() => import('../fees/FeesView')) },
];

/** One row for each of many sites. A row is plain data, with amounts as decimal strings, so a worker can send it. */
import { decimal, sum } from '../base/decimal';
import type { NoticeCode } from '../billing/bill';
import type { Prepared } from '../billing/prepare';
import type { DemandCaveat } from './advice-types';
import { chargedFor } from './charged';
import { compare } from './compare';
import { demandCaveats, todayKWOf } from './demand';
import { contractChanges } from './savings';
import { perYear, yearlyKWhOf, yearScaleOf } from './yearly';

/** Amounts are net złoty a year. */
export interface SitesTotal {
  yearlyKWh: string;
  yearlyNet: string;
  bestYearlyNet: string;
  saving: string;
  estimated: boolean;
  /** The bills cover more or less than a year. */
  scaled: boolean;
}

export interface SiteSummary extends SitesTotal {
  group: string;
  contractedKW?: string;
  /** Today's group and power, where no change saves a złoty a year. */
  bestGroup: string;
  bestKW?: string;
  /** The best power pays for some overruns on purpose. */
  plansOverruns: boolean;
  /** The best group would take the site out of em, which needs a new contract. */
  leavesEm: boolean;
  distributionOnly: boolean;
  /** The amounts include the price of energy. */
  withEnergy: boolean;
  caveats: DemandCaveat[];
  notices: NoticeCode[];
}

export function summariseSite(prepared: Prepared): SiteSummary {
  const comparison = compare(prepared);
  const { current, distributionOnly } = comparison;
  const { best } = contractChanges(prepared, comparison);
  const year = yearScaleOf(prepared);
  const yearlyNet = perYear(year, current.net);
  const saving = best?.saving ?? decimal(0);
  const todayKW = todayKWOf(prepared);
  return {
    group: current.group.id,
    contractedKW: todayKW?.toFixed(),
    yearlyKWh: yearlyKWhOf(prepared).toFixed(0),
    yearlyNet: yearlyNet.toFixed(2),
    bestGroup: (best?.priced ?? current).group.id,
    bestKW: (best?.changes.contractedKW ?? todayKW)?.toFixed(),
    // A row has to add up, also where scaling to a year rounds each figure its own way.
    bestYearlyNet: yearlyNet.minus(saving).toFixed(2),
    saving: saving.toFixed(2),
    plansOverruns: !!best?.changes.contractedKW && chargedFor(best.priced.bills, 'overrun').gt(0),
    leavesEm: !!best?.changes.group && current.group.emOf !== undefined,
    estimated: best?.estimated ?? current.estimated,
    scaled: year.scaled,
    distributionOnly,
    withEnergy: chargedFor(current.bills, 'energy').gt(0),
    caveats: demandCaveats(prepared),
    notices: [...new Set(current.notices.map(({ code }) => code))],
  };
}

/** Different sites' savings do not overlap, so these may be added up. */
export function totalOfSites(rows: readonly SitesTotal[]): SitesTotal {
  const total = (field: 'yearlyKWh' | 'yearlyNet' | 'bestYearlyNet' | 'saving', places = 2): string =>
    sum(rows.map((row) => decimal(row[field]))).toFixed(places);
  return {
    yearlyKWh: total('yearlyKWh', 0),
    yearlyNet: total('yearlyNet'),
    bestYearlyNet: total('bestYearlyNet'),
    saving: total('saving'),
    estimated: rows.some(({ estimated }) => estimated),
    scaled: rows.some(({ scaled }) => scaled),
  };
}

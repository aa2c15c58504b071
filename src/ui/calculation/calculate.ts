import { compare, type Comparison } from '../../advice/compare';
import { memoByObject } from '../../base/memo';
import { InputError, refuse, type Problem, type ProblemCode } from '../../base/problem';
import type { Priced } from '../../billing/bill';
import { prepare, type Prepared } from '../../billing/prepare';
import { price } from '../../billing/price-scenario';
import type { Day } from '../../calendar/day';
import type { Tariff } from '../../tariff/schema';
import { scenarioOf } from '../form/model/to-scenario';
import type { SavedSite } from '../workspace/saved-site';

export interface OwnBills {
  site: SavedSite;
  prepared: Prepared;
  /** The bills in the site's own group, with energy if it has a price. */
  priced: Priced;
}

export interface Calculation extends OwnBills {
  comparison: Comparison;
}

export type Problems = readonly Problem<ProblemCode>[];

/** Throws an `InputError` where the form has no answer. */
export function prepareSite(site: SavedSite, tariff: Tariff, today: Day): Prepared {
  const scenario = scenarioOf(site, tariff, today);
  const curve = site.form.mode === 'meter' ? (site.meter?.curve ?? refuse('meter-required', 'meter')) : undefined;
  return prepare(scenario, tariff, curve);
}

export interface Outcome<Result> {
  calculation?: Result;
  problems: Problems;
}

const NO_PROBLEMS: Problems = [];

function outcomeOf<Result>(work: () => Result): Outcome<Result> {
  try {
    return { calculation: work(), problems: NO_PROBLEMS };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    // A fault of ours must still leave the form, where the user can undo what led to it.
    console.error(error);
    return { problems: [{ code: 'cannot-calculate', field: '' }] };
  }
}

/** The quick part: the bills in the site's own group. */
export function billSite(site: SavedSite, tariff: Tariff, today: Day): Outcome<OwnBills> {
  return outcomeOf(() => {
    const prepared = prepareSite(site, tariff, today);
    return { site, prepared, priced: price(prepared) };
  });
}

export const withComparison = memoByObject(
  ({ calculation: own, problems }: Outcome<OwnBills>): Outcome<Calculation> => {
    if (!own) return { problems };
    return outcomeOf(() => {
      const comparison = compare(own.prepared);
      return { ...own, priced: comparison.distributionOnly ? own.priced : comparison.current, comparison };
    });
  },
);

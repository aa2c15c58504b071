import { compare, type Comparison } from '../../advice/compare';
import { InputError, refuse, type Problem, type ProblemCode } from '../../base/problem';
import type { Priced } from '../../billing/bill';
import { prepare, type Prepared } from '../../billing/prepare';
import { price } from '../../billing/price-scenario';
import type { Day } from '../../calendar/day';
import type { Tariff } from '../../tariff/schema';
import { scenarioOf } from '../form/model/to-scenario';
import type { SavedSite } from '../workspace/saved-site';

export interface Calculation {
  site: SavedSite;
  prepared: Prepared;
  /** The bills in the site's own group, with energy if it has a price. */
  priced: Priced;
  comparison: Comparison;
}

export type Problems = readonly Problem<ProblemCode>[];

/** Throws an `InputError` where the form has no answer. */
export function prepareSite(site: SavedSite, tariff: Tariff, today: Day): Prepared {
  const scenario = scenarioOf(site, tariff, today);
  const curve = site.form.mode === 'meter' ? (site.meter?.curve ?? refuse('meter-required', 'meter')) : undefined;
  return prepare(scenario, tariff, curve);
}

export function calculate(
  site: SavedSite,
  tariff: Tariff,
  today: Day,
): { calculation?: Calculation; problems: Problems } {
  try {
    const prepared = prepareSite(site, tariff, today);
    const comparison = compare(prepared);
    const priced = comparison.distributionOnly ? price(prepared) : comparison.current;
    return { calculation: { site, prepared, priced, comparison }, problems: [] };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    // A fault of ours must still leave the form, where the user can undo what led to it.
    console.error(error);
    return { problems: [{ code: 'cannot-calculate', field: '' }] };
  }
}

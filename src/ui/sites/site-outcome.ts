import { summariseSite, type SiteSummary } from '../../advice/site-summary';
import { InputError } from '../../base/problem';
import type { Day } from '../../calendar/day';
import type { Tariff } from '../../tariff/schema';
import { prepareSite, type Problems } from '../calculation/calculate';
import type { SavedSite } from '../workspace/saved-site';

export interface SiteQuestion {
  site: SavedSite;
  tariff: Tariff;
  today: Day;
}

export type SiteOutcome = { summary: SiteSummary; problems?: never } | { summary?: never; problems: Problems };

export function outcomeOf({ site, tariff, today }: SiteQuestion): SiteOutcome {
  try {
    return { summary: summariseSite(prepareSite(site, tariff, today)) };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}

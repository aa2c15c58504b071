import type { Day } from '../../calendar/day';
import { BUNDLED } from '../../tariff/catalogue';
import type { About } from '../../tariff/schema';
import { possibleTerm, standingOn } from '../../tariff/term';
import { EMPTY_FORM } from '../form/model/form-values';
import { newSiteId, type SavedSite } from './saved-site';

/** Those in force first, then the latest to have ended; of equals, whole tariffs, and the one that lists more places. */
export function bundledByRelevance(today: Day): About[] {
  const keys = (about: About): number[] => [
    Number(standingOn(about, today) === 'in-force'),
    possibleTerm(about).to,
    Number(!about.householdsOnly),
    about.places?.length ?? 0,
  ];
  return BUNDLED.toSorted((one, other) => {
    const otherKeys = keys(other);
    return (
      keys(one)
        .map((key, index) => (otherKeys[index] ?? 0) - key)
        .find(Boolean) ?? 0
    );
  });
}

/** A charging station at medium voltage: the case in which the choice of a group matters most. */
export function exampleSite(today: Day): SavedSite {
  const about = bundledByRelevance(today).find(({ householdsOnly }) => !householdsOnly);
  return {
    id: newSiteId(),
    example: true,
    form: {
      ...EMPTY_FORM,
      tariff: about?.id ?? '',
      group: 'B21',
      use: 'charging',
      site: { contractedKW: '170' },
      year: { kWh: { total: '48000' } },
    },
  };
}

import { formatDay } from '../calendar/day';
import { warsawDayOf } from '../calendar/warsaw-time';
import { BUNDLED, loadBundledTariff } from '../tariff/catalogue';
import { possibleTerm, standingOn } from '../tariff/term';
import { asJson, type Command } from './command';

export const tariffs: Command = {
  usage: 'tariffs',
  summary: 'Lists the bundled tariffs, with their terms, areas and groups.',
  files: [0, 0],
  async run() {
    const today = warsawDayOf(Date.now());
    const loaded = await Promise.all(BUNDLED.map(({ id }) => loadBundledTariff(id)));
    return asJson({
      tariffs: loaded.map(({ about, areas = [], groups }) => {
        const { from, to } = possibleTerm(about);
        return {
          id: about.id,
          operator: about.operator,
          // Where the document fixes no first day, these are the widest dates that the law allows.
          term: { from: formatDay(from), to: formatDay(to), exact: about.term !== undefined },
          standing: standingOn(about, today),
          areas: areas.map(({ id }) => id),
          groups: [...new Set(groups.map(({ id }) => id))],
          householdsOnly: about.householdsOnly ?? false,
          secondHand: about.secondHand ?? false,
        };
      }),
    });
  },
};

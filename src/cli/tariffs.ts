import { formatDay, type Day } from '../calendar/day';
import { warsawDayOf } from '../calendar/warsaw-time';
import { tariffsTable } from '../exports/tariffs-table';
import { BUNDLED, loadBundledTariff } from '../tariff/catalogue';
import type { Tariff } from '../tariff/schema';
import { possibleTerm, standingOn } from '../tariff/term';
import type { Command } from './command';
import { FORMAT_HELP, FORMAT_OPTIONS, FORMAT_USAGE, printerOf } from './format';

function tariffJson({ about, areas = [], groups }: Tariff, today: Day): object {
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
}

export const tariffs: Command = {
  usage: `tariffs ${FORMAT_USAGE}`,
  summary: 'Lists the bundled tariffs, with their terms, areas and groups.',
  details: FORMAT_HELP,
  options: FORMAT_OPTIONS,
  files: [0, 0],
  async run(_files, flags) {
    const print = printerOf(flags);
    const today = warsawDayOf(Date.now());
    const loaded = await Promise.all(BUNDLED.map(({ id }) => loadBundledTariff(id)));
    return print({
      json: () => ({ tariffs: loaded.map((tariff) => tariffJson(tariff, today)) }),
      tables: (language) => [tariffsTable(loaded, today, language)],
    });
  },
};

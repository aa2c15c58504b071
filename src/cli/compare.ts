import { bestPowers } from '../advice/best-power';
import { compare as compareGroups } from '../advice/compare';
import { comparisonReport } from '../exports/comparison-report';
import { comparisonJson } from '../exports/result-json';
import { flagHelp, type Command } from './command';
import { FORMAT_HELP, FORMAT_OPTIONS, FORMAT_USAGE, printerOf } from './format';
import { readSite, SITE_HELP, SITE_OPTIONS, SITE_USAGE } from './read-site';

export const compare: Command = {
  usage: `compare ${SITE_USAGE} [--best-power] ${FORMAT_USAGE}`,
  summary: 'Ranks the groups open to the site by their net total.',
  details: [
    flagHelp('--best-power', "Adds each group's cheapest contracted power, where the demand is known."),
    FORMAT_HELP,
    SITE_HELP,
  ].join('\n'),
  options: { ...SITE_OPTIONS, ...FORMAT_OPTIONS, 'best-power': { type: 'boolean' } },
  files: [1, 1],
  async run([path = ''], flags) {
    const print = printerOf(flags);
    const prepared = await readSite(path, flags);
    const comparison = compareGroups(prepared);
    const best = flags['best-power'] ? bestPowers(prepared, comparison) : undefined;
    return print({
      json: () => comparisonJson(comparison, best),
      tables: (language) => comparisonReport(prepared, comparison, language, best).tables,
    });
  },
};

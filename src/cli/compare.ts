import { compare as compareGroups } from '../advice/compare';
import { comparisonReport } from '../exports/comparison-report';
import { comparisonJson } from '../exports/result-json';
import type { Command } from './command';
import { FORMAT_HELP, FORMAT_OPTIONS, FORMAT_USAGE, printerOf } from './format';
import { readSite, SITE_HELP, SITE_OPTIONS, SITE_USAGE } from './read-site';

export const compare: Command = {
  usage: `compare ${SITE_USAGE} ${FORMAT_USAGE}`,
  summary: 'Ranks the groups open to the site by their net total.',
  details: `${FORMAT_HELP}\n${SITE_HELP}`,
  options: { ...SITE_OPTIONS, ...FORMAT_OPTIONS },
  files: [1, 1],
  async run([path = ''], flags) {
    const print = printerOf(flags);
    const prepared = await readSite(path, flags);
    const comparison = compareGroups(prepared);
    return print({
      json: () => comparisonJson(comparison),
      tables: (language) => comparisonReport(prepared, comparison, language).tables,
    });
  },
};

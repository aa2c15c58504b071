import { compare as compareGroups } from '../advice/compare';
import { comparisonJson } from '../exports/result-json';
import { asJson, type Command } from './command';
import { readSite, SITE_HELP, SITE_OPTIONS, SITE_USAGE } from './read-site';

export const compare: Command = {
  usage: `compare ${SITE_USAGE}`,
  summary: 'Ranks the groups open to the site by their net total.',
  details: SITE_HELP,
  options: SITE_OPTIONS,
  files: [1, 1],
  async run([path = ''], flags) {
    return asJson(comparisonJson(compareGroups(await readSite(path, flags))));
  },
};

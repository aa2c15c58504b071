import { compare as compareGroups } from '../advice/compare';
import { comparisonJson } from '../exports/result-json';
import { asJson, type Command } from './command';
import { readSite } from './read-site';

export const compare: Command = {
  usage: 'compare SCENARIO',
  summary: 'Ranks the groups open to the site by their net total.',
  files: [1, 1],
  async run([path = '']) {
    return asJson(comparisonJson(compareGroups(await readSite(path))));
  },
};

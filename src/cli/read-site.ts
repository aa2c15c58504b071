import { prepare, type Prepared } from '../billing/prepare';
import { readScenario, tariffOf } from '../scenario/read-scenario';
import { readJsonFile } from './read-file';

export async function readSite(path: string): Promise<Prepared> {
  const scenario = readScenario(await readJsonFile(path));
  return prepare(scenario, await tariffOf(scenario));
}

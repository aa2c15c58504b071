import * as z from 'zod/mini';
import { parseDocument } from '../base/parse-document';
import { refuseAny } from '../base/problem';
import { loadBundledTariff } from '../tariff/catalogue';
import { faultsIn } from '../tariff/checks/faults';
import { tariffSchema, type Tariff } from '../tariff/schema';
import { problemsIn, type Problems } from './consistency';
import { bareScenarioSchema, SCENARIO_VERSION, type Scenario } from './schema';

export const scenarioSchema = z.extend(bareScenarioSchema, { ownTariff: z.optional(tariffSchema) });

function* problemsInOwnTariff({ ownTariff, tariff }: Scenario): Problems {
  if (ownTariff && ownTariff.about.id !== tariff) {
    yield { code: 'not-one-of', field: 'tariff', values: { options: ownTariff.about.id } };
  }
  if (ownTariff) yield* faultsIn(ownTariff, 'ownTariff.');
}

/** Checks all that can be checked without the tariff, and throws an `InputError` that names each bad field. */
export function readScenario(input: unknown): Scenario {
  const scenario = parseDocument(scenarioSchema, input, SCENARIO_VERSION);
  refuseAny([...problemsInOwnTariff(scenario), ...problemsIn(scenario)]);
  return scenario;
}

export async function tariffOf({ ownTariff, tariff }: Pick<Scenario, 'ownTariff' | 'tariff'>): Promise<Tariff> {
  return ownTariff ?? loadBundledTariff(tariff);
}

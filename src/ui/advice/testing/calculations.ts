import { months, pge, TARIFFS, type Input } from '../../../billing/testing/scenarios';
import { parseDay } from '../../../calendar/day';
import { readScenario } from '../../../scenario/read-scenario';
import { billSite, withComparison, type Calculation } from '../../calculation/calculate';
import type { FormValues } from '../../form/model/form-values';
import { formOf } from '../../form/model/from-scenario';

export const TODAY = parseDay('2026-12-21');

const tariffNamed = (id: string) => TARIFFS.find(({ about }) => about.id === id)!;

export function calculationOf(form: FormValues): Calculation {
  const { calculation, problems } = withComparison(billSite({ id: '1', form }, tariffNamed(form.tariff), TODAY));
  if (!calculation) throw new Error(JSON.stringify(problems));
  return calculation;
}

/** The scenario as the page has it once it is opened. */
export function opened(input: Input): Calculation {
  const scenario = readScenario(input);
  return calculationOf(formOf(scenario, tariffNamed(scenario.tariff)));
}

/** A year of like months. */
export function firm(group: string, site: object, reading: object): Input {
  return pge(group, site, ...months('2026-01', 12, reading));
}

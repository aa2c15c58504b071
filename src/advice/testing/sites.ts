import { prepare, type Prepared } from '../../billing/prepare';
import type { Curve } from '../../metering/curve';
import { readScenario, tariffOf } from '../../scenario/read-scenario';
import { compare, type Comparison } from '../compare';

export { curveOf } from '../../billing/testing/curves';
export { months } from '../../billing/testing/scenarios';

export const BLONIE = 'blonie-pass-2025';
export const ESV8 = 'esv8-2025';
export const PGE = 'pge-2026';
export const ENEA = 'enea-2026';

export async function siteOf(scenario: object, curve?: Curve): Promise<Prepared> {
  const read = readScenario({ version: 1, ...scenario });
  return prepare(read, await tariffOf(read), curve);
}

export async function compared(scenario: object, curve?: Curve): Promise<[Prepared, Comparison]> {
  const prepared = await siteOf(scenario, curve);
  return [prepared, compare(prepared)];
}

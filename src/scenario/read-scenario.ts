import { decimal, sum, type Decimal } from '../base/decimal';
import { parseDocument } from '../base/parse-document';
import { InputError, type Problem, type ProblemCode } from '../base/problem';
import { addMonths, parseDay } from '../calendar/day';
import { loadBundledTariff } from '../tariff/catalogue';
import { faultsIn } from '../tariff/checks/faults';
import type { Tariff } from '../tariff/schema';
import { MAX_YEARS, SCENARIO_VERSION, scenarioSchema, type Reading, type Scenario, type Zoned } from './schema';

type Problems = Generator<Problem<ProblemCode>>;

export function totalOf(value: Zoned): Decimal {
  return typeof value === 'string' ? decimal(value) : sum(Object.values(value).map((part) => decimal(part)));
}

function* problemsInReading(reading: Reading, { prosumer }: Scenario['site'], at: string): Problems {
  if (reading.to < reading.from) yield { code: 'ends-before-start', field: `${at}.to` };
  const total = reading.kWh === undefined ? undefined : totalOf(reading.kWh);
  // A prosumer's energy is netted, but that of the capacity hours is not.
  for (const part of prosumer
    ? (['clusterKWh'] as const)
    : (['capacityHoursKWh', 'clusterKWh', 'controlledKWh'] as const)) {
    if (total?.lt(reading[part] ?? 0)) {
      yield { code: 'more-than-all-energy', field: `${at}.${part}`, values: { total: total.toFixed() } };
    }
  }
  if ((reading.pumpedM3 === undefined) !== (reading.turbineM3 === undefined)) {
    yield { code: 'required', field: `${at}.${reading.pumpedM3 === undefined ? 'pumpedM3' : 'turbineM3'}` };
  }
}

function* problemsAmongReadings(readings: readonly Reading[]): Problems {
  const inOrder = [...readings.entries()].sort(([, one], [, other]) => one.from.localeCompare(other.from));
  let previous: Reading | undefined;
  const limit = addMonths(parseDay(inOrder[0]?.[1].from ?? '2000-01-01'), 12 * MAX_YEARS);
  for (const [index, reading] of inOrder) {
    if (previous && reading.from <= previous.to) {
      yield { code: 'overlap', field: `readings[${index}].from`, values: { from: previous.from, to: previous.to } };
    }
    if (parseDay(reading.to) >= limit) {
      yield { code: 'span-too-long', field: `readings[${index}].to`, values: { years: MAX_YEARS } };
      return;
    }
    previous = reading;
  }
}

function* problemsIn({ site, readings = [], ownTariff, tariff }: Scenario): Problems {
  if (ownTariff && ownTariff.about.id !== tariff) {
    yield { code: 'not-one-of', field: 'tariff', values: { options: ownTariff.about.id } };
  }
  if (ownTariff) yield* faultsIn(ownTariff, 'ownTariff.');
  if (site.supplyFrom && site.supplyTo && site.supplyTo < site.supplyFrom) {
    yield { code: 'ends-before-start', field: 'site.supplyTo' };
  }
  const { freeze, waivers = [] } = site;
  if (freeze && (freeze.limitKWh === undefined) === (freeze.plots === undefined)) {
    yield {
      code: freeze.plots ? 'only-one-of' : 'required',
      field: 'site.freeze.limitKWh',
      values: { other: 'plots' },
    };
  }
  for (const [index, { from, to }] of waivers.entries()) {
    if (to < from) yield { code: 'ends-before-start', field: `site.waivers[${index}].to` };
  }
  for (const [index, reading] of readings.entries()) yield* problemsInReading(reading, site, `readings[${index}]`);
  yield* problemsAmongReadings(readings);
}

/** Checks all that can be checked without the tariff, and throws an `InputError` that names each bad field. */
export function readScenario(input: unknown): Scenario {
  const scenario = parseDocument(scenarioSchema, input, SCENARIO_VERSION);
  const problems = [...problemsIn(scenario)];
  if (problems.length > 0) throw new InputError(problems);
  return scenario;
}

export async function tariffOf({ ownTariff, tariff }: Pick<Scenario, 'ownTariff' | 'tariff'>): Promise<Tariff> {
  return ownTariff ?? loadBundledTariff(tariff);
}

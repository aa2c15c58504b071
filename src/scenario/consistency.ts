/** The faults that lie between a scenario's fields, where its schema cannot see them. */
import type { Problem, ProblemCode } from '../base/problem';
import { addMonths, parseDay } from '../calendar/day';
import { MAX_YEARS, type Reading, type Scenario } from './schema';
import { totalOf } from './zoned';

export type Problems = Generator<Problem<ProblemCode>>;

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

export function* problemsIn({ site, readings = [] }: Scenario): Problems {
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

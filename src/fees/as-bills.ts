/** Illegal use, a broken demand seal and corrections take their rates from the bills of the site's group. */
import { InputError } from '../base/problem';
import { prepare, type Prepared } from '../billing/prepare';
import { formatDay, monthOf, parseDay } from '../calendar/day';
import { readScenario } from '../scenario/read-scenario';
import { SCENARIO_VERSION, type Reading, type Scenario } from '../scenario/schema';
import type { Tariff } from '../tariff/schema';

type Billed = Pick<Scenario, 'nationalRates' | 'area' | 'group' | 'prices' | 'ratesAsOf'> &
  Partial<Pick<Scenario, 'site' | 'readings'>>;

/** Checks the request's part as any scenario is checked. Its fields have the same names in both. */
export function preparedFrom(billed: Billed, tariff: Tariff): Prepared {
  const { nationalRates, area, group, site, prices, readings, ratesAsOf } = billed;
  const scenario = { nationalRates, area, group, site, prices, readings, ratesAsOf };
  return prepare(readScenario({ version: SCENARIO_VERSION, tariff: tariff.about.id, ...scenario }), tariff);
}

/** The calendar month of a date, at that one day's rates. */
export function monthAt(date: string, kWh: Reading['kWh']): Pick<Billed, 'readings' | 'ratesAsOf'> {
  const { from, to } = monthOf(parseDay(date));
  return { readings: [{ from: formatDay(from), to: formatDay(to), kWh }], ratesAsOf: date };
}

/** Makes a refusal name the request's field, where the bills were given that field under another name. */
export function renamingFields<Result>(inBills: RegExp, inRequest: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map((problem) => ({ ...problem, field: problem.field.replace(inBills, inRequest) })),
    );
  }
}

/** The ways in which a user's own tariff starts: as a copy, as the template, or as an older tariff's next year. */
import { FIRST_YEAR, LAST_YEAR } from '../../base/fields';
import { folded } from '../../base/folded';
import { InputError, type Problem, type ProblemCode } from '../../base/problem';
import { NATIONAL } from '../national-rates';
import { MAX_OPERATOR_LENGTH, type Tariff } from '../schema';
import { NO_CLAUSE } from '../schema-parts';
import { emptiedRates } from './empty-rates';
import { TEMPLATE } from './template';

export interface Naming {
  operator: string;
  /** The ids of the user's other tariffs. */
  takenIds?: readonly string[];
}

export interface NewTariff extends Naming {
  year: number;
}

/** No bundled id starts with `own-`. */
export function ownId(name: string, takenIds: readonly string[] = []): string {
  const words = folded(name).match(/[a-z0-9]+/g) ?? [];
  const stem = ['own', ...words].join('-').slice(0, 50);
  let id = stem;
  for (let copy = 2; takenIds.includes(id); copy++) id = `${stem}-${copy}`;
  return id;
}

function refuseBadStart({ operator, year }: Naming & { year?: number }): void {
  const problems: Problem<ProblemCode>[] = [];
  if (operator.trim() === '') problems.push({ code: 'required', field: 'operator' });
  if (operator.trim().length > MAX_OPERATOR_LENGTH) {
    problems.push({ code: 'too-long', field: 'operator', values: { max: MAX_OPERATOR_LENGTH } });
  }
  if (year !== undefined && !(Number.isInteger(year) && year > FIRST_YEAR && year <= LAST_YEAR)) {
    problems.push({ code: 'out-of-range', field: 'year', values: { min: FIRST_YEAR + 1, max: LAST_YEAR } });
  }
  if (problems.length > 0) throw new InputError(problems);
}

/** Prices as its source does, but no longer claims to be the operator's document. */
export function copyTariff(source: Tariff, naming: Naming): Tariff {
  refuseBadStart(naming);
  const { company, places, source: decision, ...about } = source.about;
  const operator = naming.operator.trim();
  return { ...source, about: { ...about, id: ownId(operator, naming.takenIds), operator } };
}

/** A tariff from before the national charges cannot lend its rules to a year that has them. */
function rulesFor(source: Tariff, year: number): Tariff {
  const hasNationalCharges = NATIONAL.capacityPerKWh.some(({ from }) => from <= `${year}-12-31`);
  return source.rules.beforeNationalCharges && hasNationalCharges ? TEMPLATE : source;
}

/** The source's groups, criteria, zones and rules in a new calendar year, without any of its figures. */
export function renewTariff(source: Tariff, start: NewTariff): Tariff {
  refuseBadStart(start);
  const { year, takenIds } = start;
  const operator = start.operator.trim();
  const { clauses, rules, special: allSpecial } = rulesFor(source, year);
  const { specialCustomer, freeze, ...special } = allSpecial;
  const { fees, doubts, ...kept } = source;
  const renewed: Tariff = {
    ...kept,
    about: {
      id: ownId(`${operator} ${year}`, takenIds),
      operator,
      // Tariffs are approved just before their year, and the day picks the market price of reactive energy.
      approved: `${year - 1}-12-31`,
      term: { from: `${year}-01-01`, to: `${year}-12-31` },
    },
    clauses,
    rules,
    special,
  };
  const groups = source.groups.map((group) => {
    const { frozenRates, doubt, ratesPage, ...rest } = group;
    return { ...rest, ratesClause: NO_CLAUSE, rates: group.rates.length > 0 ? emptiedRates(renewed, group) : [] };
  });
  return { ...renewed, groups };
}

/** The usual groups, with an empty rate for each charge that the year has. */
export function templateTariff(start: NewTariff): Tariff {
  return renewTariff(TEMPLATE, start);
}

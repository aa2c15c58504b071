/** Makes a tariff from the few rates that one invoice prints. */
import { InputError, type Problem, type ProblemCode } from '../../base/problem';
import { endOf } from '../checks/charges-due';
import { caseKey, caseOf, type RateCase } from '../checks/rate-cases';
import { unitsFor } from '../checks/units';
import type { Group } from '../group-schema';
import { groupNamed, groupsOf, zoneTableOf } from '../groups';
import type { Rate, RateUnit } from '../rate-schema';
import { readTariff } from '../read-tariff';
import type { Tariff } from '../schema';
import { NO_CLAUSE } from '../schema-parts';
import { asPrinted, changeGroup, isFigure } from './edit-rates';
import { emptied, emptiedRates, splitByZone } from './empty-rates';
import { renewTariff, type NewTariff } from './own-tariff';
import { TEMPLATE } from './template';

export interface QuickStart extends NewTariff {
  /** The tariff whose rates have been overtaken; the template if the operator is not listed. */
  source?: Tariff;
  area?: string;
  group: string;
  /** The invoice has a quality rate for each zone. */
  qualityByZone?: boolean;
}

export interface QuickField {
  /** Names the field among the typed rates and in problems. It is safe as a key of a form. */
  name: string;
  rate: RateCase;
  /** The usual unit, and all that an invoice may print. */
  unit: RateUnit;
  units: readonly RateUnit[];
  /** An invoice may lack it: it is of another season, tier or utilisation, or has been abolished. */
  optional: boolean;
  /** The day within the year from which the law abolishes it. */
  endsOn?: string;
}

/** A decimal string, as `readTypedNumber` gives it, by the name of its field. */
export type TypedRates = Readonly<Partial<Record<string, { value?: string; unit?: RateUnit }>>>;

function started({ source = TEMPLATE, area, group: id, ...start }: QuickStart): { tariff: Tariff; group: Group } {
  const tariff = renewTariff(source, start);
  return { tariff, group: groupNamed(groupsOf(tariff, area), id) };
}

/** Fields that are alternatives to one another have the same key. */
function neededKey({ rate }: Pick<QuickField, 'rate'>): string {
  return caseKey(caseOf(rate, ['season', 'tier', 'utilisation']));
}

function fieldsOf(tariff: Tariff, group: Group, { year, qualityByZone }: QuickStart): QuickField[] {
  // An invoice prints the rate for its own site, and not those for other phases or cycles.
  const printed = emptied(emptiedRates(tariff, group), ['phases', 'cycle', 'remoteReading', 'annualKWh']);
  const zones = zoneTableOf(tariff, group)?.zones;
  const rates = splitByZone(
    splitByZone(printed, 'network-variable', zones),
    'quality',
    qualityByZone ? zones : undefined,
  );
  return rates.map((rate) => {
    const end = endOf(tariff, rate.charge);
    const endsOn = end?.startsWith(String(year)) ? end : undefined;
    const alternatives = rates.filter((other) => neededKey({ rate: other }) === neededKey({ rate }));
    return {
      name: Object.values(caseOf(rate)).join('_').replaceAll('.', '_'),
      rate: caseOf(rate),
      unit: rate.unit,
      units: unitsFor(rate.charge, group),
      optional: endsOn !== undefined || alternatives.length > 1,
      endsOn,
    };
  });
}

/** What to ask for. The operator's name may still be empty. */
export function quickFields(start: QuickStart): QuickField[] {
  const { tariff, group } = started({ ...start, operator: NO_CLAUSE });
  return fieldsOf(tariff, group, start);
}

function* problemsIn(fields: readonly QuickField[], typed: TypedRates): Generator<Problem<ProblemCode>> {
  const answered = new Set(fields.filter(({ name }) => typed[name]?.value).map(neededKey));
  for (const field of fields) {
    const { name, units, endsOn } = field;
    const { value, unit = field.unit } = typed[name] ?? {};
    if (!value && !endsOn && !answered.has(neededKey(field))) {
      answered.add(neededKey(field));
      yield { code: 'required', field: name };
    }
    if (value?.startsWith('-')) yield { code: 'negative', field: name };
    else if (value && !isFigure(value)) yield { code: 'not-a-number', field: name, values: { value } };
    if (!units.includes(unit)) yield { code: 'wrong-unit', field: name, values: { options: units.join(', ') } };
  }
}

/**
 * A tariff in which the one group has the typed rates, and every other is empty. A bill that needs an optional rate
 * that was left blank is refused. Throws an `InputError` whose fields are `operator`, `year`, `group` and the names.
 */
export function quickTariff(start: QuickStart, typed: TypedRates): Tariff {
  const { tariff, group } = started(start);
  const fields = fieldsOf(tariff, group, start);
  const problems = [...problemsIn(fields, typed)];
  if (problems.length > 0) throw new InputError(problems);

  const rates = fields.flatMap((field): Rate[] => {
    const { value, unit = field.unit } = typed[field.name] ?? {};
    const own = field.rate.charge === 'quality' && tariff.rules.qualityFollowsNational && { overridesNational: true };
    return value ? [{ ...field.rate, value: asPrinted(value, unit), unit, ...own }] : [];
  });
  // Rates that lack an abolished charge hold only from its end; an earlier bill then says that it is out of the term.
  const from = fields.find(({ name, endsOn }) => endsOn && !typed[name]?.value)?.endsOn ?? `${start.year}-01-01`;
  const about = { ...tariff.about, term: { from, to: `${start.year}-12-31` } };
  const filled = changeGroup(tariff, tariff.groups.indexOf(group), ({ borrows, ...rest }) => ({ ...rest, rates }));
  return readTariff({ ...filled, about });
}

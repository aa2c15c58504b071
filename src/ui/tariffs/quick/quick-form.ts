/** From what was typed in the quick form to its fields, their findings and the tariff. */
import { InputError, type Problem, type ProblemCode } from '../../../base/problem';
import { partsOf, type Day } from '../../../calendar/day';
import type { Reading } from '../../../scenario/schema';
import { derivationOf } from '../../../tariff/checks/derived';
import type { Finding } from '../../../tariff/checks/finding';
import { plausibilityOf } from '../../../tariff/checks/plausible';
import { overlap } from '../../../tariff/checks/rate-cases';
import { isFigure } from '../../../tariff/editing/edit-rates';
import { fillDerivedRates } from '../../../tariff/editing/fill-derived';
import { quickFields, quickTariff, type QuickField, type QuickStart } from '../../../tariff/editing/quick-entry';
import { TEMPLATE } from '../../../tariff/editing/template';
import type { Group } from '../../../tariff/group-schema';
import { NATIONAL } from '../../../tariff/national-rates';
import type { Rate } from '../../../tariff/rate-schema';
import type { Tariff } from '../../../tariff/schema';
import { possibleTerm } from '../../../tariff/term';
import { unreadProblem, valueOf, type Entry } from '../../controls/entry';
import type { FormValues } from '../../form/model/form-values';
import { yearSpanOf } from '../../form/model/periods';
import { groupsInArea, situationOf } from '../../form/model/situation';
import { withMode } from '../../form/model/transitions';
import type { SavedSite } from '../../workspace/saved-site';
import type { QuickDraft } from '../tariff-work';

/** The commonest group of a small business. */
const USUAL_GROUP = 'C11';

export interface QuickRate extends QuickField {
  entry: Entry;
  /** The source tariff's rate, where it has just one for this field. */
  before?: Rate;
  doubt?: Finding;
}

export interface QuickForm {
  draft: QuickDraft;
  /** The tariff whose rates are overtaken, or the template. */
  source: Tariff;
  groups: Group[];
  group: Group;
  rates: QuickRate[];
  /** The em and fire-service groups whose rates follow from this one's. */
  derived: Group[];
  /** Absent while there are problems. */
  tariff?: Tariff;
  problems: Problem<ProblemCode>[];
}

/** `tariff` is the form's. In the last weeks of its term, newer rates are most likely next year's. */
export function quickDefaults({ form, example }: SavedSite, tariff: Tariff, newer: boolean, today: Day): QuickDraft {
  const { operator, householdsOnly } = tariff.about;
  const dayAfter = possibleTerm(tariff.about).to + 1;
  const endsSoon = newer && dayAfter - today <= NATIONAL.tariffTerm.latestStartDays;
  return {
    // A business at an operator whose household rates alone are bundled comes here too.
    operator: newer || householdsOnly ? operator : '',
    year: partsOf(endsSoon ? Math.max(today, dayAfter) : today).year,
    area: form.area,
    group: newer || !(example || householdsOnly) ? form.group : USUAL_GROUP,
    qualityByZone: false,
    fillDerived: false,
    rates: {},
  };
}

function rateOf(field: QuickField, { rates }: QuickDraft, source: Tariff, group: Group): QuickRate {
  const typed = rates[field.name];
  const unit = typed && field.units.includes(typed.unit) ? typed.unit : field.unit;
  const value = valueOf(typed?.value);
  const rate = { ...field.rate, value: value && isFigure(value) ? value : null, unit };
  const [doubt] = plausibilityOf(group, rate, { groupIndex: 0, rateIndex: 0 });
  const earlier = group.rates.filter((other) => overlap(source, other, field.rate));
  return { ...field, unit, entry: typed?.value ?? '', doubt, before: earlier.length === 1 ? earlier[0] : undefined };
}

function outcomeOf(start: QuickStart, rates: readonly QuickRate[]): Pick<QuickForm, 'tariff' | 'problems'> {
  const unread = rates.flatMap(({ name, entry }) => (typeof entry === 'object' ? unreadProblem(entry, name) : []));
  const typed = Object.fromEntries(rates.map(({ name, entry, unit }) => [name, { value: valueOf(entry), unit }]));
  try {
    const tariff = quickTariff(start, typed);
    return unread.length > 0 ? { problems: unread } : { tariff, problems: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const others = error.problems.filter(({ field }) => !unread.some((problem) => problem.field === field));
    return { problems: [...others, ...unread] };
  }
}

export function quickFormOf(draft: QuickDraft, source = TEMPLATE): QuickForm {
  const areas = source.areas?.map(({ id }) => id) ?? [];
  const area = areas.includes(draft.area) ? draft.area : areas[0];
  const groups = groupsInArea(source, area ?? '');
  const named = (id: string): Group | undefined => groups.find((candidate) => candidate.id === id);
  const group = named(draft.group) ?? named(USUAL_GROUP) ?? (groups[0] as Group);
  const start = { ...draft, source, area, group: group.id };
  const rates = quickFields(start).map((field) => rateOf(field, draft, source, group));
  const derived = groups.filter((other) => other.rates.length > 0 && derivationOf(source, other)?.base === group);
  const { tariff, problems } = outcomeOf(start, rates);
  return {
    ...{ source, groups, group, rates, derived, problems },
    draft: { ...draft, area: area ?? '' },
    tariff: tariff && draft.fillDerived ? fillDerivedRates(tariff) : tariff,
  };
}

/** Rates that hold for only a part of a year price a month, since a whole year would run past their term. */
export function withinTerm(form: FormValues, tariff: Tariff, readings: readonly Reading[], today: Day): FormValues {
  const overruns = form.mode === 'year' && yearSpanOf(form, tariff.about).to > possibleTerm(tariff.about).to;
  return overruns ? withMode(situationOf(form, tariff), 'month', readings, today) : form;
}

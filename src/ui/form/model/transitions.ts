/** What else changes with the operator, the group, the kind of site or the mode, so that the form still has an answer. */
import { decimal, optionalDecimal } from '../../../base/decimal';
import { daysIn, type Day } from '../../../calendar/day';
import { spanOfReading } from '../../../metering/typed-usage';
import type { Reading, Use } from '../../../scenario/schema';
import { applicantOf, defaultUse } from '../../../scenario/site-facts';
import { obstaclesTo, type Obstacle } from '../../../tariff/eligibility';
import type { Group } from '../../../tariff/group-schema';
import { isComplete } from '../../../tariff/groups';
import type { Tariff } from '../../../tariff/schema';
import { valueOf, type Entry } from '../../controls/entry';
import { FIGURE_NAMES, FIGURES } from './field-specs';
import { hasFigures, isFilled, type Figures, type FormValues, type Mode } from './form-values';
import { figuresOf, rowOf } from './from-scenario';
import { datesOf, joinedReading, mapZoned, monthSpanOf, yearSpanOf } from './periods';
import { groupsInArea, situationOf, type Situation } from './situation';

function obstaclesIn({ form, use, voltage, household }: Situation, group: Group): Obstacle[] {
  const { contractedKW, fuseA, dynamicPrice, prepaid, prosumer, remoteReading } = form.site;
  const conditions = {
    dynamicPrice: !!dynamicPrice,
    prepaid: !!prepaid,
    prosumer: !!prosumer,
    remoteReading: !!remoteReading,
  };
  const power = household ? undefined : optionalDecimal(valueOf(contractedKW as Entry));
  const site = {
    ...conditions,
    use,
    voltage: use === 'household' ? 'nN' : voltage,
    fuseA: valueOf(fuseA as Entry),
  } as const;
  return obstaclesTo(group, applicantOf(site, power ? [power] : []));
}

export function hasRates(group: Group): boolean {
  return !!group.borrows || isComplete(group.rates);
}

export function openGroups(situation: Situation): Group[] {
  return situation.groups.filter((group) => hasRates(group) && obstaclesIn(situation, group).length === 0);
}

/** The group that suits the site best, where perhaps none is open to it. */
function likeliestGroup(situation: Situation): Group {
  const weights: Partial<Record<Obstacle, number>> = { audience: 8, voltage: 4 };
  const distance = (group: Group): number =>
    obstaclesIn(situation, group).reduce(
      (total, obstacle) => total + (weights[obstacle] ?? 1),
      hasRates(group) ? 0 : 100,
    ) + (group.zones ? 0.5 : 0);
  return situation.groups.reduce(
    (best, group) => (distance(group) < distance(best) ? group : best),
    situation.groups[0] ?? situation.group,
  );
}

function suits(use: Use, group: Group): boolean {
  const { audience } = group.criteria;
  return audience === 'business' || audience === 'unmetered' ? use !== 'household' : audience === use;
}

export function withGroup(form: FormValues, group: Group): FormValues {
  const { voltage, ...site } = form.site;
  const { [group.id]: price, ...otherPrices } = form.energyPriceByGroup;
  // A price by zone belongs to its group, so it changes places with the new group's.
  const swapsPrice = group.id !== form.group && (isFilled(price) || isFilled({ zones: form.energyPrice.zones }));
  return {
    ...form,
    group: group.id,
    use: suits(form.use, group) ? form.use : defaultUse(group),
    site: group.criteria.voltage ? site : { ...site, voltage },
    ...(swapsPrice && {
      energyPrice: price ?? {},
      energyPriceByGroup: { ...otherPrices, [form.group]: form.energyPrice },
    }),
  };
}

export function withUse(situation: Situation, use: Use): FormValues {
  const form = { ...situation.form, use };
  if (suits(use, situation.group)) return form;
  return { ...withGroup(form, likeliestGroup({ ...situation, form, use, household: use === 'household' })), use };
}

/** Keeps the group if the new tariff has it. `before` is the tariff that the form had, if it could be loaded. */
export function withTariff(form: FormValues, before: Tariff | undefined, tariff: Tariff, area?: string): FormValues {
  const areas = tariff.areas?.map(({ id }) => id) ?? [];
  const moved: FormValues = {
    ...form,
    tariff: tariff.about.id,
    area: area ?? (areas.includes(form.area) ? form.area : (areas[0] ?? '')),
    use: form.use === 'storage' && !tariff.special.storage ? 'business' : form.use,
    ...(form.tariff !== tariff.about.id && { monthStart: '', yearStart: '', rates: 'auto' }),
  };
  const same = groupsInArea(tariff, moved.area).find((group) => group.id === form.group && hasRates(group));
  const situation = { ...situationOf(moved, tariff), ...(before && { voltage: situationOf(form, before).voltage }) };
  return withGroup(moved, same ?? likeliestGroup(situation));
}

function scaledFigures([first, ...rest]: readonly Reading[], days: number): Figures {
  if (!first) return {};
  const { months, contractedKW, ...joined } = joinedReading([first, ...rest]);
  const typedDays = [first, ...rest].reduce((total, reading) => total + daysIn(spanOfReading(reading)), 0);
  const scaled = FIGURE_NAMES.flatMap((name) => {
    const value = (joined as Reading)[name];
    const scale = (part: string): string => decimal(part).times(days).div(typedDays).toFixed(0);
    return value !== undefined && FIGURES[name].additive ? [[name, mapZoned(value, scale)]] : [];
  });
  return figuresOf({ ...joined, ...Object.fromEntries(scaled) });
}

/** A mode that is still empty starts from `readings`, those of the last good result. */
export function withMode(
  { form, tariff }: Situation,
  mode: Mode,
  readings: readonly Reading[],
  today: Day,
): FormValues {
  const month = monthSpanOf(form, tariff.about, today);
  if (mode === 'month' && !hasFigures(form.month))
    return { ...form, mode, month: scaledFigures(readings, daysIn(month)) };
  if (mode === 'year' && !hasFigures(form.year)) {
    return { ...form, mode, year: scaledFigures(readings, daysIn(yearSpanOf(form, tariff.about))) };
  }
  if (mode === 'invoices' && !form.invoices.some(hasFigures)) {
    return { ...form, mode, invoices: readings.length > 0 ? readings.map(rowOf) : [datesOf(month)] };
  }
  return { ...form, mode };
}

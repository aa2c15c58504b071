/** The energy that per-kWh lines are charged on, and how it came about. */
import { decimal, ONE, percent, type Decimal } from '../base/decimal';
import { refuse } from '../base/problem';
import { inRange, type Range } from '../base/range';
import type { Span } from '../calendar/day';
import type { DayClass, Energy } from '../metering/usage';
import type { ZoneTable } from '../tariff/group-schema';
import { isUnmetered } from '../tariff/groups';
import type { BillStep, ReadingName } from './bill';
import type { BillContext } from './context';
import { figure, formula, printed, step, type Formula } from './line';

/** The energy of a zone, or all of it where there is no zone. */
export function energyIn(
  { usage, group }: BillContext,
  table: ZoneTable | undefined,
  zone: string | undefined,
  part: Span,
  days?: DayClass,
): Energy {
  if (!table || zone === undefined) return { kWh: usage.kWh(part), estimated: false };
  return (
    usage.zoneKWh(table, zone, part, days) ??
    refuse('zones-required', 'group', { group: group.id, zones: table.zones.join(', ') })
  );
}

export interface Working {
  steps: BillStep[];
  readings: ReadingName[];
}

/** What stands between the meter and `kWh`: losses, netting, or the lack of a meter. */
export function workingOf(
  { site, usage, lossFactor, group, netted, contractedKW }: BillContext,
  kWh: Decimal,
): Working {
  const steps: BillStep[] = [];
  const hasLosses = !lossFactor.eq(ONE);
  const measured = figure(hasLosses ? kWh.div(lossFactor) : kWh, 'kWh');
  if (isUnmetered(group) && usage.given.hours !== undefined && !site.siren) {
    const working = formula`${figure(contractedKW(), 'kW')} × ${printed(usage.given.hours, 'hour')}`;
    steps.push(step('unmetered-energy', working, measured));
  }
  if (hasLosses) steps.push(step('losses', formula`${measured} × ${figure(lossFactor)}`, figure(kWh, 'kWh')));
  const readings: ReadingName[] = [];
  if (netted) readings.push('prosumer-netting');
  if (site.lineLossPercent !== undefined) readings.push('line-losses');
  return { steps, readings };
}

/** A share of the energy that a special way of billing leaves to be charged. */
export interface Relief {
  factor: Decimal;
  clause: string;
  name: BillStep['name'];
  /** The factor, as the figures that make it up. */
  terms: Formula;
}

export function reliefSteps(reliefs: readonly Relief[], kWh: Decimal): BillStep[] {
  let left = kWh;
  return reliefs.map(({ name, terms, factor }) => {
    const before = figure(left, 'kWh');
    left = left.times(factor);
    return step(name, formula`${before} × ${terms}`, figure(left, 'kWh'));
  });
}

export function relieved(reliefs: readonly Relief[], kWh: Decimal): Decimal {
  return reliefs.reduce((left, { factor }) => left.times(factor), kWh);
}

export function countedPercent(bands: readonly { range: Range; countedPercent: string }[], value: string): string {
  return bands.find(({ range }) => inRange(decimal(value), range))?.countedPercent ?? '100';
}

/** A cluster's own energy counts at `counted` percent, spread over zones and days in proportion. */
export function clusterRelief(context: BillContext, counted: string, name: BillStep['name']): Relief[] {
  const { usage, span, tariff } = context;
  const all = figure(usage.kWh(span), 'kWh');
  if (usage.given.clusterKWh === undefined || !tariff.special.cluster || all.value.isZero()) return [];
  context.note('cluster-awaits-decision');
  const own = printed(usage.given.clusterKWh, 'kWh');
  const spared = figure(decimal(100).minus(counted), '%');
  const factor = ONE.minus(percent(spared.value).times(own.value).div(all.value)).clampedTo(0, 1);
  return [{ factor, name, clause: tariff.special.cluster.clause, terms: formula`(1 − ${spared} × ${own} ÷ ${all})` }];
}

/** For the variable and the quality charge. */
export function networkReliefs(context: BillContext): Relief[] {
  if (context.usage.given.clusterKWh === undefined) return [];
  const counted = countedPercent(context.tariff.special.cluster?.bands ?? [], context.site.clusterSharePercent ?? '0');
  return clusterRelief(context, counted, 'cluster-energy');
}

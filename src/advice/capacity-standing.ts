/** How far a site is from each better class of the capacity fee, and what that class would save. */
import { Decimal, ONE, percent, sum, ZERO } from '../base/decimal';
import type { Prepared } from '../billing/prepare';
import { parseDay, type Day } from '../calendar/day';
import { CAPACITY_HOUR_COUNT, classWindowOf, OTHER_HOUR_COUNT } from '../metering/capacity-hours';
import { DAILY_STEP, toKWh } from '../metering/curve';
import { classedDays, hourlyLoadOf } from '../metering/hourly-load';
import type { Usage } from '../metering/usage';
import type { ZoneTable } from '../tariff/group-schema';
import { NATIONAL, nearestEntry } from '../tariff/national-rates';
import { CAPACITY_CLASSES, type CapacityClass } from '../tariff/national-schema';
import type { Outcome } from './advice-types';
import type { Comparison } from './compare';
import { whatIf } from './what-if';
import { overYear, yearScaleOf, type YearScale } from './yearly';

export interface BetterClass extends Outcome {
  capacityClass: CapacityClass;
  deltaUnderPercent: number;
  /** What would have to move each year from the capacity hours to the nights of working days. */
  yearlyKWhToMove?: Decimal;
}

export interface CapacityStanding {
  /** The classes that today's bills are charged in, the best first. */
  classes: { capacityClass: CapacityClass; yearlyKWh: Decimal }[];
  /** Δ of the whole period. Absent with no use at night, or where the class was given and nothing measures Δ. */
  deltaPercent?: Decimal;
  /** Δ and the energy to move come from the load shape. */
  estimated: boolean;
  /** The nearest first. */
  better: BetterClass[];
  year: YearScale;
}

/** The working days over which one Δ is taken: their kWh in the capacity hours, and in the others. */
interface Window {
  inHours: Decimal;
  outside: Decimal;
}

const WHOLE_DAY: ZoneTable = { clause: '', zones: ['all'], periods: [{ hours: { all: ['0-24'] } }] };

function estimatedWindow(usage: Usage): Window {
  const inHours = sum(usage.capacityKWh(usage.span, 'month').map(({ kWh }) => kWh));
  const working = usage.zoneKWh(WHOLE_DAY, 'all', usage.span, 'working')?.kWh ?? ZERO;
  return { inHours, outside: Decimal.max(0, working.minus(inHours)) };
}

function measuredWindows({ curve, usages, national, scenario }: Prepared): Window[] | undefined {
  if (!curve || curve.stepMinutes === DAILY_STEP) return undefined;
  const windows = new Map<Day, { inHours: number; outside: number }>();
  for (const { span } of usages) {
    const ratesDay = scenario.ratesAsOf ? parseDay(scenario.ratesAsOf) : span.from;
    const period = nearestEntry(national.capacityClassPeriod, ratesDay).value;
    for (const { day, inHours, outside } of classedDays(hourlyLoadOf(curve), span, period)) {
      const start = classWindowOf(day, period).from;
      const before = windows.get(start) ?? { inHours: 0, outside: 0 };
      windows.set(start, { inHours: before.inHours + inHours, outside: before.outside + outside });
    }
  }
  return [...windows.values()].map(({ inHours, outside }) => ({ inHours: toKWh(inHours), outside: toKWh(outside) }));
}

function deltaPercentOf(windows: readonly Window[]): Decimal | undefined {
  const meanInHours = sum(windows.map(({ inHours }) => inHours)).div(CAPACITY_HOUR_COUNT);
  const meanOutside = sum(windows.map(({ outside }) => outside)).div(OTHER_HOUR_COUNT);
  return meanOutside.isZero() ? undefined : meanInHours.div(meanOutside).minus(1).times(100).toDecimalPlaces(1);
}

/** At the limit, the capacity hours hold a fixed share of a window's energy. What they hold beyond it has to move. */
function kWhToMove(windows: readonly Window[], deltaUnderPercent: number): Decimal {
  const weight = ONE.plus(percent(String(deltaUnderPercent))).times(CAPACITY_HOUR_COUNT);
  const share = weight.div(weight.plus(OTHER_HOUR_COUNT));
  return sum(windows.map(({ inHours, outside }) => Decimal.max(0, inHours.minus(share.times(inHours.plus(outside))))));
}

/** Nothing for a site whose capacity fee has no class. */
export function capacityStanding(prepared: Prepared, comparison: Comparison): CapacityStanding | undefined {
  const year = yearScaleOf(prepared);
  const lines = comparison.current.bills.flatMap((bill) => bill.lines);
  const classes = CAPACITY_CLASSES.flatMap((capacityClass) => {
    const kWh = lines.filter((line) => line.capacityClass === capacityClass).map(({ quantity }) => quantity.value);
    return kWh.length > 0 ? { capacityClass, yearlyKWh: overYear(year, sum(kWh)).round() } : [];
  });
  const worst = classes.at(-1)?.capacityClass;
  if (!worst) return undefined;

  const measured = measuredWindows(prepared);
  // A load shape cannot tell how far a site is from a class that its invoice names.
  const windows = measured ?? (prepared.site.capacityClass ? undefined : prepared.usages.map(estimatedWindow));
  const better = NATIONAL.capacity.classes.toReversed().flatMap(({ id, deltaUnderPercent }) => {
    const capacityClass = id as CapacityClass;
    if (deltaUnderPercent === undefined || capacityClass >= worst) return [];
    const yearlyKWhToMove = windows && overYear(year, kWhToMove(windows, deltaUnderPercent)).ceil();
    return { ...whatIf(prepared, comparison, { capacityClass }), capacityClass, deltaUnderPercent, yearlyKWhToMove };
  });
  return { classes, deltaPercent: windows && deltaPercentOf(windows), estimated: !measured, better, year };
}

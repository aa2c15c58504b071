import { ZERO, type Decimal } from '../base/decimal';
import { memoByObject, memoByValue } from '../base/memo';
import { HOUR_MS, splitByMonth, type Span } from '../calendar/day';
import { warsawDayOf } from '../calendar/warsaw-time';
import { isWorkingCell, zoneIndexByCell, type ZoneClock } from '../calendar/zone-schedule';
import type { ZoneTable } from '../tariff/group-schema';
import { isAnnounced } from '../tariff/groups';
import type { ClassPeriod } from '../tariff/national-rates';
import { CAPACITY_CLASSES } from '../tariff/national-schema';
import { MILLI_WH_PER_KWH, toKWh, type Curve } from './curve';
import { classedDays, hourIndexOf, loadOf, nettedOf, sumOver, type HourlyLoad } from './hourly-load';
import { hoursOfDay } from './hours';
import type { Estimating } from './typed-usage';
import type { CapacityEnergy, Demand, Peak, Usage } from './usage';

/** Each calendar month from its first to its last day with data. A month with none has no bill. */
const billingSpansOf = memoByObject((load: HourlyLoad): Span[] =>
  splitByMonth(load.span).flatMap(({ from, to }) => {
    const isEmpty = (day: number): boolean => sumOver(load, load.recorded, { from: day, to: day }) === 0;
    while (from <= to && isEmpty(from)) from++;
    while (to >= from && isEmpty(to)) to--;
    return from <= to ? [{ from, to }] : [];
  }),
);

/** The hours whose peaks pass a floor, the highest first, and of equal ones the earlier. */
function highestHours(peaks: Float64Array, first: number, end: number, floor: number, limit: number): number[] {
  const hours: number[] = [];
  for (let hour = first; hour < end; hour++) {
    const peak = peaks[hour] as number;
    if (peak <= floor) continue;
    hours.splice(hours.findLastIndex((higher) => (peaks[higher] as number) >= peak) + 1, 0, hour);
    // Once the list is full, only a peak that would push one out need be looked at.
    if (hours.length > limit) floor = peaks[hours.pop() as number] as number;
  }
  return hours;
}

function demandOf(load: HourlyLoad, peaks: Float64Array, span: Span, understated: boolean): Demand {
  const first = hourIndexOf(load, span.from);
  const end = hourIndexOf(load, span.to + 1);
  const peakAt = memoByValue((hour: number): Peak => {
    const startMs = load.startMs + hour * HOUR_MS;
    return { kW: toKWh(peaks[hour] as number), startMs, day: warsawDayOf(startMs) };
  });
  return {
    kind: 'hourly',
    understated,
    peaksAbove: (kW, limit = Infinity) =>
      highestHours(peaks, first, end, kW.times(MILLI_WH_PER_KWH).floor().toNumber(), limit).map(peakAt),
  };
}

/** For each zone, the energy of days off and then of working days. */
function zoneSums(load: HourlyLoad, billed: Float64Array, table: ZoneTable, part: Span, clock: ZoneClock): number[] {
  const zoneOf = zoneIndexByCell(table);
  const sums = new Array<number>(2 * table.zones.length).fill(0);
  let hour = hourIndexOf(load, part.from);
  for (let day = part.from; day <= part.to; day++) {
    for (const cell of hoursOfDay(day).cells[clock]) {
      const slot = 2 * (zoneOf[cell] as number) + Number(isWorkingCell(cell));
      sums[slot] = (sums[slot] as number) + (billed[hour++] as number);
    }
  }
  return sums;
}

function capacityEnergies(load: HourlyLoad, part: Span, period: ClassPeriod): CapacityEnergy[] {
  const days = classedDays(load, part, period);
  const totalOf = (some: typeof days): number => some.reduce((total, day) => total + day.inHours, 0);
  if (!load.peaks) return [{ kWh: toKWh(totalOf(days)), estimated: true }];
  const byClass = CAPACITY_CLASSES.flatMap((measuredClass) => {
    const milliWh = totalOf(days.filter(({ capacityClass }) => capacityClass === measuredClass));
    return milliWh === 0 ? [] : [{ kWh: toKWh(milliWh), estimated: false, measuredClass }];
  });
  return byClass.length > 0 ? byClass : [{ kWh: ZERO, estimated: false, measuredClass: 'K4' }];
}

function keyOf({ from, to }: Span): number {
  return from * 100_000 + to;
}

function spanAt(key: number): Span {
  return { from: Math.floor(key / 100_000), to: key % 100_000 };
}

function usageOf(curve: Curve, load: HourlyLoad, span: Span, clock: ZoneClock, prosumer: boolean): Usage {
  const billed = prosumer ? nettedOf(load) : load.drawn;
  const estimated = !load.peaks;
  const totalOf = (values: Float64Array | undefined): string | undefined =>
    values && toKWh(sumOver(load, values, span)).toFixed();
  const energyIn = memoByValue((key: number): Decimal => toKWh(sumOver(load, billed, spanAt(key))));
  const zonesIn = memoByObject((table: ZoneTable) =>
    memoByValue((key: number) => zoneSums(load, billed, table, spanAt(key), clock)),
  );
  const capacityIn = memoByValue((period: ClassPeriod) =>
    memoByValue((key: number) => capacityEnergies(load, spanAt(key), period)),
  );
  return {
    span,
    given: {
      inductiveKvarh: totalOf(load.inductive),
      capacitiveKvarh: totalOf(load.capacitive),
      returnedKWh: totalOf(load.returned),
    },
    drawnKWh: toKWh(sumOver(load, load.drawn, span)),
    kWh: (part) => energyIn(keyOf(part)),
    zoneKWh(table, zone, part, days) {
      if (isAnnounced(table)) return undefined;
      const [off = 0, working = 0] = zonesIn(table)(keyOf(part)).slice(2 * table.zones.indexOf(zone));
      return { kWh: toKWh(days === undefined ? off + working : days === 'off' ? off : working), estimated };
    },
    capacityKWh: (part, period) => capacityIn(period)(keyOf(part)),
    demand: load.peaks && demandOf(load, load.peaks, span, curve.stepMinutes > 15),
  };
}

/** One billing period for each calendar month of a curve. */
export function meteredUsages(curve: Curve, { shape, clock }: Estimating, prosumer: boolean): Usage[] {
  const load = loadOf(curve, shape);
  return billingSpansOf(load).map((span) => usageOf(curve, load, span, clock, prosumer));
}

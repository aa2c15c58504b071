import { ZERO } from '../base/decimal';
import { flatMap } from '../base/flat-map';
import { memoByObject, memoByValue } from '../base/memo';
import { daysIn, HOUR_MS, splitByMonth, type Span } from '../calendar/day';
import { warsawDayOf } from '../calendar/warsaw-time';
import { slotByCell, type ZoneClock } from '../calendar/zone-schedule';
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

/** The energy in each slot of `slotByCell`. */
function zoneSums(
  load: HourlyLoad,
  billed: Float64Array,
  table: ZoneTable,
  part: Span,
  clock: ZoneClock,
): Float64Array {
  const slotOf = slotByCell(table);
  const sums = new Float64Array(2 * table.zones.length);
  let hour = hourIndexOf(load, part.from);
  for (let day = part.from; day <= part.to; day++) {
    const cells = hoursOfDay(day).cells[clock];
    for (let index = 0; index < cells.length; index++) {
      const slot = slotOf[cells[index] as number] as number;
      sums[slot] = (sums[slot] as number) + (billed[hour++] as number);
    }
  }
  return sums;
}

function capacityEnergies(load: HourlyLoad, part: Span, period: ClassPeriod): CapacityEnergy[] {
  const days = classedDays(load, part, period);
  const totalOf = (some: typeof days): number => some.reduce((total, day) => total + day.inHours, 0);
  if (!load.peaks) return [{ kWh: toKWh(totalOf(days)), estimated: true }];
  const byClass = flatMap(CAPACITY_CLASSES, (measuredClass) => {
    const milliWh = totalOf(days.filter(({ capacityClass }) => capacityClass === measuredClass));
    return milliWh === 0 ? [] : [{ kWh: toKWh(milliWh), estimated: false, measuredClass }];
  });
  return byClass.length > 0 ? byClass : [{ kWh: ZERO, estimated: false, measuredClass: 'K4' }];
}

/** Remembers a result for each part of `span` that is asked about. */
function byPart<Result>(span: Span, compute: (part: Span) => Result): (part: Span) => Result {
  const days = daysIn(span);
  const byKey = memoByValue((key: number) =>
    compute({ from: span.from + Math.floor(key / days), to: span.from + (key % days) }),
  );
  return ({ from, to }) => byKey((from - span.from) * days + to - span.from);
}

function usageOf(curve: Curve, load: HourlyLoad, span: Span, clock: ZoneClock, prosumer: boolean): Usage {
  const billed = prosumer ? nettedOf(load) : load.drawn;
  const estimated = !load.peaks;
  const totalOf = (values: Float64Array | undefined): string | undefined =>
    values && toKWh(sumOver(load, values, span)).toFixed();
  const zonesIn = memoByObject((table: ZoneTable) =>
    byPart(span, (part) => zoneSums(load, billed, table, part, clock)),
  );
  const capacityIn = memoByValue((period: ClassPeriod) => byPart(span, (part) => capacityEnergies(load, part, period)));
  return {
    span,
    given: {
      inductiveKvarh: totalOf(load.inductive),
      capacitiveKvarh: totalOf(load.capacitive),
      returnedKWh: totalOf(load.returned),
    },
    drawnKWh: toKWh(sumOver(load, load.drawn, span)),
    kWh: byPart(span, (part) => toKWh(sumOver(load, billed, part))),
    zoneKWh(table, zone, part, days) {
      if (isAnnounced(table)) return undefined;
      const sums = zonesIn(table)(part);
      const slot = 2 * table.zones.indexOf(zone);
      const [off, working] = [sums[slot] ?? 0, sums[slot + 1] ?? 0];
      return { kWh: toKWh(days === undefined ? off + working : days === 'off' ? off : working), estimated };
    },
    capacityKWh: (part, period) => capacityIn(period)(part),
    demand: load.peaks && demandOf(load, load.peaks, span, curve.stepMinutes > 15),
  };
}

/** One billing period for each calendar month of a curve. */
export function meteredUsages(curve: Curve, { shape, clock }: Estimating, prosumer: boolean): Usage[] {
  const load = loadOf(curve, shape);
  return billingSpansOf(load).map((span) => usageOf(curve, load, span, clock, prosumer));
}

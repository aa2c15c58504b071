/** Estimates the parts of a typed reading that were not given, keeping to those that were. */
import { decimal, sum, ZERO, type Decimal } from '../base/decimal';
import { memoByObject, memoByValue, once } from '../base/memo';
import type { Span } from '../calendar/day';
import { dayKindOf } from '../calendar/holidays';
import { slotByCell, type ZoneClock } from '../calendar/zone-schedule';
import { MAX_READINGS, type LoadShape } from '../scenario/schema';
import type { ZoneTable } from '../tariff/group-schema';
import { IS_CAPACITY_HOUR } from './capacity-hours';
import { hoursOfDay } from './hours';
import { weightOf } from './load-shapes';

/** All the hours of a period that share a cell of the zone tables and lie inside, or outside, the capacity hours. */
interface Bin {
  cell: number;
  inCapacityHours: boolean;
  weight: number;
}

/** Energy that is known to have been drawn in some of the hours. */
export interface KnownPart {
  kWh: Decimal;
  holds(bin: Bin): boolean;
}

export interface Estimate {
  /** For each zone, the energy of working days and of days off. */
  zones(table: ZoneTable): { working: Decimal; off: Decimal }[];
  capacityKWh(): Decimal;
}

function binsOf(span: Span, shape: LoadShape, clock: ZoneClock): Bin[] {
  const bins = new Map<number, Bin>();
  for (let day = span.from; day <= span.to; day++) {
    const kind = dayKindOf(day);
    const { localHours, cells } = hoursOfDay(day);
    localHours.forEach((hour, index) => {
      const cell = cells[clock][index] ?? 0;
      const inCapacityHours = kind === 'working' && IS_CAPACITY_HOUR[hour] === true;
      const key = 2 * cell + Number(inCapacityHours);
      const bin = bins.get(key) ?? { cell, inCapacityHours, weight: 0 };
      bin.weight += weightOf(shape, kind, hour);
      bins.set(key, bin);
    });
  }
  return [...bins.values()];
}

/** The dates and the shape seldom change while the figures are typed. */
const knownBins = memoByObject((shape: LoadShape) =>
  memoByValue((key: string): Bin[] => {
    const [clock, from, to] = key.split(' ');
    return binsOf({ from: Number(from), to: Number(to) }, shape, clock as ZoneClock);
  }, MAX_READINGS),
);

/** An estimate is no finer than a kWh, or a Wh for a small total. The largest share takes up the rounding. */
function rounded(shares: Decimal[], total: Decimal): Decimal[] {
  const result = shares.map((share) => share.toDecimalPlaces(total.gte(100) ? 0 : 3));
  const largest = shares.reduce((best, share, index) => (share.gt(shares[best] ?? 0) ? index : best), 0);
  return result.with(largest, total.minus(sum(result.toSpliced(largest, 1))));
}

export function estimateOf(known: readonly KnownPart[], span: Span, shape: LoadShape, clock: ZoneClock): Estimate {
  const bins = once(() => knownBins(shape)(`${clock} ${span.from} ${span.to}`));
  const split = (count: number, targetOf: (bin: Bin) => number): Decimal[] => {
    let shares = Array.from({ length: count }, () => ZERO);
    for (const part of known) {
      const own = bins().filter(part.holds);
      const weights = new Array<number>(count).fill(0);
      // Energy typed for a zone that has no hour in this period still has to go somewhere.
      for (const bin of own.length > 0 ? own : bins()) {
        const target = targetOf(bin);
        weights[target] = (weights[target] ?? 0) + bin.weight;
      }
      const all = decimal(weights.reduce((total, weight) => total + weight));
      shares = shares.map((share, index) =>
        weights[index] ? share.plus(part.kWh.times(weights[index]).div(all)) : share,
      );
    }
    return rounded(shares, sum(known.map(({ kWh }) => kWh)));
  };
  return {
    zones(table) {
      const slotOf = slotByCell(table);
      const shares = split(2 * table.zones.length, ({ cell }) => slotOf[cell] ?? 0);
      return table.zones.map((_, index) => ({
        off: shares[2 * index] ?? ZERO,
        working: shares[2 * index + 1] ?? ZERO,
      }));
    },
    capacityKWh: once(() => split(2, (bin) => Number(bin.inCapacityHours))[1] ?? ZERO),
  };
}

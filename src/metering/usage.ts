import type { Decimal } from '../base/decimal';
import type { Day, Span } from '../calendar/day';
import type { Reading } from '../scenario/schema';
import type { ZoneTable } from '../tariff/group-schema';
import type { ClassPeriod } from '../tariff/national-rates';
import type { CapacityClass } from '../tariff/national-schema';

export type DayClass = 'working' | 'off';

/** An amount of energy. It is `estimated` where a load shape supplied it. */
export interface Energy {
  kWh: Decimal;
  estimated: boolean;
}

/** The energy drawn in the capacity hours, with the class that the meter's record gives it, if it gives one. */
export interface CapacityEnergy extends Energy {
  measuredClass?: CapacityClass;
}

/** One clock hour's highest mean power. */
export interface Peak {
  kW: Decimal;
  startMs: number;
  day: Day;
}

export type Demand =
  | { kind: 'maximum'; kW: Decimal }
  | {
      kind: 'hourly';
      /** The meter gave only each hour's mean, which is lower than its highest quarter. */
      understated: boolean;
      /** The period's peaks above a power, the highest first, and no more than `limit` of them. */
      peaksAbove(kW: Decimal, limit?: number): Peak[];
    };

/**
 * The quantities of one billing period: the one shape in which typed readings and meter data reach the charges.
 * A `part` lies within `span`. A typed quantity is shared out among parts by days, a metered one at the date.
 */
export interface Usage {
  span: Span;
  /** The figures that only an invoice or a contract gives. Meter data has few or none. */
  given: Omit<Reading, 'from' | 'to' | 'kWh' | 'capacityHoursKWh' | 'maxDemandKW'>;
  /** The energy that per-kWh lines charge: for a prosumer, after hourly netting. */
  kWh(part: Span): Decimal;
  /** The active energy that reactive energy is judged against: all that was drawn, before any netting. */
  drawnKWh: Decimal;
  /** Absent where the zones are announced day by day and were not typed in. */
  zoneKWh(table: ZoneTable, zone: string, part: Span, days?: DayClass): Energy | undefined;
  capacityKWh(part: Span, period: ClassPeriod): CapacityEnergy[];
  demand?: Demand;
}

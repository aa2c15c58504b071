import * as z from 'zod/mini';
import { flag, list } from '../base/fields';
import { printedFigure, rangeSchema } from '../base/range';
import { ZONE_CLOCKS } from '../calendar/zone-schedule';
import { clause, identifier, voltageSchema } from './schema-parts';

/** The clause that says how each charge is calculated, and those behind the conditions that advice quotes. */
export const clausesSchema = z.partial(
  z.strictObject({
    'network-fixed': clause,
    'network-variable': clause,
    quality: clause,
    subscription: clause,
    transition: clause,
    renewables: clause,
    cogeneration: clause,
    /** By the kWh, and by the month. */
    capacity: clause,
    'capacity-monthly': clause,
    energy: clause,
    excise: clause,
    'rate-change': clause,
    'group-change': clause,
    'power-change': clause,
    /** Contracted power may not exceed the connection power. */
    'connection-power': clause,
  }),
);

export const rulesSchema = z.strictObject({
  /** A tariff older than the national charges (renewables, cogeneration, capacity) and the rules that came with them. */
  beforeNationalCharges: flag,
  /** The default for its meters; winter time if absent. */
  zoneClock: z.optional(z.enum(ZONE_CLOCKS)),
  /** The national quality rate replaces the printed one on the dates for which there is one. */
  qualityFollowsNational: flag,
  /** Excise is added to the tariff's own energy price. */
  exciseOnEnergy: flag,
  em: z.optional(
    z.strictObject({
      clause,
      /** The `low` rates apply at or below this utilisation. */
      threshold: printedFigure,
      lowFixedPercent: printedFigure,
      lowVariablePercent: printedFigure,
      highVariablePercent: printedFigure,
      bindingClause: clause,
    }),
  ),
  /** The fire service's share of the base group's variable rate. Only the checks use it: the tariff need not print it. */
  fireServicePercent: z.optional(printedFigure),
  overrun: z.optional(
    z.strictObject({
      clause,
      /** Times the fixed rate. */
      rateMultiple: printedFigure,
      /** How many of a month's hourly excesses count; all if absent. */
      largestHours: z.optional(z.int().check(z.minimum(1), z.maximum(744))),
      /** Times the one maximum, where the meter gives no more. */
      maximumMultiple: printedFigure,
      /** The clause that lists the monitored groups, if there is one. */
      monitoringClause: z.optional(clause),
    }),
  ),
  reactive: z.optional(
    z.strictObject({
      clause,
      /** For capacitive energy, and inductive energy with no active energy. */
      wholeEnergyClause: clause,
      tanPhi0: printedFigure,
      k: z.partialRecord(voltageSchema, printedFigure),
      /** Priced at this group's variable rate, not at the market price. */
      priceOfGroup: z.optional(identifier),
    }),
  ),
});

const byClause = z.strictObject({ clause });
const byPercent = z.strictObject({ clause, percent: printedFigure });
const bands = list(z.strictObject({ range: rangeSchema, countedPercent: printedFigure }), 10);

/** The special ways of billing. A scenario that asks for one that its tariff lacks is refused. */
export const specialSchema = z.partial(
  z.strictObject({
    prosumer: byClause,
    storage: byClause,
    pumpedStorage: byClause,
    /** Energy-intensive industry, by the intensity of its use. */
    intensity: z.strictObject({ clause, bands }),
    /** Energy-intensive industry, by the kind of business: the percentages of its energy that may count. */
    industry: z.strictObject({ clause, countedPercents: list(printedFigure, 5) }),
    specialCustomer: z.strictObject({ clause, qualityPerMWh: printedFigure }),
    cluster: z.strictObject({ clause, bands }),
    /** The share of the variable rate in the solidarity charge. */
    directLine: byPercent,
    transformerLosses: byClause,
    lineLosses: byClause,
    /** What is added to the fixed rate. */
    reducedPower: byPercent,
    /** What is paid of the longest cycle's subscription. */
    prepaid: byPercent,
    siren: z.strictObject({ clause, kWhPerMonth: printedFigure }),
    freeze: byClause,
    /** `withTransition`: the transition charge rises with the fixed one. */
    supplySecurity: z.strictObject({ clause, withTransition: flag }),
    /** The quality charge on a generator's own energy. */
    generator: byClause,
    /** The excess of reactive energy may be metered directly. */
    excessMetered: byClause,
    /** What the operator caused is not charged. */
    overrunWaiver: byClause,
    reactiveWaiver: byClause,
  }),
);
export type Special = z.infer<typeof specialSchema>;

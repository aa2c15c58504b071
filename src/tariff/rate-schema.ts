import * as z from 'zod/mini';
import { flag, isoDate } from '../base/fields';
import { printedFigure, rangeSchema } from '../base/range';
import { clause, identifier, page, remarkSchema } from './schema-parts';

export const RATE_UNITS = ['zł/kWh', 'zł/MWh', 'zł/kW/month', 'zł/MW/month', 'zł/month'] as const;
export type RateUnit = (typeof RATE_UNITS)[number];

/** `system` is the 2006 system rate, which an invoice adds to the variable rate. `energy` is the operator's own price. */
export const RATED_CHARGES = [
  'network-fixed',
  'network-variable',
  'system',
  'quality',
  'subscription',
  'transition',
  'energy',
] as const;
export type RatedCharge = (typeof RATED_CHARGES)[number];

/** One printed figure. It applies wherever each of the selectors that it has is met. */
export const rateSchema = z.strictObject({
  charge: z.enum(RATED_CHARGES),
  /** `null` is a rate that is still to be typed in: its group is not priced. */
  value: z.nullable(printedFigure),
  unit: z.enum(RATE_UNITS),

  zone: z.optional(identifier),
  /** An em group's first (`low`) or second (`high`) rate. */
  utilisation: z.optional(z.enum(['low', 'high'])),
  /** A key of the tariff's `seasons`. */
  season: z.optional(identifier),
  days: z.optional(z.enum(['working', 'off'])),
  /** Within or above the group's `threshold`. */
  tier: z.optional(z.enum(['within', 'above'])),
  phases: z.optional(z.literal([1, 3])),
  /** The billing cycle: months, or ten days. */
  cycle: z.optional(z.literal([1, 2, 3, 4, 6, 12, 'ten-day'])),
  remoteReading: flag,
  annualKWh: z.optional(rangeSchema),
  from: z.optional(isoDate),
  to: z.optional(isoDate),

  /** A quality rate that is used as it stands, though the tariff's others follow the national one. */
  overridesNational: flag,

  /** Where they differ from the group's `ratesClause` and `ratesPage`. */
  clause: z.optional(clause),
  page,
  /** Why the printed figure may be wrong. It is used all the same. */
  doubt: z.optional(remarkSchema),
  /** Why the printed figure fails a consistency check. */
  exception: z.optional(remarkSchema),
});
export type Rate = z.infer<typeof rateSchema>;

import * as z from 'zod/mini';
import { count, FIRST_YEAR, LAST_YEAR, quantity } from '../base/fields';

export const CAPACITY_CLASSES = ['K1', 'K2', 'K3', 'K4'] as const;
export type CapacityClass = (typeof CAPACITY_CLASSES)[number];

const rate = z.optional(quantity({ max: '100000' }));

/** A user's own national rates for one calendar year. A rate left out stays as bundled. */
export const nationalOverrideSchema = z.strictObject({
  year: count(FIRST_YEAR, LAST_YEAR),
  renewablesPerMWh: rate,
  cogenerationPerMWh: rate,
  capacityPerKWh: rate,
  /** From the lowest bracket to the highest. */
  capacityPerMonth: z.optional(z.array(quantity({ max: '100000' })).check(z.length(4))),
  qualityPerMWh: rate,
  excisePerMWh: rate,
  vatPercent: z.optional(quantity({ max: '100' })),
});
export type NationalOverride = z.infer<typeof nationalOverrideSchema>;

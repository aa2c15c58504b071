import * as z from 'zod/mini';
import { flag, list, text } from '../base/fields';
import { printedFigure, rangeSchema } from '../base/range';
import { DAY_KINDS } from '../calendar/holidays';
import { rateSchema } from './rate-schema';
import { clause, hourRange, identifier, page, remarkSchema, voltageSchema } from './schema-parts';

export const monthList = list(z.int().check(z.minimum(1), z.maximum(12)), 12);

export const zoneTableSchema = z.strictObject({
  clause,
  page,
  /** In the order of an invoice. */
  zones: list(identifier, 8).check(z.minLength(2)),
  /** Empty where the zones are announced day by day. */
  periods: list(
    z.strictObject({
      months: z.optional(monthList),
      days: z.optional(list(z.enum(DAY_KINDS), 3)),
      hours: z.record(identifier, list(hourRange, 12)),
    }),
    40,
  ),
  /** Says what was assumed, where the tariff leaves the hours open. */
  assumed: z.optional(remarkSchema),
});
export type ZoneTable = z.infer<typeof zoneTableSchema>;

/** Whom a group is for. `business` groups are the ordinary ones, open to every site but a household. */
export const AUDIENCES = ['business', 'charging', 'household', 'fire-service', 'lighting', 'unmetered'] as const;
export type Audience = (typeof AUDIENCES)[number];

export const CONDITIONS = ['dynamicPrice', 'prepaid', 'prosumer', 'remoteReading'] as const;
export type Condition = (typeof CONDITIONS)[number];

const criteriaSchema = z.strictObject({
  audience: z.enum(AUDIENCES),
  /** Any voltage if absent. */
  voltage: z.optional(voltageSchema),
  kW: z.optional(rangeSchema),
  /** A larger fuse rules the group out. */
  maxFuseA: z.optional(printedFigure),
  /** A larger fuse opens the group to a site below its power range. */
  orFuseOverA: z.optional(printedFigure),
  /** The site must meet every condition of one of these lists. */
  requires: z.optional(list(list(z.enum(CONDITIONS), 4), 4)),
  /** Only those who are in the group may stay in it. */
  closed: flag,
  /** The branches that offer the group, where not all do. */
  branches: z.optional(list(text(60), 20)),
  clause,
  page,
});

export const groupSchema = z.strictObject({
  id: identifier,
  area: z.optional(identifier),
  criteria: criteriaSchema,
  /** A key of the tariff's `zoneTables`. One zone if absent. */
  zones: z.optional(identifier),
  /** The ordinary one-zone group for its voltage and power: the one whose rates other groups borrow. */
  base: flag,
  /** For an em group, the ordinary group that its rates derive from. */
  emOf: z.optional(identifier),
  /** Takes the base group's rates for the site's voltage and power. Its own `rates` stand in for `printedFor`'s. */
  borrows: z.optional(
    z.strictObject({ clause, variablePercent: z.optional(printedFigure), printedFor: z.optional(identifier) }),
  ),
  /** What parts the `within` tier from `above`: a monthly first block, or the same period's use in the base year. */
  threshold: z.optional(
    z.union([
      z.strictObject({ clause, blockKWh: printedFigure }),
      z.strictObject({ clause, baseline: z.literal(true) }),
    ]),
  ),
  /** The powers at which the operator routinely watches for overruns; `{}` is all of them. */
  monitoredKW: z.optional(rangeSchema),
  /** Terms of leaving the group that are easier than the tariff's usual ones. */
  exit: z.optional(z.strictObject({ clause, terms: remarkSchema })),
  ratesClause: clause,
  ratesPage: page,
  rates: list(rateSchema, 200),
  /** The earlier year's rates that the household freeze compares with, each with its own `clause`. */
  frozenRates: z.optional(list(rateSchema, 50)),
  doubt: z.optional(remarkSchema),
});
export type Group = z.infer<typeof groupSchema>;

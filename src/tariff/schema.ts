import * as z from 'zod/mini';
import { flag, isoDate, list, text } from '../base/fields';
import { feesSchema } from './fees-schema';
import { groupSchema, monthList, zoneTableSchema } from './group-schema';
import { clausesSchema, rulesSchema, specialSchema } from './rules-schema';
import { identifier, remarkSchema } from './schema-parts';

export const TARIFF_VERSION = 1;
export const MAX_OPERATOR_LENGTH = 120;

/** All that the list of operators needs, so that the rest can load when the tariff is chosen. */
const aboutSchema = z.strictObject({
  id: identifier,
  /** The short name that customers know. */
  operator: text(MAX_OPERATOR_LENGTH),
  /** The full legal name. */
  company: z.optional(text(200)),
  /** Towns and regions that it serves, for searching. */
  places: z.optional(list(text(60), 60)),
  approved: isoDate,
  published: z.optional(isoDate),
  /** The first and last day, where the document fixes them. Otherwise they follow from its publication. */
  term: z.optional(z.strictObject({ from: isoDate, to: isoDate })),
  source: z.optional(remarkSchema),
  /** The figures come from other people's transcriptions, not from the document. */
  secondHand: flag,
  /** Only the household groups are here. */
  householdsOnly: flag,
});
export type About = z.infer<typeof aboutSchema>;

export const tariffSchema = z.strictObject({
  $schema: z.optional(text(300)),
  version: z.literal(TARIFF_VERSION),
  about: aboutSchema,
  areas: z.optional(list(z.strictObject({ id: identifier, name: text(120) }), 30)),
  clauses: clausesSchema,
  rules: rulesSchema,
  special: specialSchema,
  /** The months of each season that a rate names. */
  seasons: z.optional(z.record(identifier, monthList)),
  zoneTables: z.record(identifier, zoneTableSchema),
  groups: list(groupSchema, 200).check(z.minLength(1)),
  fees: z.optional(feesSchema),
  /** Doubts about the document as a whole. */
  doubts: z.optional(list(remarkSchema, 40)),
});
export type Tariff = z.infer<typeof tariffSchema>;

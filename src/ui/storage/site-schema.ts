/**
 * The shape of a saved site. A form holds whatever was typed, so only its structure is checked here, and fields that
 * this file does not know pass as they are.
 */
import * as z from 'zod/mini';
import { USES } from '../../scenario/schema';
import { EMPTY_FORM, MODES } from '../form/model/form-values';
import type { SavedSite } from '../workspace/saved-site';

const string = z.string();
const unread = z.looseObject({ unread: string });
const entry = z.union([string, unread]);
const recordOf = (value: z.ZodMiniType): z.ZodMiniType => z.record(string, z.optional(value));
const zonedEntry = z.partial(z.looseObject({ unread: string, total: entry, zones: recordOf(entry) }));
const figures = recordOf(z.union([string, zonedEntry]));
const hours = z.array(z.number());

const formSchema = z.looseObject({
  tariff: string,
  group: string,
  ...z.partial(
    z.looseObject({
      name: string,
      area: string,
      use: z.enum(USES),
      site: recordOf(z.union([string, z.boolean(), unread])),
      loadShape: z.union([string, z.looseObject({ working: hours, saturday: hours, sunday: hours })]),
      waivers: z.array(recordOf(string)),
      mode: z.enum(MODES),
      monthStart: string,
      yearStart: string,
      month: figures,
      year: figures,
      invoices: z.array(figures),
      rates: string,
      ratesAsOf: string,
      energyPrice: zonedEntry,
      energyPriceByGroup: recordOf(zonedEntry),
      sellerFeePerMonth: entry,
      marketPerMWh: entry,
    }),
  ).shape,
});

const anyObject = z.looseObject({});

/** A stored tariff was checked whole when it came in, and its full schema would weigh on the first result. */
export const storedTariffSchema = z.looseObject({
  about: z.looseObject({ id: string, operator: string, approved: string }),
  clauses: anyObject,
  rules: anyObject,
  special: anyObject,
  zoneTables: anyObject,
  groups: z.array(z.looseObject({ id: string, criteria: anyObject, rates: z.array(anyObject) })).check(z.minLength(1)),
});

export const savedSiteSchema = z.looseObject({
  form: formSchema,
  ownTariff: z.optional(storedTariffSchema),
  nationalRates: z.optional(z.array(z.looseObject({ year: z.number() }))),
});

/** Fields that the form has gained since the site was saved start empty. */
export function withWholeForm<Site extends Pick<SavedSite, 'form'>>(site: Site): Site {
  return { ...site, form: { ...EMPTY_FORM, ...site.form } };
}

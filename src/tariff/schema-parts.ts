import * as z from 'zod/mini';
import { text } from '../base/fields';

export const VOLTAGES = ['nN', 'SN', 'WN'] as const;
export type Voltage = (typeof VOLTAGES)[number];
export const voltageSchema = z.enum(VOLTAGES);

/** A name that files, links and other fields refer to. */
export const identifier = z.string().check(z.regex(/^[A-Za-z0-9][A-Za-z0-9_+.-]{0,59}$/));

/** The number of a clause or a table in the tariff's text, or a reference to the law. */
export const clause = text(120);

/** Stands where the format wants a clause, and the user's tariff has none to cite. */
export const NO_CLAUSE = '—';

/** Hours of a day, such as `6-13`, `22-6` or `0-24`. */
export const hourRange = z.string().check(z.regex(/^(1?\d|2[0-3])-(1?\d|2[0-4])$/));

/** The page of the PDF, where the source is one. */
export const page = z.optional(z.int().check(z.minimum(1)));

/** Words from the data that the page shows as they are. */
export const remarkSchema = z.strictObject({ pl: text(1000), en: text(1000) });
export type Remark = z.infer<typeof remarkSchema>;

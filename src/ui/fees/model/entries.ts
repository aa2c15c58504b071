import type { FeeField } from '../../../fees/fields';
import type { Damage, Service } from '../../../tariff/fees-schema';
import type { NationalOverride } from '../../../tariff/national-schema';
import type { Tariff } from '../../../tariff/schema';
import type { Entry } from '../../controls/entry';
import type { Figures, FormValues, InvoiceRow, ZonedEntry } from '../../form/model/form-values';
import type { Topic } from './topics';

/** These are not in a request: they choose which of its fields are asked for. */
export const SWITCHES = ['addsPower', 'unmeasured', 'proven', 'basis'] as const;

/** Set by the topic or the tariff, or entered in something larger than one control. */
type Composite =
  | ('version' | 'tariff' | 'ownTariff' | 'nationalRates' | 'fee' | 'rebuild' | 'reserve' | 'zonesUnknown')
  | ('area' | 'site' | 'prices' | 'readings' | 'correctReadings' | 'reference' | 'kWh' | 'services' | 'damages');

/** A field with one control, by its path in the request or in an item of its list. */
export type PlainField =
  | Exclude<FeeField, Composite>
  | (typeof SWITCHES)[number]
  | `reference.${'from' | 'to' | 'seasonPercent'}`
  | ('seals' | 'invoice' | 'waived' | 'meterPrice');

export type PlainEntries = Partial<Record<PlainField, Entry | boolean>>;

export interface ItemEntries {
  name: Service | Damage;
  fields: PlainEntries;
}

/** The right figures stay with their invoice when rows are added or removed. */
export interface CorrectedRow extends InvoiceRow {
  correct?: Figures;
}

/** All that was entered for one topic, good or bad, and also what its present choices have no use for. */
export interface FeeEntries {
  fields: PlainEntries;
  items?: ItemEntries[];
  /** Less than the lump quantity, or a reference period's energy. */
  kWh?: ZonedEntry;
  /** The site whose rates apply, and its invoices. */
  form?: FormValues;
}

/** What a request takes from outside its form. */
export interface FeeRates {
  ownTariff?: Tariff;
  nationalRates?: NationalOverride[];
}

export interface FeeSource extends FeeRates {
  tariff: string;
}

/** It is stored in the browser as it stands, so a change to it needs a migration. */
export interface FeeWork {
  /** Absent while the view follows the site in the calculator. A file's own tariff and rates are its alone. */
  chosen?: FeeSource & { fromFile?: boolean };
  /** A topic that is not here shows its example. */
  entries?: Partial<Record<Topic, FeeEntries>>;
}

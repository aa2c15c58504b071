import type { LoadShape, Reading, ShapeName, Site, Use, Waiver } from '../../../scenario/schema';
import type { Entry } from '../../controls/entry';

/** One value, or one for each zone. The zones count only while they are those of the chosen group. */
export interface ZonedEntry {
  total?: Entry;
  zones?: Record<string, Entry>;
}

export type ZonedFigure = 'kWh' | 'directLineKWh';
export type PlainFigure = Exclude<keyof Reading, 'from' | 'to' | 'excessMetered' | ZonedFigure>;

/** What an invoice says of one period. */
export type Figures = Partial<Record<PlainFigure, Entry> & Record<ZonedFigure, ZonedEntry>>;

export interface InvoiceRow extends Figures {
  from: Entry;
  to: Entry;
}

export const MODES = ['month', 'year', 'invoices', 'meter'] as const;
export type Mode = (typeof MODES)[number];

/** The freeze's parts stand apart here, and `excessMetered`, a trait of the meter, holds for every reading. */
export type SiteField =
  | Exclude<keyof Site, 'use' | 'loadShape' | 'freeze' | 'waivers'>
  | 'freezeLimitKWh'
  | 'freezePlots'
  | 'freezeUsedKWh'
  | 'excessMetered';

/**
 * All that the user entered for one site, good or bad, and also what the present group or mode has no use for.
 * It is stored in the browser as it stands, so a change to it needs a migration.
 */
export interface FormValues {
  name: string;
  tariff: string;
  area: string;
  group: string;
  use: Use;
  site: Partial<Record<SiteField, Entry | boolean>>;
  loadShape: '' | ShapeName | LoadShape;
  /** `''` is a date still to be typed, or all day. */
  waivers: Required<Waiver>[];
  mode: Mode;
  /** The first day of the month, and of the year; `''` follows the tariff's term. */
  monthStart: string;
  yearStart: string;
  month: Figures;
  year: Figures;
  invoices: InvoiceRow[];
  /** Whose rates price the bills: each bill's own dates, one day's, or the tariff's own where the data lies outside it. */
  rates: 'auto' | 'bill-dates' | 'one-day';
  ratesAsOf: string;
  energyPrice: ZonedEntry;
  energyPriceByGroup: Record<string, ZonedEntry>;
  sellerFeePerMonth: Entry;
  marketPerMWh: Entry;
}

export const EMPTY_FORM: FormValues = {
  name: '',
  tariff: '',
  area: '',
  group: '',
  use: 'business',
  site: {},
  loadShape: '',
  waivers: [],
  mode: 'year',
  monthStart: '',
  yearStart: '',
  month: {},
  year: {},
  invoices: [],
  rates: 'auto',
  ratesAsOf: '',
  energyPrice: {},
  energyPriceByGroup: {},
  sellerFeePerMonth: '',
  marketPerMWh: '',
};

export function isFilled(value: Entry | boolean | ZonedEntry | undefined): boolean {
  if (typeof value !== 'object' || 'unread' in value) return !!value;
  return isFilled(value.total) || Object.values(value.zones ?? {}).some(isFilled);
}

export function hasFigures(figures: Figures | InvoiceRow): boolean {
  return Object.entries(figures).some(([name, value]) => name !== 'from' && name !== 'to' && isFilled(value));
}

/** The zones to ask for: the group's, or in a one-zone group those that were typed before. */
export function zonesToShow({ zones = {} }: ZonedEntry, groupZones: readonly string[] | undefined): readonly string[] {
  return groupZones ?? (isFilled({ zones }) ? Object.keys(zones) : []);
}

/** The zones that were typed, if they are the ones asked for. */
export function typedZones(entry: ZonedEntry, groupZones: readonly string[] | undefined): ZonedEntry['zones'] {
  const { zones = {} } = entry;
  const asked = zonesToShow(entry, groupZones);
  const fit = asked.length === Object.keys(zones).length && asked.every((zone) => Object.hasOwn(zones, zone));
  return fit && isFilled({ zones }) ? zones : undefined;
}

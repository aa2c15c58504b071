import type { Curve } from '../../metering/curve';
import type { FileReport, MeterNote } from '../../metering/files/report';
import type { NationalOverride } from '../../tariff/national-schema';
import type { Tariff } from '../../tariff/schema';
import type { AdviceEntries } from '../advice/advice-entries';
import type { FormValues } from '../form/model/form-values';
import type { InvoiceEntries } from '../invoice/invoice-entries';
import type { OfferEntries } from '../offer/offer-entries';
import type { NationalEntries } from '../tariffs/national/national-entries';

export interface MeterData {
  /** As it is billed: with its gaps filled, if the user asked for that. */
  curve: Curve;
  /** As it was read, kept only while the gaps are filled. */
  unfilled?: Curve;
  fileNames: string[];
  /** What the reader understood of each file, and what it did to join them. The files themselves are not saved. */
  reports?: FileReport[];
  notes?: MeterNote[];
}

/** One delivery point. It is never changed in place, and holds only what JSON can, but for its curves' series. */
export interface SavedSite {
  id: string;
  form: FormValues;
  /** The site's own copy, whose id is `form.tariff`. */
  ownTariff?: Tariff;
  nationalRates?: NationalOverride[];
  /** What was typed for `nationalRates`, good or bad, by year. */
  nationalEntries?: Record<number, NationalEntries>;
  meter?: MeterData;
  /** What was typed in the views of the savings, the invoice check and the offer. */
  advice?: AdviceEntries;
  invoiceCheck?: InvoiceEntries;
  offer?: OfferEntries;
  /** The contract that a meter file took from the form, until the user changes or confirms it. */
  borrowedContract?: string;
  /** The page's own example, which the user has not touched. */
  example?: boolean;
}

export function newSiteId(): string {
  return crypto.getRandomValues(new BigUint64Array(1)).join('');
}

import type { Curve } from '../../metering/curve';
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
}

/** One delivery point. It is plain data, and never changed in place. */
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
  /** The page's own example, which the user has not touched. */
  example?: boolean;
}

export function newSiteId(): string {
  return crypto.getRandomValues(new BigUint64Array(1)).join('');
}

import { zoneName } from '../../text/bill-names.text';
import type { Language } from '../../text/language';
import { figureText } from '../form/figures.text';
import { formText } from '../form/form.text';
import type { FormValues } from '../form/model/form-values';
import { siteFieldText } from '../form/site-fields.text';

const READING = /^readings\[(\d+)\]\.(\w+)\.?(.*)$/;

/** The label of the control at a place; empty where it has none. */
export function labelOf(place: string, form: FormValues, language: Language): string {
  const text = formText[language];
  const [, index, name = '', zone] = READING.exec(place) ?? [];
  const labels: Record<string, string | undefined> = {
    ...Object.fromEntries(
      Object.entries(siteFieldText[language]).map(([field, { label }]) => [`site.${field}`, label]),
    ),
    ...Object.fromEntries(Object.entries(figureText[language]).map(([field, { label }]) => [field, label])),
    from: text.from,
    to: text.to,
    tariff: text.operator,
    group: text.group,
    ratesAsOf: text.ratesAsOf,
    'site.use': text.use,
    'site.waivers': text.waivers,
    'prices.energyPerKWh': text.energyPrice,
    'prices.energyPerKWhByGroup': text.energyPrice,
    'prices.sellerFeePerMonth': text.sellerFee,
    'prices.marketPerMWh': text.marketPrice,
  };
  const row = index !== undefined && form.mode === 'invoices' && text.invoice(Number(index) + 1);
  const label = labels[name || place.split(/[.[]/).slice(0, 2).join('.')];
  return [label, zone && zoneName(zone, language), row].filter(Boolean).join(', ');
}

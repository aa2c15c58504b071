/** The engine names a field by its path in the scenario. This finds it in the form, where controls bear those paths as names. */
import type { Problem, ProblemCode } from '../../base/problem';
import { zoneName } from '../../text/bill-names.text';
import type { Language } from '../../text/language';
import { figureText } from '../form/figures.text';
import { formText } from '../form/form.text';
import type { FormValues } from '../form/model/form-values';
import { usedRows } from '../form/model/to-scenario';
import { siteFieldText } from '../form/site-fields.text';

const READING = /^readings\[(\d+)\]\.(\w+)\.?(.*)$/;

export function placeOf({ field }: Problem<ProblemCode>, form: FormValues): string {
  if (field === 'readings') return 'readings[0].kWh';
  if (field.startsWith('site.freeze.'))
    return field.replace(/freeze\.(\w)/, (_, first: string) => `freeze${first.toUpperCase()}`);
  return field.replace(/^readings\[(\d+)\]/, (_, index: string) => {
    const row = form.mode === 'invoices' ? usedRows(form)[Number(index)] : undefined;
    return `readings[${row ? form.invoices.indexOf(row) : 0}]`;
  });
}

/** The label of the control at a place; empty where it has none. */
export function labelOf(place: string, form: FormValues, language: Language): string {
  const { site } = siteFieldText[language];
  const text = formText[language];
  const [, index, name = '', zone] = READING.exec(place) ?? [];
  const labels: Record<string, string | undefined> = {
    ...Object.fromEntries(Object.entries(site).map(([field, { label }]) => [`site.${field}`, label])),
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
  return [row, label, zone && zoneName(zone, language)].filter(Boolean).join(', ');
}

/** Opens the sections around the first of these controls that the form has, and moves the focus to it. */
export function revealField(...names: string[]): void {
  const control = names
    .map((name) => document.querySelector<HTMLElement>(`[name="${CSS.escape(name)}"]`))
    .find(Boolean);
  for (let section = control?.closest('details'); section; section = section.parentElement?.closest('details')) {
    section.open = true;
  }
  control?.scrollIntoView({ block: 'center' });
  control?.focus({ preventScroll: true });
}

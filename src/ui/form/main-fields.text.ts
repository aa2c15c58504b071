import { defineText, polishPlural } from '../../text/language';
import type { SiteField } from './model/form-values';

export interface FieldWords {
  label: string;
  hint: string;
  /** The words for one of a choice's options; `''` is no choice made. */
  option?(value: string): string;
}

type MainField = Extract<SiteField, 'contractedKW' | 'phases' | 'billingMonths'>;

/** Apart from the other fields' words, which load after the first result. */
export const mainFieldText = defineText<Record<MainField, FieldWords>>({
  pl: {
    contractedKW: { label: 'Moc umowna', hint: 'Na fakturze w danych punktu poboru albo w umowie.' },
    phases: {
      label: 'Instalacja',
      hint: 'Na fakturze przy opłacie stałej. Dom z płytą indukcyjną ma zwykle trzy fazy.',
      option: (phases) => (phases === '1' ? 'Jednofazowa' : 'Trójfazowa'),
    },
    billingMonths: {
      label: 'Okres rozliczeniowy',
      hint: 'Co ile miesięcy przychodzi faktura z odczytem licznika.',
      option: (months) => `${months} ${polishPlural(Number(months), 'miesiąc', 'miesiące', 'miesięcy')}`,
    },
  },
  en: {
    contractedKW: { label: 'Contracted power', hint: 'On an invoice or in the contract: “moc umowna”.' },
    phases: {
      label: 'Phases',
      hint: 'On an invoice: by the fixed charge. A home with an induction hob usually has three.',
      option: (phases) => (phases === '1' ? 'One phase' : 'Three phases'),
    },
    billingMonths: {
      label: 'Billing cycle',
      hint: 'How often an invoice with a meter reading comes.',
      option: (months) => (months === '1' ? '1 month' : `${months} months`),
    },
  },
});

import type { Assumption } from '../../advice/invoice/assumptions';
import type { Explanation } from '../../advice/invoice/variants';
import type { NoticeCode } from '../../billing/bill';
import { en, pl } from '../../text/formats';
import { rangeWords } from '../../text/groups.text';
import { defineText, type Language } from '../../text/language';

type Code = Explanation['code'];

interface Causes {
  /** What is different, in a few words. */
  changes: { [One in Code]: (explanation: Extract<Explanation, { code: One }>) => string };
  /** The sentence around a change. */
  givesAmount(change: string): string;
  /** What to do, where the form has nothing to correct. */
  next: Partial<Record<Code, string>>;
  /** A notice has its own sentence. */
  assumptions: Record<Exclude<Assumption, NoticeCode> | 'estimated' | 'year-assumed' | 'doubtful-rate', string>;
}

export const causesText = defineText<Causes>({
  pl: {
    changes: {
      'capacity-class': ({ capacityClass }) => `klasa ${capacityClass} opłaty mocowej`,
      'em-rate': ({ utilisation }) =>
        `stawki em dla ${utilisation === 'low' ? 'niskiego' : 'wysokiego'} wykorzystania mocy`,
      'contracted-power': ({ kW }) => `moc umowna ${pl.number(kW)}\u00a0kW`,
      'reduced-power': ({ percent }) => `stawka stała wyższa o ${pl.number(percent)}% po obniżeniu mocy w ciągu roku`,
      bracket: ({ annualKWh }) => `zużycie roczne ${rangeWords(annualKWh, 'kWh', 'pl')}`,
      phases: ({ phases }) => `instalacja ${phases}-fazowa`,
      'billing-cycle': ({ cycle }) =>
        cycle === 'ten-day' ? 'rozliczenie dekadowe' : `${cycle}-miesięczny okres rozliczeniowy`,
      'remote-reading': ({ remoteReading }) =>
        remoteReading ? 'zdalny odczyt licznika' : 'odczyt licznika na miejscu',
      'earlier-rate': ({ until }) => `stawka, która obowiązywała do ${pl.date(until)}`,
      'fee-ended': ({ from }) => `opłata, której od ${pl.date(from)} już się nie nalicza`,
      group: ({ group }) => `grupa ${group}`,
      'with-vat': ({ percent }) => `kwota brutto, z VAT ${pl.number(percent)}%`,
    },
    givesAmount: (change) => `Tę różnicę tłumaczy jedna zmiana: ${change}.`,
    next: {
      'em-rate': 'O stawkach decyduje zużycie z ostatniego roku.',
      'earlier-rate': 'Sprawdź okres faktury. Jeśli się zgadza, zapytaj operatora o tę stawkę.',
      'fee-ended': 'Sprawdź okres faktury. Jeśli się zgadza, zapytaj operatora o tę opłatę.',
      'with-vat': 'Wpisz kwotę netto.',
    },
    assumptions: {
      estimated: 'Ilość oszacowaliśmy z profilu zużycia.',
      'year-assumed': 'Zużycie roczne, które wybiera stawkę, przeliczyliśmy z krótszego okresu.',
      'doubtful-rate': 'Stawka wydrukowana w taryfie budzi wątpliwości.',
      'rates-as-of': 'Liczymy po stawkach z jednego dnia, a nie z okresu faktury.',
      'shared-by-days':
        'Stawka zmieniła się w trakcie okresu. Zużycie dzielimy według dni, a operator mógł odczytać licznik.',
      'our-reading': 'Taryfa jest tu niejasna, więc stosujemy własną interpretację.',
      'default-setting': 'Nie podano liczby faz, okresu rozliczeniowego albo sposobu odczytu.',
      'input-missing': 'W formularzu brakuje ilości albo ceny, od której zależy ta opłata.',
    },
  },
  en: {
    changes: {
      'capacity-class': ({ capacityClass }) => `class ${capacityClass} of the capacity charge`,
      'em-rate': ({ utilisation }) => `the em rates for ${utilisation} utilisation`,
      'contracted-power': ({ kW }) => `a contracted power of ${en.number(kW)}\u00a0kW`,
      'reduced-power': ({ percent }) => `a fixed rate ${en.number(percent)}% higher after a cut within the year`,
      bracket: ({ annualKWh }) => `a year’s energy ${rangeWords(annualKWh, 'kWh', 'en')}`,
      phases: ({ phases }) => `a ${phases}-phase supply`,
      'billing-cycle': ({ cycle }) => (cycle === 'ten-day' ? 'ten-day billing' : `a ${cycle}-month billing cycle`),
      'remote-reading': ({ remoteReading }) => (remoteReading ? 'remote meter reading' : 'meter reading on site'),
      'earlier-rate': ({ until }) => `the rate that held until ${en.date(until)}`,
      'fee-ended': ({ from }) => `a charge that is no longer due from ${en.date(from)}`,
      group: ({ group }) => `group ${group}`,
      'with-vat': ({ percent }) => `the gross amount, with ${en.number(percent)}% VAT`,
    },
    givesAmount: (change) => `One change explains this difference: ${change}.`,
    next: {
      'em-rate': 'The past year’s energy chooses the rates.',
      'earlier-rate': 'Check the invoice’s period. If that is right, ask the operator about this rate.',
      'fee-ended': 'Check the invoice’s period. If that is right, ask the operator about this charge.',
      'with-vat': 'Enter the net amount.',
    },
    assumptions: {
      estimated: 'The quantity is estimated from the load shape.',
      'year-assumed': 'The year’s energy, which chooses the rate, is scaled from a shorter period.',
      'doubtful-rate': 'The rate printed in the tariff is in doubt.',
      'rates-as-of': 'We use one day’s rates, not those of the invoice’s period.',
      'shared-by-days':
        'A rate changed within the period. We share the energy by days, and the operator may have read the meter.',
      'our-reading': 'The tariff is unclear here, so we apply our own reading.',
      'default-setting': 'The phases, the billing cycle or the way of reading was not given.',
      'input-missing': 'The form lacks the quantity or the price that this charge needs.',
    },
  },
});

export function changeWords(explanation: Explanation, language: Language): string {
  return (causesText[language].changes[explanation.code] as (explanation: Explanation) => string)(explanation);
}

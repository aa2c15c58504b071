import type { ReadingName, StepName } from '../billing/bill';
import type { FeeReading, FeeStepName } from '../fees/fee-line';
import { defineText } from './language';
import { workingText } from './working.text';

interface Working {
  steps: Record<FeeStepName | StepName, string>;
  readings: Record<FeeReading | ReadingName, string>;
}

/** All the steps and readings that a fee's line can have: its own, and those of a bill's lines. */
export const feeWorkingText = defineText<Working>({
  pl: {
    steps: {
      ...workingText.pl.steps,
      'added-power': 'Przyrost mocy przyłączeniowej',
      'extra-length': 'Długość ponad wliczoną w opłatę',
      'cost-part': 'Nakłady przypadające na tę część mocy',
      'estimated-energy': 'Energia według tego samego dnia poprzedniego tygodnia',
      'excess-hours': 'Czas przerwy ponad dopuszczalny',
      'deviation-rate': 'Część ceny energii zależna od odchylenia',
      'wage-part': 'Część przeciętnego wynagrodzenia',
      multiple: 'Krotność stawki lub ceny',
      'lump-energy': 'Ryczałtowa, najwyższa ilość energii',
      'seal-power': 'Moc umowna przyjęta do opłaty',
      'error-removed': 'Energia bez błędu licznika',
      'reference-energy': 'Energia ze średniego zużycia dobowego',
      'zone-share': 'Mnożnik dla stref okresu porównawczego',
      'connection-demand': 'Moc przyłączeniowa przyjęta za moc pobraną',
    },
    readings: {
      ...workingText.pl.readings,
      'figure-supplied': 'Tego punktu brakuje w tekście taryfy. Kwotę wpisał użytkownik.',
      'ordinary-rate': 'Ten punkt nie wyłącza takiego podmiotu, więc za przyrost mocy liczymy jak od każdego odbiorcy.',
      'own-share':
        'Punkt o zwiększeniu mocy pomija taki podmiot, więc liczymy tę część nakładów co za jego przyłączenie.',
      'storage-any-voltage': 'Punkt o magazynach nie wymienia napięcia, więc stosujemy go także na niskim.',
      'rebuild-no-metres': 'Dopłatę za długość liczymy tylko od nowych przyłączy, nie od przebudowy.',
      'rebuild-split': 'Nakłady dzielimy w proporcji mocy: za dotychczasową całość, za przyrost zwykła część.',
      'part-hours': 'Niepełną godzinę liczymy proporcjonalnie. Operator może ją zaokrąglić w górę.',
      'one-trip': 'Dojazd obciąża pierwszą płatną usługę. Każdą następną pomniejszamy, najwyżej do zera.',
      'even-day': 'Przyjmujemy, że zużycie rozkłada się równo na godziny doby.',
      'rounded-first': 'Jedną bonifikatę zaokrąglamy do grosza, a dopiero potem mnożymy.',
      'every-rate': 'Mnożymy każdą stawkę, którą taryfa podaje dla grupy, także stawki opłat ustawowych.',
      'one-month': 'Gdy okres nie jest znany, opłaty miesięczne liczymy za jeden miesiąc.',
      'error-in-active': 'Błąd licznika odnosimy do energii czynnej i pobranej mocy, nie do energii biernej.',
    },
  },
  en: {
    steps: {
      ...workingText.en.steps,
      'added-power': 'Added connection power',
      'extra-length': 'Length past what the fee includes',
      'cost-part': 'The cost that falls to this part of the power',
      'estimated-energy': 'Energy from the same day a week earlier',
      'excess-hours': 'Outage past the allowed time',
      'deviation-rate': 'The share of the energy price for this deviation',
      'wage-part': 'Share of the mean wage',
      multiple: 'Multiple of the rate or the price',
      'lump-energy': 'The lump quantity, which is the most',
      'seal-power': 'The contracted power that is charged',
      'error-removed': 'Energy without the meter’s error',
      'reference-energy': 'Energy from the mean daily use',
      'zone-share': 'Factor for the reference period’s zones',
      'connection-demand': 'Connection power, taken as the demand',
    },
    readings: {
      ...workingText.en.readings,
      'figure-supplied': 'The tariff’s text lacks this clause. The figure is the user’s own.',
      'ordinary-rate':
        'The clause does not leave this applicant out, so added power costs what it does for any customer.',
      'own-share': 'The clause on more power leaves this applicant out, so it pays the same share as for a connection.',
      'storage-any-voltage': 'The clause on storage names no voltage, so we apply it at low voltage too.',
      'rebuild-no-metres': 'We charge by the metre only for a new connection, not for a rebuild.',
      'rebuild-split':
        'The cost is split as the power is: all of the old power’s part, and the usual share of the rest.',
      'part-hours': 'A part of an hour is charged in proportion. The operator may round it up.',
      'one-trip': 'The first paid service bears the trip. Each further one is reduced, but not below zero.',
      'even-day': 'We take the day’s energy as spread evenly over its hours.',
      'rounded-first': 'One credit is rounded to the grosz, and only then multiplied.',
      'every-rate': 'We multiply every rate that the tariff gives for the group, those of statutory charges too.',
      'one-month': 'Where the period is not known, monthly charges are for one month.',
      'error-in-active': 'The meter’s error applies to active energy and demand, not to reactive energy.',
    },
  },
});

import type { Term } from '../../advice/advice-types';
import { clauseName } from '../../text/bill-names.text';
import { en, pl } from '../../text/formats';
import { defineText, type Language } from '../../text/language';

type Sentences = { [Code in Term['code']]: (term: Extract<Term, { code: Code }>) => string };

export const termsText = defineText<{ heading(count: number): string; further(count: number): string; of: Sentences }>({
  pl: {
    heading: (count) => `Warunki z taryfy (${count})`,
    further: (count) => `Pozostałe warunki z taryfy (${count})`,
    of: {
      'group-change': () => 'Grupę można zmienić raz na 12 miesięcy albo w ciągu 60 dni od wejścia nowych stawek',
      'group-change-yearly': () => 'Grupę można zmienić raz na 12 miesięcy',
      'em-binds': ({ group }) =>
        `Grupa ${group} jest tylko dla ogólnodostępnej stacji ładowania i wiąże do końca umowy`,
      'em-bound': ({ group }) => `Grupa ${group} wiąże do końca umowy, więc wyjście z niej wymaga nowej umowy`,
      'em-mean-power': () =>
        'Wykorzystanie liczy się ze średniej mocy umownej z roku, więc nowa moc zmieni stawki em dopiero z czasem',
      'easy-exit': ({ group, terms }) => `${group}: ${terms.pl}`,
      'branches-only': ({ group, branches }) => `Grupa ${group} jest tylko w oddziałach: ${branches.join(', ')}`,
      'fuse-limit': ({ group, maxFuseA }) =>
        `Grupa ${group} wymaga zabezpieczenia przedlicznikowego najwyżej ${pl.number(maxFuseA)}\u00a0A`,
      'power-change': () =>
        'Moc na następny rok zamawia się w terminie z umowy. W ciągu roku zmienia ją operator, na wniosek',
      'cut-within-year': ({ percent, yearlyCost }) =>
        `Obniżenie mocy w ciągu roku podwyższa stawkę stałą o ${pl.number(percent)}%. W skali roku to ${pl.money(yearlyCost)} mniej oszczędności, więc lepiej zamówić ją na następny rok`,
      'meter-minimum': () => 'Moc nie może być niższa, niż wymagają przekładniki i licznik. To minimum poda operator',
      'above-connection': ({ connectionKW }) =>
        `To więcej niż moc przyłączeniowa (${pl.number(connectionKW)}\u00a0kW), więc dojdzie opłata za przyłączenie, której tu nie liczymy`,
      'connection-unknown': () =>
        'Sprawdź moc przyłączeniową: powyżej niej dojdzie opłata za przyłączenie, której tu nie liczymy',
      'planned-overruns': ({ yearlyCost }) =>
        `Przy tej mocy celowo płacisz za przekroczenia: ${pl.money(yearlyCost)} rocznie, już wliczone w koszt`,
    },
  },
  en: {
    heading: (count) => `The tariff’s conditions (${count})`,
    further: (count) => `The tariff’s other conditions (${count})`,
    of: {
      'group-change': () => 'The group can be changed once in 12 months, or within 60 days of new rates',
      'group-change-yearly': () => 'The group can be changed once in 12 months',
      'em-binds': ({ group }) =>
        `Group ${group} is only for a public charging station, and binds until the contract ends`,
      'em-bound': ({ group }) => `Group ${group} binds until the contract ends, so leaving it takes a new contract`,
      'em-mean-power': () =>
        'Utilisation takes the past year’s mean contracted power, so a new power changes the em rates only in time',
      'easy-exit': ({ group, terms }) => `${group}: ${terms.en}`,
      'branches-only': ({ group, branches }) => `Group ${group} exists only in these branches: ${branches.join(', ')}`,
      'fuse-limit': ({ group, maxFuseA }) =>
        `Group ${group} needs a main fuse of at most ${en.number(maxFuseA)}\u00a0A`,
      'power-change': () =>
        'Next year’s power is ordered by the date in the contract. Within a year, the operator changes it on request',
      'cut-within-year': ({ percent, yearlyCost }) =>
        `A cut within the year raises the fixed rate by ${en.number(percent)}%. Over a year that takes ${en.money(yearlyCost)} off the saving, so it is better ordered for the next year`,
      'meter-minimum': () =>
        'The power cannot be less than the meter and its transformers need. The operator knows that minimum',
      'above-connection': ({ connectionKW }) =>
        `It is more than the connection power (${en.number(connectionKW)}\u00a0kW), so it needs a connection fee, which is not counted here`,
      'connection-unknown': () =>
        'Check the connection power: more than that needs a connection fee, which is not counted here',
      'planned-overruns': ({ yearlyCost }) =>
        `At this power you pay for overruns on purpose: ${en.money(yearlyCost)} a year, already in the cost`,
    },
  },
});

/** A whole sentence, with its clause. */
export function termSentence(term: Term, language: Language): string {
  const words = (termsText[language].of[term.code] as (term: Term) => string)(term).replace(/\.$/, '');
  return term.clause ? `${words} (${clauseName(term.clause, language)}).` : `${words}.`;
}

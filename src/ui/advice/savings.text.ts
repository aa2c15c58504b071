import type { Changes, DemandCaveat } from '../../advice/advice-types';
import { FORMATS } from '../../text/formats';
import { defineText, type Language } from '../../text/language';

export const savingsText = defineText({
  pl: {
    names: {
      group: (id: string) => `grupa ${id}`,
      power: (kW: string) => `moc umowna ${kW}\u00a0kW`,
      powerInGroup: (kW: string) => `moc ${kW}\u00a0kW`,
      compensated: 'kompensacja mocy biernej',
    },
    steps: {
      group: (own: string, id: string) => `Złóż wniosek o zmianę grupy taryfowej z ${own} na ${id}.`,
      power: (kW: string, todayKW: string) => `Zamów moc umowną ${kW}\u00a0kW zamiast ${todayKW}\u00a0kW.`,
      compensated: 'Zainstaluj kompensację mocy biernej. Kosztu urządzenia nie odjęliśmy.',
    },
    aYear: 'rocznie',
    dearerBy: (amount: string) => `${amount} drożej`,
    largest: 'Największe oszczędności',
    together: 'Łączna oszczędność',
    notAdded: 'Nie sumują się.',
    more: 'Jak oszczędzić',
    teasers: {
      demand: 'Czy moc umowna nie jest za wysoka? Ocenimy to z mocy maksymalnej.',
      fits: 'Zmiana mocy umownej nic tu nie da.',
      shift: 'Ile da przeniesienie zużycia na tańsze godziny?',
      none: 'Kiedy opłacałaby się inna grupa?',
    },
    seeSavings: 'Zobacz oszczędności',
    giveDemand: 'Podaj moc maksymalną',
    giveMeterFile: 'Wczytaj dane z licznika',

    title: 'Jak płacić mniej',
    saves: (amount: string) => `Możesz oszczędzić ${amount} rocznie`,
    instead: (net: string, todayNet: string) => `${net} netto rocznie zamiast ${todayNet}.`,
    nothing: 'Z tych danych nie wynika żadna oszczędność w umowie',
    nothingDetail: (net: string) => `Dziś to ${net} netto rocznie. Żadna dostępna grupa nie wychodzi taniej.`,
    withoutOverrun: (change: string, saving: string) => `Wariant bez przekroczeń: ${change}, ${saving} rocznie.`,
    saving: (amount: string) => `oszczędność ${amount}`,
    eachAlone: 'Każda zmiana osobno',
    overlap: 'Oszczędności mogą się nakładać, więc ich nie sumuj. Łączny efekt jest podany wyżej.',
    scaled: (months: string) => `Kwoty roczne przeliczyliśmy z okresu, który trwa ${months}\u00a0mies.`,
    seasons: 'Mogą więc nie oddawać sezonów.',
    scaledToYear: 'Przeliczone na rok.',
    apply: 'Wstaw do formularza',
    applied: (change: string) => `W formularzu jest teraz: ${change}.`,
    zonesAnew: 'Zużycie w strefach nowej grupy szacujemy od nowa z profilu, więc kwota może się różnić.',
    undo: 'Cofnij',
    demand: {
      'demand-missing': 'Nie znamy pobieranej mocy, więc nie polecamy obniżenia mocy umownej.',
      'demand-partial': 'Na części faktur brakuje mocy maksymalnej, więc nie polecamy obniżenia mocy umownej.',
      'demand-hourly': 'Dane godzinowe ukrywają 15-minutowe szczyty. Dodaj zapas albo wczytaj dane 15-minutowe.',
      'demand-gaps': 'W danych z licznika są luki, w których mógł wypaść wyższy szczyt.',
      'demand-under-a-year': 'Dane obejmują mniej niż rok. W innym sezonie szczyt może być wyższy.',
    } satisfies Record<DemandCaveat, string>,
    typicalDemand: 'Jedną moc maksymalną przyjęliśmy dla każdego miesiąca. Sprawdź, czy w żadnym nie była wyższa.',
  },
  en: {
    names: {
      group: (id) => `group ${id}`,
      power: (kW) => `contracted power of ${kW}\u00a0kW`,
      powerInGroup: (kW) => `${kW}\u00a0kW`,
      compensated: 'reactive power compensation',
    },
    steps: {
      group: (own, id) => `Apply to change the tariff group from ${own} to ${id}.`,
      power: (kW, todayKW) => `Order a contracted power of ${kW}\u00a0kW instead of ${todayKW}\u00a0kW.`,
      compensated: 'Install reactive power compensation. The equipment’s cost is not deducted.',
    },
    aYear: 'a year',
    dearerBy: (amount) => `${amount} dearer`,
    largest: 'The largest savings',
    together: 'Joint saving',
    notAdded: 'They do not add up.',
    more: 'How to save it',
    teasers: {
      demand: 'Is the contracted power too high? The maximum demand will tell.',
      fits: 'Another contracted power gains nothing here.',
      shift: 'What would moving load to cheaper hours save?',
      none: 'When would another group pay?',
    },
    seeSavings: 'See the savings',
    giveDemand: 'Enter the maximum demand',
    giveMeterFile: 'Load meter data',

    title: 'How to pay less',
    saves: (amount) => `You can save ${amount} a year`,
    instead: (net, todayNet) => `${net} net a year instead of ${todayNet}.`,
    nothing: 'These figures show no saving in the contract',
    nothingDetail: (net) => `Today it is ${net} net a year. No open group is cheaper.`,
    withoutOverrun: (change, saving) => `With no overrun: ${change}, ${saving} a year.`,
    saving: (amount) => `saving ${amount}`,
    eachAlone: 'Each change alone',
    overlap: 'Savings may overlap, so do not add them up. Their joint effect is given above.',
    scaled: (months) => `Yearly amounts are scaled from a period of ${months}\u00a0mo.`,
    seasons: 'So they may miss the seasons.',
    scaledToYear: 'Scaled to a year.',
    apply: 'Put it in the form',
    applied: (change) => `The form now has: ${change}.`,
    zonesAnew: 'The energy in the new group’s zones is estimated anew from the load shape, so the amount may differ.',
    undo: 'Undo',
    demand: {
      'demand-missing': 'The demand is not known, so we recommend no cut in the contracted power.',
      'demand-partial': 'Some invoices lack the maximum demand, so we recommend no cut in the contracted power.',
      'demand-hourly': 'Hourly data hides the quarter-hour peaks. Add a margin, or load quarter-hour data.',
      'demand-gaps': 'The meter data has gaps, in which a higher peak may have fallen.',
      'demand-under-a-year': 'The data covers less than a year. Another season may have a higher peak.',
    },
    typicalDemand: 'One maximum demand stands for every month. Check that none had a higher one.',
  },
});

/** "grupa B21em, moc 150 kW". */
export function changeName({ group, contractedKW, compensated }: Changes, language: Language): string {
  const { names } = savingsText[language];
  return [
    group && names.group(group.id),
    contractedKW && (group ? names.powerInGroup : names.power)(FORMATS[language].number(contractedKW)),
    compensated && names.compensated,
  ]
    .filter(Boolean)
    .join(', ');
}

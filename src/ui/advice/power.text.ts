import { defineText } from '../../text/language';

export const powerText = defineText({
  pl: {
    title: 'Grupa i moc umowna',
    group: 'Grupa',
    shownGroup: 'Grupa, dla której dobieramy moc',
    today: (group: string, kW: string, net: string) => `Dziś: ${group}, ${kW}\u00a0kW, ${net} netto rocznie.`,
    peak: (kW: string) => `Najwyższy pobór: ${kW}\u00a0kW.`,
    cheapest: 'Najtańsza moc',
    safe: 'Najniższa bez przekroczeń',
    safeWithMargin: (percent: string) => `Bez przekroczeń, z zapasem ${percent}%`,
    noSafe: (group: string) => `Taka moc nie mieści się w grupie ${group}.`,
    asToday: 'tak jak dziś',
    yearlyNet: (net: string) => `${net} netto rocznie`,
    margin: 'Zapas ponad najwyższy pobór',
    across: {
      below: (bound: string, group: string, saving: string) =>
        `Zejście z mocą do ${bound}\u00a0kW lub niżej otwiera grupę ${group}, o ${saving} rocznie tańszą od najlepszej z dostępnych dziś.`,
      above: (bound: string, group: string, saving: string) =>
        `Moc powyżej ${bound}\u00a0kW otwiera grupę ${group}, o ${saving} rocznie tańszą od najlepszej z dostępnych dziś.`,
    },
    finding: (group: string, kW: string, net: string) =>
      `Najtaniej w grupie ${group} przy ${kW}\u00a0kW: ${net} rocznie`,
    subtitle: 'Koszt roczny, zł netto, przy każdej mocy umownej.',
    othersInTable: 'Pozostałe grupy są w tabeli.',
    beyondGroup: 'Pobór przekracza jednak jej zakres, więc polecamy to dopiero po ścięciu szczytów.',
    axis: 'Moc umowna (kW)',
    todayDot: 'dziś',
    bestDot: 'najtaniej',
    peakRule: 'najwyższy pobór',
    allGroups: (count: number) => `Wszystkie grupy (${count})`,
    otherPower: 'przy innej mocy',
  },
  en: {
    title: 'Group and contracted power',
    group: 'Group',
    shownGroup: 'The group whose power is chosen',
    today: (group, kW, net) => `Today: ${group}, ${kW}\u00a0kW, ${net} net a year.`,
    peak: (kW) => `Highest demand: ${kW}\u00a0kW.`,
    cheapest: 'The cheapest power',
    safe: 'The lowest with no overrun',
    safeWithMargin: (percent) => `No overrun, with a ${percent}% margin`,
    noSafe: (group) => `Such a power is beyond group ${group}.`,
    asToday: 'as today',
    yearlyNet: (net) => `${net} net a year`,
    margin: 'Margin over the highest demand',
    across: {
      below: (bound, group, saving) =>
        `A power of ${bound}\u00a0kW or less opens group ${group}, which is ${saving} a year cheaper than the best one open today.`,
      above: (bound, group, saving) =>
        `A power over ${bound}\u00a0kW opens group ${group}, which is ${saving} a year cheaper than the best one open today.`,
    },
    finding: (group, kW, net) => `Cheapest in group ${group} at ${kW}\u00a0kW: ${net} a year`,
    subtitle: 'Yearly cost, zł net, at each contracted power.',
    othersInTable: 'The other groups are in the table.',
    beyondGroup: 'But the demand is beyond its range, so we recommend that only once the peaks are cut.',
    axis: 'Contracted power (kW)',
    todayDot: 'today',
    bestDot: 'cheapest',
    peakRule: 'highest demand',
    allGroups: (count) => `All groups (${count})`,
    otherPower: 'at another power',
  },
});

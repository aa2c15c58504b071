import { defineText } from '../../text/language';

export const utilisationText = defineText({
  pl: {
    cheaperUpTo: (group: string, utilisation: string, kWh: string) =>
      `${group} wychodzi taniej do wykorzystania ${utilisation}, czyli ${kWh} kWh rocznie`,
    cheaperThroughout: (group: string) => `${group} wychodzi taniej w całym pokazanym zakresie`,
    subtitle: (utilisation: string) =>
      `Koszt roczny, zł netto, gdy zmienia się zużycie, a moc zostaje. Ten obiekt: ${utilisation}.`,
    axis: 'Wykorzystanie mocy umownej',
    threshold: (value: string) => `próg ${value}`,
    site: 'ten obiekt',
    crossing: 'przecięcie',
    energy: 'Zużycie roczne',
    explained: (em: string, threshold: string) =>
      `Wykorzystanie to roczne zużycie podzielone przez moc umowną i liczbę godzin w roku. Do ${threshold} grupa ${em} ma niską opłatę stałą i wysoką zmienną; powyżej opłata stała jest pełna.`,
    firstYear:
      'W pierwszym roku nowy punkt poboru ma niską opłatę stałą niezależnie od wykorzystania. Wykres pokazuje kolejne lata.',
  },
  en: {
    cheaperUpTo: (group, utilisation, kWh) =>
      `${group} is cheaper up to a utilisation of ${utilisation}, or ${kWh} kWh a year`,
    cheaperThroughout: (group) => `${group} is cheaper over the whole range shown`,
    subtitle: (utilisation) =>
      `Yearly cost, zł net, as consumption changes and the power stays. This site: ${utilisation}.`,
    axis: 'Utilisation of the contracted power',
    threshold: (value) => `step at ${value}`,
    site: 'this site',
    crossing: 'crossing',
    energy: 'Energy a year',
    explained: (em, threshold) =>
      `Utilisation is the year’s energy divided by the contracted power and the year’s hours. Up to ${threshold}, group ${em} has a low fixed charge and a high variable one; above it, the fixed charge is the full one.`,
    firstYear:
      'In its first year a new site has the low fixed charge at any utilisation. The chart shows the years after.',
  },
});

import { defineText } from '../../text/language';
import type { Figures } from './model/form-values';

/** `short` heads the figure's column in the table of invoices. */
export const figureText = defineText<Record<keyof Figures, { label: string; short?: string; hint: string }>>({
  pl: {
    kWh: { label: 'Energia', hint: 'Na fakturze: „energia czynna” lub „zużycie”.' },
    hours: { label: 'Czas pracy urządzeń', hint: 'Uzgodniony w umowie. Energia to moc × godziny.' },
    capacityHoursKWh: {
      label: 'Energia w godzinach opłaty mocowej',
      short: 'W godz. opłaty mocowej',
      hint: 'Ilość kWh w wierszu „opłata mocowa”. Bez niej szacujemy.',
    },
    maxDemandKW: {
      label: 'Moc maksymalna',
      short: 'Moc maks.',
      hint: 'Na fakturze: „moc pobrana” lub „moc maksymalna”.',
    },
    returnedKWh: { label: 'Energia oddana do sieci', short: 'Oddana', hint: 'Na fakturze: „energia wprowadzona”.' },
    inductiveKvarh: {
      label: 'Energia bierna indukcyjna',
      short: 'Bierna ind.',
      hint: 'Cała zmierzona, z tabeli odczytów na fakturze.',
    },
    capacitiveKvarh: {
      label: 'Energia bierna pojemnościowa',
      short: 'Bierna poj.',
      hint: 'Z tabeli odczytów na fakturze.',
    },
    controlledKWh: {
      label: 'Energia czynna w strefach kontroli',
      short: 'W strefach kontroli',
      hint: 'Tylko gdy energię bierną rozlicza się w części doby.',
    },
    generatorKWh: {
      label: 'Energia własna wytwórcy',
      hint: 'Zużyta przez niego lub jego odbiorców. Podlega opłacie jakościowej.',
    },
    baselineKWh: { label: 'Zużycie bazowe', hint: 'W tym samym okresie roku przed wejściem do grupy.' },
    pumpedM3: { label: 'Woda wpompowana', hint: 'Tylko w elektrowni szczytowo-pompowej.' },
    turbineM3: { label: 'Woda pobrana przez turbiny', hint: 'Tylko w elektrowni szczytowo-pompowej.' },
    clusterKWh: { label: 'Energia z klastra', hint: 'Z rozliczenia koordynatora klastra.' },
    directLineKWh: {
      label: 'Energia z linii bezpośredniej',
      short: 'Linia bezpośrednia',
      hint: 'Ilość kWh w wierszu „opłata solidarnościowa”.',
    },
    securityLostHours: {
      label: 'Godziny bez umówionej pewności zasilania',
      short: 'Bez pewności zasilania',
      hint: 'Za nie dopłata się nie należy.',
    },
    contractedKW: {
      label: 'Moc umowna na tej fakturze',
      short: 'Moc umowna',
      hint: 'Tylko jeśli była inna niż podana wyżej.',
    },
    months: {
      label: 'Liczba miesięcy',
      short: 'Miesiące',
      hint: 'Ilość przy opłatach stałych, jeśli nie wynika z dat.',
    },
  },
  en: {
    kWh: { label: 'Energy', hint: 'On an invoice: “energia czynna” or “zużycie”.' },
    hours: { label: 'Hours of use', hint: 'As agreed in the contract. Energy is power × hours.' },
    capacityHoursKWh: {
      label: 'Energy in the capacity hours',
      short: 'In capacity hours',
      hint: 'The kWh on the line “opłata mocowa”. Without it, we estimate.',
    },
    maxDemandKW: {
      label: 'Maximum demand',
      short: 'Max. demand',
      hint: 'On an invoice: “moc pobrana” or “moc maksymalna”.',
    },
    returnedKWh: {
      label: 'Energy returned to the network',
      short: 'Returned',
      hint: 'On an invoice: “energia wprowadzona”.',
    },
    inductiveKvarh: {
      label: 'Inductive reactive energy',
      short: 'Inductive',
      hint: 'All that was measured, from the invoice’s table of readings.',
    },
    capacitiveKvarh: {
      label: 'Capacitive reactive energy',
      short: 'Capacitive',
      hint: 'From the invoice’s table of readings.',
    },
    controlledKWh: {
      label: 'Active energy in the controlled zones',
      short: 'In controlled zones',
      hint: 'Only if reactive energy is billed for a part of the day.',
    },
    generatorKWh: {
      label: 'A generator’s own energy',
      hint: 'Used by it or by its customers. It bears the quality charge.',
    },
    baselineKWh: { label: 'Baseline energy', hint: 'In the same period of the year before joining the group.' },
    pumpedM3: { label: 'Water pumped up', hint: 'Only for pumped storage.' },
    turbineM3: { label: 'Water through the turbines', hint: 'Only for pumped storage.' },
    clusterKWh: { label: 'Energy from the cluster', hint: 'From the cluster coordinator’s statement.' },
    directLineKWh: {
      label: 'Energy by a direct line',
      short: 'Direct line',
      hint: 'The kWh on the line “opłata solidarnościowa”.',
    },
    securityLostHours: {
      label: 'Hours without the agreed security',
      short: 'Security lost',
      hint: 'The increase is not owed for them.',
    },
    contractedKW: {
      label: 'This invoice’s contracted power',
      short: 'Contracted',
      hint: 'Only if it differed from the one above.',
    },
    months: {
      label: 'Number of months',
      short: 'Months',
      hint: 'The quantity of the monthly charges, if the dates do not give it.',
    },
  },
});

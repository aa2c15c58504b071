import { defineText } from '../../text/language';
import { mainFieldText, type FieldWords } from './main-fields.text';
import type { SiteField } from './model/form-values';

export const siteFieldText = defineText<Record<SiteField, FieldWords>>({
  pl: {
    ...mainFieldText.pl,
    voltage: {
      label: 'Napięcie',
      hint: 'Zwykle wynika z grupy: A wysokie, B średnie, C niskie.',
      option: (voltage) => `${{ nN: 'Niskie', SN: 'Średnie', WN: 'Wysokie' }[voltage]} (${voltage})`,
    },
    capacityClass: {
      label: 'Klasa opłaty mocowej',
      hint: 'Na fakturze przy opłacie mocowej: K1–K4 albo współczynnik.',
      option: (name) => name || 'Z danych licznika, inaczej K4',
    },
    annualKWh: {
      label: 'Zużycie w ostatnim roku',
      hint: 'Na fakturze jako „zużycie roczne”. Wybiera stawki em i progi opłat.',
    },
    baselineAnnualKWh: {
      label: 'Zużycie w roku bazowym',
      hint: 'Rok przed wejściem do grupy antysmogowej; 0 dla nowego domu.',
    },
    connectionKW: {
      label: 'Moc przyłączeniowa',
      hint: 'W warunkach przyłączenia. Moc umowna nie może jej przekroczyć.',
    },
    fuseA: { label: 'Zabezpieczenie przedlicznikowe', hint: 'W umowie. Może przesądzić o grupie.' },
    supplyFrom: { label: 'Początek umowy', hint: 'Podaj, jeśli punkt poboru działa krócej niż rok.' },
    supplyTo: { label: 'Koniec umowy', hint: 'Podaj dla rachunku końcowego.' },
    meters: { label: 'Liczba liczników', hint: 'Na fakturze przy opłacie abonamentowej. Zwykle 1.' },
    zoneClock: {
      label: 'Zegar stref w liczniku',
      hint: 'Większość liczników nie zmienia czasu na letni.',
      option: (clock) => (clock === 'winter' ? 'Czas zimowy przez cały rok' : 'Zmienia czas na letni'),
    },
    remoteReading: { label: 'Licznik zdalnego odczytu', hint: 'Na fakturze rodzaj odczytu to „zdalny”.' },
    tenDayBilling: { label: 'Rozliczenie dekadowe', hint: 'Faktura co dziesięć dni.' },
    dynamicPrice: { label: 'Umowa z ceną dynamiczną', hint: 'Otwiera dodatkowe grupy.' },
    reactiveBilled: {
      label: 'Płacę za energię bierną',
      hint: 'Na niskim napięciu tylko wtedy, gdy jest na fakturze.',
    },
    tanPhi0: { label: 'Umowny tg φ₀', hint: 'W umowie, od 0,2 do 0,4. Puste pole to 0,4.' },
    buysEnergy: { label: 'Kupuję energię od operatora', hint: 'Po cenie z jego taryfy.' },
    prosumer: {
      label: 'Prosument (net-billing)',
      hint: 'Z faktury wpisz energię po bilansowaniu. Dane z licznika zbilansujemy sami.',
    },
    prepaid: { label: 'Licznik przedpłatowy', hint: 'Niższa opłata abonamentowa.' },
    powerReduced: { label: 'Moc zmniejszona w ciągu roku', hint: 'Operator podwyższa wtedy stawkę stałą.' },
    siren: { label: 'Syrena alarmowa', hint: 'Ryczałt bez opłat za moc.' },
    specialCustomer: { label: 'Odbiorca specjalny', hint: 'Największy przemysł, z niższą stawką jakościową.' },
    lossPercent: {
      label: 'Straty w transformatorze',
      hint: 'W umowie, gdy licznik jest po drugiej stronie transformatora. Mogą być ujemne.',
    },
    lineLossPercent: { label: 'Straty w linii', hint: 'W umowie, gdy licznik nie stoi w miejscu dostarczania.' },
    intensityPercent: {
      label: 'Odbiorca energochłonny: intensywność zużycia',
      hint: 'Z oświadczenia złożonego w URE. Obniża opłaty OZE i kogeneracyjną.',
    },
    industryPercent: {
      label: 'Odbiorca energochłonny',
      hint: 'Część energii objęta opłatami OZE i kogeneracyjną, według rodzaju działalności.',
      option: (share) => (share ? `${share}% energii` : 'Nie dotyczy'),
    },
    clusterSharePercent: {
      label: 'Klaster energii: pokrycie zużycia',
      hint: 'Udział energii wytworzonej w klastrze. Samą energię wpisz przy zużyciu.',
    },
    supplySecurityPercent: {
      label: 'Zwiększona pewność zasilania',
      hint: 'Dopłata do opłaty stałej, uzgodniona w umowie.',
    },
    freezeLimitKWh: {
      label: 'Limit zamrożonych cen na 2023 r.',
      hint: 'Na fakturze z 2023 r.',
    },
    freezePlots: { label: 'Ogród działkowy: liczba działek', hint: 'Zamiast limitu w kWh.' },
    excessMetered: {
      label: 'Licznik mierzy samą nadwyżkę',
      hint: 'Przy obciążeniach szybkozmiennych. Jako energię indukcyjną wpisz wtedy tę nadwyżkę.',
    },
    freezeUsedKWh: { label: 'Wykorzystana część limitu', hint: 'Przed pierwszym z wpisanych rachunków.' },
  },
  en: {
    ...mainFieldText.en,
    voltage: {
      label: 'Voltage',
      hint: 'It usually follows the group: A is high, B medium, C low.',
      option: (voltage) => `${{ nN: 'Low', SN: 'Medium', WN: 'High' }[voltage]} (${voltage})`,
    },
    capacityClass: {
      label: 'Capacity class',
      hint: 'On an invoice: K1–K4, or a factor, by “opłata mocowa”.',
      option: (name) => name || 'From meter data, or else K4',
    },
    annualKWh: {
      label: 'The past year’s energy',
      hint: 'On an invoice: “zużycie roczne”. It chooses the em rates and the brackets.',
    },
    baselineAnnualKWh: {
      label: 'The base year’s energy',
      hint: 'The year before joining the anti-smog group; 0 for a new home.',
    },
    connectionKW: {
      label: 'Connection power',
      hint: 'In the connection terms: “moc przyłączeniowa”. Contracted power cannot exceed it.',
    },
    fuseA: {
      label: 'Main fuse',
      hint: 'In the contract: “zabezpieczenie przedlicznikowe”. It can decide the group.',
    },
    supplyFrom: { label: 'The contract’s first day', hint: 'Give it if the site is less than a year old.' },
    supplyTo: { label: 'The contract’s last day', hint: 'Give it for a final bill.' },
    meters: { label: 'Number of meters', hint: 'On an invoice: by “opłata abonamentowa”. Usually 1.' },
    zoneClock: {
      label: 'The meter’s zone clock',
      hint: 'Most meters do not change to summer time.',
      option: (clock) => (clock === 'winter' ? 'Winter time all year' : 'Follows summer time'),
    },
    remoteReading: { label: 'Remotely read meter', hint: 'On an invoice the kind of reading is “zdalny”.' },
    tenDayBilling: { label: 'Ten-day billing', hint: 'An invoice every ten days.' },
    dynamicPrice: { label: 'Dynamic-price contract', hint: 'It opens further groups.' },
    reactiveBilled: {
      label: 'I pay for reactive energy',
      hint: 'At low voltage only if the invoice shows “energia bierna”.',
    },
    tanPhi0: { label: 'Agreed tg φ₀', hint: 'In the contract, from 0.2 to 0.4. If empty, 0.4.' },
    buysEnergy: { label: 'I buy the energy from the operator', hint: 'At the price in its tariff.' },
    prosumer: {
      label: 'Prosumer (net billing)',
      hint: 'From an invoice, enter the energy after netting. We net meter data ourselves.',
    },
    prepaid: { label: 'Prepaid meter', hint: 'A lower subscription.' },
    powerReduced: { label: 'Power reduced within the year', hint: 'The operator then raises the fixed rate.' },
    siren: { label: 'Alarm siren', hint: 'A lump quantity, with no charge by the kW.' },
    specialCustomer: { label: 'Special customer', hint: 'The largest industry, with a lower quality rate.' },
    lossPercent: {
      label: 'Transformer losses',
      hint: 'In the contract, if the meter is on the transformer’s other side. They may be negative.',
    },
    lineLossPercent: { label: 'Line losses', hint: 'In the contract, if the meter is not at the point of delivery.' },
    intensityPercent: {
      label: 'Energy-intensive industry: intensity',
      hint: 'From the statement filed with the regulator. It lowers the renewables and cogeneration charges.',
    },
    industryPercent: {
      label: 'Energy-intensive industry',
      hint: 'The share of energy that bears the renewables and cogeneration charges, by the kind of business.',
      option: (share) => (share ? `${share}% of the energy` : 'Does not apply'),
    },
    clusterSharePercent: {
      label: 'Energy cluster: share covered',
      hint: 'The share made within the cluster. Enter the energy itself under Consumption.',
    },
    supplySecurityPercent: {
      label: 'Greater supply security',
      hint: 'The increase of the fixed charge agreed in the contract.',
    },
    freezeLimitKWh: {
      label: 'The price freeze’s limit for 2023',
      hint: 'On an invoice of 2023.',
    },
    freezePlots: { label: 'Allotment garden: number of plots', hint: 'In the place of a limit in kWh.' },
    excessMetered: {
      label: 'The meter measures only the excess',
      hint: 'For fast-changing loads. Enter that excess as the inductive energy.',
    },
    freezeUsedKWh: { label: 'The part of the limit already used', hint: 'Before the first of the bills entered.' },
  },
});

import type { BillLine, Charge, LineLabel } from '../billing/bill';
import { NO_CLAUSE } from '../tariff/schema-parts';
import { FORMATS } from './formats';
import { defineText, type Language } from './language';

interface Names {
  /** As an invoice prints them. */
  charges: Record<Charge, string>;
  /** For a chart's legend. */
  shortCharges: Record<Charge, string>;
  zones: Record<string, string>;
  days: Record<NonNullable<BillLine['days']>, string>;
  tiers: Record<NonNullable<BillLine['tier']>, string>;
  utilisation: Record<NonNullable<BillLine['utilisation']>, string>;
  frozen: string;
  bases: Record<NonNullable<BillLine['basis']>, string>;
  capacityClass(name: string): string;
  clause(numbers: string): string;
  noClause: string;
  net: string;
  vat: string;
  gross: string;
}

export const billNames = defineText<Names>({
  pl: {
    charges: {
      'network-fixed': 'Opłata sieciowa stała',
      'supply-security': 'Opłata za zwiększoną pewność zasilania',
      'network-variable': 'Opłata sieciowa zmienna',
      quality: 'Opłata jakościowa',
      subscription: 'Opłata abonamentowa',
      transition: 'Opłata przejściowa',
      renewables: 'Opłata OZE',
      cogeneration: 'Opłata kogeneracyjna',
      capacity: 'Opłata mocowa',
      solidarity: 'Opłata solidarnościowa',
      overrun: 'Przekroczenie mocy umownej',
      'reactive-inductive': 'Energia bierna indukcyjna',
      'reactive-capacitive': 'Energia bierna pojemnościowa',
      energy: 'Energia czynna',
      excise: 'Akcyza',
      'seller-fee': 'Opłata handlowa',
    },
    shortCharges: {
      'network-fixed': 'Sieciowa stała',
      'supply-security': 'Pewność zasilania',
      'network-variable': 'Sieciowa zmienna',
      quality: 'Jakościowa',
      subscription: 'Abonamentowa',
      transition: 'Przejściowa',
      renewables: 'OZE',
      cogeneration: 'Kogeneracyjna',
      capacity: 'Mocowa',
      solidarity: 'Solidarnościowa',
      overrun: 'Przekroczenie mocy',
      'reactive-inductive': 'Bierna indukcyjna',
      'reactive-capacitive': 'Bierna pojemnościowa',
      energy: 'Energia czynna',
      excise: 'Akcyza',
      'seller-fee': 'Handlowa',
    },
    zones: {
      day: 'strefa dzienna',
      night: 'strefa nocna',
      peak: 'strefa szczytowa',
      'off-peak': 'strefa pozaszczytowa',
      'morning-peak': 'szczyt przedpołudniowy',
      'afternoon-peak': 'szczyt popołudniowy',
      rest: 'pozostałe godziny',
      valley: 'dolina obciążenia',
      'day-peak': 'dzienna szczytowa',
      'day-off-peak': 'dzienna pozaszczytowa',
      recommended: 'strefa zalecanego poboru',
      restricted: 'strefa ograniczania poboru',
      s1: 'S1 zalecane użytkowanie',
      s2: 'S2 normalne użytkowanie',
      s3: 'S3 zalecane oszczędzanie',
      s4: 'S4 wymagane ograniczanie',
    },
    days: { working: 'dni robocze', off: 'dni wolne' },
    tiers: { within: 'do progu', above: 'ponad próg' },
    utilisation: { low: 'niskie wykorzystanie mocy', high: 'wysokie wykorzystanie mocy' },
    frozen: 'stawka zamrożona',
    bases: { transition: 'od opłaty przejściowej', generator: 'od energii własnej wytwórcy' },
    capacityClass: (name) => `klasa ${name}`,
    clause: (numbers) => `pkt ${numbers}`,
    noClause: 'niepodany punkt',
    net: 'Netto',
    vat: 'VAT',
    gross: 'Brutto',
  },
  en: {
    charges: {
      'network-fixed': 'Fixed network charge',
      'supply-security': 'Supply security charge',
      'network-variable': 'Variable network charge',
      quality: 'Quality charge',
      subscription: 'Subscription',
      transition: 'Transition charge',
      renewables: 'Renewables charge',
      cogeneration: 'Cogeneration charge',
      capacity: 'Capacity charge',
      solidarity: 'Solidarity charge',
      overrun: 'Contracted power overrun',
      'reactive-inductive': 'Inductive reactive energy',
      'reactive-capacitive': 'Capacitive reactive energy',
      energy: 'Energy',
      excise: 'Excise',
      'seller-fee': 'Seller’s fee',
    },
    shortCharges: {
      'network-fixed': 'Fixed network',
      'supply-security': 'Supply security',
      'network-variable': 'Variable network',
      quality: 'Quality',
      subscription: 'Subscription',
      transition: 'Transition',
      renewables: 'Renewables',
      cogeneration: 'Cogeneration',
      capacity: 'Capacity',
      solidarity: 'Solidarity',
      overrun: 'Overrun',
      'reactive-inductive': 'Inductive',
      'reactive-capacitive': 'Capacitive',
      energy: 'Energy',
      excise: 'Excise',
      'seller-fee': 'Seller’s fee',
    },
    zones: {
      day: 'day zone',
      night: 'night zone',
      peak: 'peak zone',
      'off-peak': 'off-peak zone',
      'morning-peak': 'morning peak',
      'afternoon-peak': 'afternoon peak',
      rest: 'other hours',
      valley: 'load valley',
      'day-peak': 'day peak',
      'day-off-peak': 'day off-peak',
      recommended: 'recommended hours',
      restricted: 'restricted hours',
      s1: 'S1 use recommended',
      s2: 'S2 normal use',
      s3: 'S3 saving recommended',
      s4: 'S4 reduction required',
    },
    days: { working: 'working days', off: 'days off' },
    tiers: { within: 'up to the threshold', above: 'above the threshold' },
    utilisation: { low: 'low utilisation', high: 'high utilisation' },
    frozen: 'frozen rate',
    bases: { transition: 'on the transition charge', generator: 'on the generator’s own energy' },
    capacityClass: (name) => `class ${name}`,
    clause: (numbers) => `clause ${numbers}`,
    noClause: 'an uncited clause',
    net: 'Net',
    vat: 'VAT',
    gross: 'Gross',
  },
});

/** A zone that an own tariff made up goes by its own name. */
export function zoneName(zone: string, language: Language): string {
  const { zones } = billNames[language];
  return (Object.hasOwn(zones, zone) && zones[zone]) || zone;
}

/** "pkt 3.1.4" for a numbered clause; a table or a statute as it stands. */
export function clauseName(clause: string, language: Language): string {
  if (clause === NO_CLAUSE) return billNames[language].noClause;
  return /^\d/.test(clause) ? billNames[language].clause(clause) : clause;
}

/** What tells a line from others of its charge, such as "strefa nocna, ponad próg". */
export function lineDetail(line: LineLabel, language: Language): string {
  const names = billNames[language];
  return [
    line.zone && zoneName(line.zone, language),
    line.days && names.days[line.days],
    line.tier && names.tiers[line.tier],
    line.capacityClass && names.capacityClass(line.capacityClass),
    line.utilisation && names.utilisation[line.utilisation],
    line.frozen && names.frozen,
    line.basis && names.bases[line.basis],
    line.span && FORMATS[language].span(line.span),
  ]
    .filter(Boolean)
    .join(', ');
}

export function lineName(line: BillLine, language: Language): string {
  const detail = lineDetail(line, language);
  return billNames[language].charges[line.charge] + (detail && ` (${detail})`);
}

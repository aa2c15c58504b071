import type { Values } from '../base/problem';
import type { Notice, NoticeCode } from '../billing/bill';
import type { UnusedField } from '../billing/unused-fields';
import { en, pl } from './formats';
import { defineText, type Language } from './language';

const OBSTACLES = defineText<Record<string, string>>({
  pl: {
    audience: 'jest dla innego rodzaju odbiorców',
    voltage: 'jest dla innego napięcia',
    power: 'jest dla innej mocy umownej',
    fuse: 'jest dla mniejszego zabezpieczenia',
    condition: 'ma warunek, którego on nie spełnia',
    closed: 'nie przyjmuje nowych odbiorców',
  },
  en: {
    audience: 'is for another kind of customer',
    voltage: 'is for another voltage',
    power: 'is for another contracted power',
    fuse: 'is for a smaller fuse',
    condition: 'has a condition that it does not meet',
    closed: 'takes no new customers',
  },
});

const UNUSED = defineText<Record<UnusedField, string>>({
  pl: {
    'site.capacityClass': 'Klasa K1–K3 niczego tu nie zmienia: współczynnik klasy nie dotyczy tych rachunków.',
    'site.reactiveBilled':
      'Energii biernej nie policzyliśmy. Na niskim napięciu rozlicza się ją tylko wtedy, gdy tak stanowi umowa.',
    'site.buysEnergy': 'Energię policzyliśmy po wpisanej cenie sprzedawcy, a nie po cenie z taryfy.',
    'site.prosumer': 'W danych z licznika nie ma energii oddanej, więc nie było czego bilansować.',
    'site.freeze': 'Zamrożenie cen nie obejmuje tej grupy albo tych dat.',
    'site.clusterSharePercent': 'Ulgi dla klastra nie naliczyliśmy, bo nie podano energii pobranej z klastra.',
    'site.use': 'Magazyn płaci tylko opłatę sieciową, więc ulg ani opłaty solidarnościowej nie naliczyliśmy.',
    'site.siren': 'Syrena ma w taryfie stałe zużycie, więc wpisanej energii ani godzin pracy nie użyliśmy.',
    'readings.maxDemandKW': 'W tej grupie nie ma opłaty za przekroczenie mocy, więc mocy maksymalnej nie użyliśmy.',
    'prices.marketPerMWh': 'Ta taryfa wycenia energię bierną własną stawką, więc ceny rynkowej nie użyliśmy.',
  },
  en: {
    'site.capacityClass': 'Class K1–K3 changes nothing here: the class factor does not apply to these bills.',
    'site.reactiveBilled':
      'Reactive energy is not charged. At low voltage it is billed only where the contract says so.',
    'site.buysEnergy': 'Energy is charged at the seller’s price that was given, not at the tariff’s.',
    'site.prosumer': 'The meter data has no exported energy, so there was nothing to net.',
    'site.freeze': 'The price freeze does not cover this group or these dates.',
    'site.clusterSharePercent': 'The cluster’s relief is not applied, since no energy from the cluster was given.',
    'site.use': 'A storage site pays only the network charge, so no relief or solidarity charge is applied.',
    'site.siren': 'The tariff fixes a siren’s energy, so the energy or hours given are not used.',
    'readings.maxDemandKW': 'This group has no overrun charge, so the maximum demand is not used.',
    'prices.marketPerMWh': 'This tariff prices reactive energy at its own rate, so the market price is not used.',
  },
});

export const noticeText = defineText<Record<NoticeCode, (values: Values) => string>>({
  pl: {
    'not-eligible': ({ group, obstacle = '' }) =>
      `Ten punkt poboru nie kwalifikuje się do grupy ${group}, bo ${OBSTACLES.pl[obstacle]}. Rachunek policzyliśmy mimo to.`,
    'over-connection-power': ({ connectionKW = 0 }) =>
      `Moc umowna nie może być większa od przyłączeniowej (${pl.number(connectionKW)} kW). Rachunek policzyliśmy mimo to.`,
    'outside-supply': ({ date = '' }) =>
      `Rachunek wykracza poza czas trwania umowy (${pl.date(String(date))}). Policzyliśmy go mimo to.`,
    'field-unused': ({ field }) => UNUSED.pl[field as UnusedField],
    'tariff-out-of-date': () =>
      'Okres wykracza poza czas obowiązywania tej taryfy. Użyliśmy jej stawek, ale mogą obowiązywać inne.',
    'national-rates-assumed': ({ year, usedYear }) =>
      `Nie znamy stawek krajowych (m.in. OZE, kogeneracyjnej i mocowej) na ${year} r. Użyliśmy stawek z ${usedYear} r.`,
    'year-assumed': () =>
      'Zużycie z ostatniego roku, od którego zależą niektóre stawki, przeliczyliśmy z wpisanych okresów. Podaj je, jeśli je znasz.',
    estimated: () =>
      'Wynik jest szacunkowy: zużycie w strefach lub w godzinach opłaty mocowej pochodzi z typowego profilu, nie z pomiaru.',
    'spread-from-year': () => 'Zużycie roczne rozłożyliśmy na miesiące według liczby dni.',
    'meter-gaps': ({ count = 0 }) =>
      `W danych z licznika brakuje odczytów (${pl.number(count)}). Liczymy je jako zero, więc rachunek może być zaniżony.`,
    'meter-filled': ({ count = 0 }) =>
      `Wynik jest szacunkowy: brakujące odczyty (${pl.number(count)}) uzupełniono z podobnych dni.`,
    'meter-made-up': () => 'To dane przykładowe, wygenerowane. Nie pochodzą z żadnego licznika.',
    'zones-assumed': (remark) => String(remark.pl),
    'class-assumed': () =>
      'Dla opłaty mocowej przyjęliśmy klasę K4, bez ulgi. Jeśli na fakturze jest K1, K2 lub K3, wybierz ją.',
    'baseline-missing': () => 'Nie podano zużycia z roku bazowego, więc nie naliczyliśmy taniej stawki nocnej.',
    'overrun-ceiling': () =>
      'Przekroczenie policzyliśmy z mocy maksymalnej. To górna granica: jeśli licznik rejestruje każdą godzinę, opłata może być niższa.',
    'overrun-understated': () =>
      'Dane godzinowe ukrywają 15-minutowe szczyty, więc opłata za przekroczenie mocy może być wyższa.',
    'overrun-not-monitored': ({ group, clause }) =>
      `W grupie ${group} operator zwykle nie kontroluje pobranej mocy (pkt ${clause}), więc może nie naliczyć przekroczenia.`,
    waived: ({ of, clause }) =>
      `Opłaty za ${of === 'overrun' ? 'przekroczenie mocy' : 'energię bierną'} nie liczymy za czas, w którym spowodował ją operator (pkt ${clause}).`,
    'waiver-in-part': ({ of }) =>
      `Zwolnienie obejmuje tylko część rachunku. Wpisz ${of === 'overrun' ? 'moc maksymalną' : 'energię bierną'} bez tych godzin albo wczytaj dane z licznika.`,
    'market-price-unconfirmed': ({ price = 0 }) =>
      `Ceny rynkowej ${pl.number(price, 2)} zł/MWh, od której zależy opłata za energię bierną, nie potwierdziliśmy u źródła. Sprawdź ją na fakturze.`,
    'vat-unconfirmed': ({ percent }) => `Stawki VAT ${percent}% dla tego okresu nie potwierdziliśmy u źródła.`,
    'cycle-not-offered': ({ group, months }) =>
      `Grupa ${group} nie ma takiego okresu rozliczeniowego. Abonament policzyliśmy dla okresu ${months}-miesięcznego.`,
    'subscription-ended': ({ date = '' }) => `Od ${pl.date(String(date))} nie nalicza się opłaty abonamentowej.`,
    'freeze-used-up': () =>
      'Przyjęliśmy, że limit zamrożonych cen z lat 2023–2024 jest wykorzystany. Jeśli nie jest, podaj go.',
    'net-metering-not-covered': () =>
      'Prosumenta rozliczamy według net-billingu. Kalkulator nie obejmuje systemu opustów sprzed kwietnia 2022 r.',
    'prosumer-not-netted': () =>
      'Danych dobowych nie da się zbilansować co godzinę, więc opłaty liczymy od całej pobranej energii.',
    'cluster-awaits-decision': () => 'Ulgi dla klastra energii zależą od decyzji Komisji Europejskiej.',
    'branches-only': ({ group, branches }) => `Grupa ${group} jest dostępna tylko w oddziałach: ${branches}.`,
    'second-hand': () => 'Stawki tej taryfy pochodzą z opracowań, nie z samego dokumentu. Porównaj je z fakturą.',
    'own-tariff': () => 'Stawki wpisał użytkownik. Nie porównaliśmy ich z zatwierdzoną taryfą.',
    'own-national-rates': () => 'Część stawek krajowych wpisał użytkownik.',
    'doubtful-rate': (remark) => `Wątpliwa stawka, użyta tak, jak ją wydrukowano. ${remark.pl}`,
  },
  en: {
    'not-eligible': ({ group, obstacle = '' }) =>
      `This site does not qualify for group ${group}, which ${OBSTACLES.en[obstacle]}. The bill is priced all the same.`,
    'over-connection-power': ({ connectionKW = 0 }) =>
      `The contracted power may not exceed the connection power (${en.number(connectionKW)} kW). The bill is priced all the same.`,
    'outside-supply': ({ date = '' }) =>
      `A bill lies outside the contract’s dates (${en.date(String(date))}). It is priced all the same.`,
    'field-unused': ({ field }) => UNUSED.en[field as UnusedField],
    'tariff-out-of-date': () =>
      'The period lies outside this tariff’s term. We used its rates, but other rates may apply.',
    'national-rates-assumed': ({ year, usedYear }) =>
      `The national rates (renewables, cogeneration, capacity and others) for ${year} are not known. We used those of ${usedYear}.`,
    'year-assumed': () =>
      'Some rates depend on the past year’s energy, which we scaled up from the periods given. Enter it if you know it.',
    estimated: () =>
      'The result is estimated: the energy in the zones or in the capacity hours comes from a load shape, not from a meter.',
    'spread-from-year': () => 'The year’s energy is spread over the months by their days.',
    'meter-gaps': ({ count = 0 }) =>
      `The meter data has missing intervals (${en.number(count)}). They count as zero, so the bill may be too low.`,
    'meter-filled': ({ count = 0 }) =>
      `The result is estimated: missing intervals (${en.number(count)}) were filled in from like days.`,
    'meter-made-up': () => 'This is made-up sample data. No meter recorded it.',
    'zones-assumed': (remark) => String(remark.en),
    'class-assumed': () =>
      'For the capacity charge we took class K4, with no relief. If the invoice shows K1, K2 or K3, choose it.',
    'baseline-missing': () => 'The base year’s energy was not given, so the cheap night rate is not applied.',
    'overrun-ceiling': () =>
      'The overrun comes from the maximum demand. That is a ceiling: if the meter records every hour, the charge may be lower.',
    'overrun-understated': () => 'Hourly data hides 15-minute peaks, so the overrun charge may be higher.',
    'overrun-not-monitored': ({ group, clause }) =>
      `The operator does not routinely watch the demand in group ${group} (clause ${clause}), so it may not charge the overrun.`,
    waived: ({ of, clause }) =>
      `${of === 'overrun' ? 'An overrun' : 'Reactive energy'} is not charged for the time in which the operator caused it (clause ${clause}).`,
    'waiver-in-part': ({ of }) =>
      `A waiver covers only a part of a bill. Give the ${of === 'overrun' ? 'maximum demand' : 'reactive energy'} without those hours, or load meter data.`,
    'market-price-unconfirmed': ({ price = 0 }) =>
      `The market price of ${en.number(price, 2)} zł/MWh, which prices reactive energy, is not confirmed at its source. Check it on the invoice.`,
    'vat-unconfirmed': ({ percent }) => `The VAT rate of ${percent}% for this period is not confirmed at its source.`,
    'cycle-not-offered': ({ group, months }) =>
      `Group ${group} has no such billing cycle. The subscription is that of the ${months}-month cycle.`,
    'subscription-ended': ({ date = '' }) => `No subscription is charged from ${en.date(String(date))}.`,
    'freeze-used-up': () => 'We took the limit of the 2023–2024 price freeze as used up. If it is not, enter it.',
    'net-metering-not-covered': () =>
      'A prosumer is billed under net billing. The net metering of before April 2022 is not covered.',
    'prosumer-not-netted': () => 'Daily data cannot be netted hour by hour, so all the energy drawn is charged.',
    'cluster-awaits-decision': () => 'The reliefs for energy clusters depend on a European Commission decision.',
    'branches-only': ({ group, branches }) => `Group ${group} is offered only in these branches: ${branches}.`,
    'second-hand': () =>
      'This tariff’s rates come from other people’s transcriptions, not from the document. Compare them with an invoice.',
    'own-tariff': () => 'The rates are the user’s own. We have not compared them with an approved tariff.',
    'own-national-rates': () => 'Some national rates are the user’s own.',
    'doubtful-rate': (remark) => `A doubtful rate is used as printed. ${remark.en}`,
  },
});

export function noticeSentence({ code, values = {} }: Notice, language: Language): string {
  return noticeText[language][code](values);
}

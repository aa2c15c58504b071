import { defineText } from '../../text/language';
import type { PlainField } from './model/entries';

/** Other words for a field, where the case gives it another meaning. */
export type Variant =
  'newKW' | 'eventDate' | 'foundDate' | 'outageHours' | 'workHours' | 'days' | 'primaryA' | 'labInvoice';
export type Worded = Exclude<PlainField, 'waived'> | Variant | 'kWh' | 'reference.kWh';

/** A label, and then where the figure is found. */
type Words = Record<Worded, readonly [label: string, hint?: string]>;

export const feeFieldText = defineText<Words>({
  pl: {
    date: ['Data', 'Decyduje o stawce VAT.'],
    eventDate: ['Data zdarzenia'],
    foundDate: ['Data stwierdzenia poboru', 'Z protokołu kontroli. Liczą się stawki z tego dnia.'],
    voltage: ['Napięcie', 'Niskie to 230/400 V, jak w grupach C i G.'],
    metering: [
      'Układ pomiarowy',
      'Bezpośredni ma sam licznik, półpośredni także przekładniki prądowe, a pośredni również napięciowe.',
    ],
    marketPerMWh: [
      'Cena rynkowa energii',
      'Średnia roczna z informacji Prezesa URE. Puste pole to cena, którą znamy dla tej daty.',
    ],

    applicant: ['Kto lub co jest przyłączane'],
    addsPower: ['Przy okazji zwiększam moc'],
    previousKW: ['Dotychczasowa moc przyłączeniowa', 'W umowie albo w dawnych warunkach przyłączenia.'],
    kW: ['Moc przyłączeniowa', 'We wniosku albo w warunkach przyłączenia.'],
    newKW: ['Nowa moc przyłączeniowa', 'Cała, a nie sam przyrost.'],
    line: ['Rodzaj przyłącza'],
    lengthM: ['Długość przyłącza', 'W warunkach przyłączenia. Przy długim płaci się też za metry.'],
    actualCost: ['Rzeczywiste nakłady netto', 'Koszt prac operatora, z projektu umowy o przyłączenie.'],
    includedM: ['Długość wliczona w opłatę', 'Od operatora: tekst taryfy jej nie podaje.'],
    perMetre: ['Stawka za każdy dalszy metr', 'Od operatora, netto. Potrzebna tylko przy dłuższym przyłączu.'],
    perKW: ['Stawka za dodatkowy kW', 'Od operatora, netto.'],
    quotedFee: ['Opłata podana przez operatora', 'Netto, z projektu umowy o przyłączenie.'],

    workHours: ['Czas nadzoru'],
    seals: ['Liczba plomb'],
    invoice: ['Kwota netto z faktury', 'Wystawionej przez wykonawcę badania.'],
    labInvoice: ['Faktura laboratorium, netto', 'Tylko gdy licznik bada laboratorium zewnętrzne.'],
    meterPrice: ['Cena nowego licznika netto', 'Poda ją operator.'],

    deviationPercent: [
      'Odchylenie ponad dopuszczalne',
      'Z pomiaru jakości. Gdy dopuszczalne jest 10%, a zmierzono 16%, wpisz 6.',
    ],
    unmeasured: ['Nie znam ilości energii', 'Oszacujemy ją z tego samego dnia poprzedniego tygodnia.'],
    dayKWh: ['Energia pobrana w tej dobie', 'Z licznika albo z portalu operatora.'],
    undeliveredKWh: ['Energia niedostarczona', 'Ile obiekt pobrałby w czasie przerwy ponad dopuszczalną.'],
    lastWeekDayKWh: ['Energia w tej samej dobie tydzień wcześniej', 'Z licznika albo z portalu operatora.'],
    hours: ['Czas odchylenia w tej dobie', 'Łącznie, z pomiaru jakości.'],
    outageHours: ['Czas przerwy'],
    allowedHours: ['Dopuszczalny czas przerwy', 'W umowie, osobno dla przerw planowanych i nieplanowanych.'],
    group: ['Grupa taryfowa', 'Ta taryfa liczy bonifikatę od ceny energii w Twojej grupie.'],
    zone: ['Strefa'],
    point: ['Co się stało'],
    count: ['Ile razy'],
    days: ['Liczba dni zwłoki', 'Każda doba po terminie.'],

    kind: ['Jak pobierano energię'],
    proven: ['Okres poboru jest udowodniony', 'Jeśli nie jest, liczy się ilość ryczałtowa.'],
    phases: ['Liczba faz', 'Z protokołu kontroli.'],
    fuseA: ['Prąd zabezpieczenia', 'Znamionowy, z protokołu kontroli.'],
    unfused: ['Nie było zabezpieczenia', 'Wyżej wpisz wtedy takie, jakie powinno tam być, jeśli to wiesz.'],
    meterA: ['Prąd znamionowy licznika', 'Z tabliczki licznika, bez przeciążalności.'],
    primaryA: ['Prąd pierwotny przekładnika', 'Z tabliczki przekładnika prądowego.'],
    transformerKV: ['Górne napięcie przekładnika', 'Z tabliczki przekładnika napięciowego.'],
    loadsA: ['Suma prądów odbiorników', 'Transformatorów i innych, na napięciu zasilania. Podaj, jeśli jest mniejsza.'],
    kWh: ['Energia, jeśli mniejsza od ryczałtu', 'Tyle, ile mogły pobrać zainstalowane odbiorniki.'],

    basis: ['Skąd znamy poprawne zużycie'],
    errorPercent: ['Błąd licznika', 'Z protokołu badania. Ujemny, jeśli licznik zaniżał.'],
    'reference.from': ['Okres porównawczy od'],
    'reference.to': ['Okres porównawczy do', 'Poprzedni lub następny okres, zmierzony poprawnie.'],
    'reference.kWh': ['Energia w okresie porównawczym', 'Z faktury za ten okres.'],
    'reference.seasonPercent': [
      'Poprawka na sezon',
      'Na przykład 120, gdy w czasie awarii zużywano o 20% więcej. Puste pole to 100.',
    ],
    ownMeter: ['Licznik należy do odbiorcy', 'Przy długiej awarii taryfa ma dla niego osobne zasady.'],
    demandUnknown: [
      'Licznik nie mierzył mocy',
      'Przyjmiemy moc przyłączeniową: podaj ją niżej, w części „Umowa i licznik”.',
    ],
    correctGroup: ['Grupa na czas awarii', 'Gdy licznik nie mierzył stref: taka, którą nadal da się rozliczyć.'],
  },
  en: {
    date: ['Date', 'It decides the rate of VAT.'],
    eventDate: ['Date of the event'],
    foundDate: ['Date of the finding', 'From the inspection report. That day’s rates apply.'],
    voltage: ['Voltage', 'Low is 230/400 V, as in groups C and G.'],
    metering: [
      'Metering',
      'Direct is a meter alone. Semi-direct adds current transformers, and indirect voltage transformers too.',
    ],
    marketPerMWh: [
      'Market price of energy',
      'The yearly mean in the regulator’s notice. If empty, the price that we know for the date.',
    ],

    applicant: ['Who or what is connected'],
    addsPower: ['I am adding power too'],
    previousKW: ['Present connection power', 'In the contract, or in the old connection terms.'],
    kW: ['Connection power', 'In the application or the connection terms: “moc przyłączeniowa”.'],
    newKW: ['New connection power', 'All of it, not just what is added.'],
    line: ['Kind of line'],
    lengthM: ['Length of the line', 'In the connection terms. A long one costs extra.'],
    actualCost: ['Actual net cost', 'Of the operator’s work, from the draft connection contract.'],
    includedM: ['Length that the fee includes', 'From the operator: the tariff’s text does not give it.'],
    perMetre: ['Rate for each further metre', 'From the operator, net. Needed only for a longer line.'],
    perKW: ['Rate for each added kW', 'From the operator, net.'],
    quotedFee: ['Fee that the operator quoted', 'Net, from the draft connection contract.'],

    workHours: ['Time of supervision'],
    seals: ['Number of seals'],
    invoice: ['Net amount of the invoice', 'From whoever did the test.'],
    labInvoice: ['The laboratory’s net invoice', 'Only if an outside laboratory tests the meter.'],
    meterPrice: ['Net price of the new meter', 'The operator will give it.'],

    deviationPercent: [
      'Deviation past the allowed band',
      'From a quality measurement. If 10% is allowed and 16% was measured, enter 6.',
    ],
    unmeasured: ['I don’t know the energy', 'We estimate it from the same day a week earlier.'],
    dayKWh: ['Energy taken on that day', 'From the meter or the operator’s portal.'],
    undeliveredKWh: ['Undelivered energy', 'What the site would have taken in the outage past the allowed time.'],
    lastWeekDayKWh: ['Energy on the same day a week earlier', 'From the meter or the operator’s portal.'],
    hours: ['Time of deviation on that day', 'In all, from the quality measurement.'],
    outageHours: ['Length of the outage'],
    allowedHours: ['Allowed length of an outage', 'In the contract, for planned and for unplanned outages.'],
    group: ['Tariff group', 'This tariff works the credit out from your group’s energy price.'],
    zone: ['Zone'],
    point: ['What happened'],
    count: ['How many times'],
    days: ['Days of delay', 'Each day past the deadline.'],

    kind: ['How the energy was taken'],
    proven: ['The period is proven', 'If it is not, a lump quantity applies.'],
    phases: ['Number of phases', 'From the inspection report.'],
    fuseA: ['Current of the fuse', 'Its rating, from the inspection report.'],
    unfused: ['There was no fuse', 'Then enter above the fuse that should have been there, if you know it.'],
    meterA: ['Rated current of the meter', 'From the meter’s plate, without its overload rating.'],
    primaryA: ['Primary current of the transformer', 'From the current transformer’s plate.'],
    transformerKV: ['Upper voltage of the transformer', 'From the voltage transformer’s plate.'],
    loadsA: ['Sum of the loads’ currents', 'Transformers and others, at the supply voltage. Give it if it is smaller.'],
    kWh: ['Energy, if less than the lump quantity', 'What the installed equipment could draw.'],

    basis: ['How the right energy is known'],
    errorPercent: ['The meter’s error', 'From the test report. Negative if the meter read too low.'],
    'reference.from': ['Reference period from'],
    'reference.to': ['Reference period to', 'The period before or after, which was metered rightly.'],
    'reference.kWh': ['Energy in the reference period', 'From that period’s invoice.'],
    'reference.seasonPercent': [
      'Allowance for the season',
      'Such as 120, if 20% more was used during the fault. If empty, 100.',
    ],
    ownMeter: ['The meter is the customer’s', 'The tariff has its own rules for a long fault in such a meter.'],
    demandUnknown: [
      'The meter measured no demand',
      'We take the connection power: give it below, with the contract and the meter.',
    ],
    correctGroup: ['Group during the fault', 'If the meter lost its zones: a group that it can still bill.'],
  },
});

export const basisText = defineText<Record<string, string>>({
  pl: {
    errorPercent: 'Znamy błąd licznika',
    correctReadings: 'Znamy poprawne odczyty',
    reference: 'Ze średniego zużycia w innym okresie',
    zonesUnknown: 'Suma jest dobra, a strefy z innego okresu',
    energyRight: 'Energia jest dobra, ale własny licznik nie mierzył mocy lub stref',
    sameGroup: 'Bez zmiany',
  },
  en: {
    errorPercent: 'The meter’s error is known',
    correctReadings: 'The right readings are known',
    reference: 'From the mean use in another period',
    zonesUnknown: 'The total is right, and the zones follow another period',
    energyRight: 'The energy is right, but the customer’s meter lost demand or zones',
    sameGroup: 'No change',
  },
});

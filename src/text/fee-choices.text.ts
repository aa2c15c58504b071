import type { IllegalUse } from '../fees/request';
import type { Applicant, LineKind, Metering, Service } from '../tariff/fees-schema';
import { defineText } from './language';

interface Choices {
  applicants: Record<Applicant, string>;
  lines: Record<LineKind, string>;
  meterings: Record<Metering, string>;
  illegalUses: Record<IllegalUse, string>;
  /** When a service is free. */
  waivers: Partial<Record<Service, string>>;
  /** By the point of the clause. */
  standards: Record<number, string>;
}

const FAULTY_PL = 'Licznik należy do operatora, a badanie potwierdziło usterkę (inną niż nielegalny pobór)';
const FAULTY_EN = 'The meter is the operator’s, and the test confirmed a fault (other than illegal use)';

export const feeChoices = defineText<Choices>({
  pl: {
    applicants: {
      customer: 'Odbiorca',
      charging: 'Ogólnodostępna stacja ładowania lub ładowanie transportu publicznego',
      storage: 'Magazyn energii',
      source: 'Źródło energii lub sieć innego operatora',
      'small-renewable': 'Instalacja OZE do 5 MW lub kogeneracja poniżej 1 MW',
      micro: 'Mikroinstalacja',
    },
    lines: { cable: 'Kablowe', overhead: 'Napowietrzne', existing: 'Tymczasowe, do istniejącej sieci' },
    meterings: { direct: 'Bezpośredni', 'semi-direct': 'Półpośredni', indirect: 'Pośredni' },
    illegalUses: {
      'no-contract': 'Bez umowy',
      bypass: 'Z pominięciem licznika',
      tampering: 'Przez ingerencję w licznik',
    },
    waivers: {
      'meter-check': FAULTY_PL,
      'lab-test': FAULTY_PL,
      'expert-opinion': 'Ekspertyza wykazała usterkę (inną niż nielegalny pobór), więc operator zwraca jej koszt',
      'meter-move': 'Licznik jest wynoszony z mieszkania w miejsce ogólnodostępne',
      'quality-recorder': 'Pomiar wykazał, że energia nie spełnia standardów jakości',
    },
    standards: {
      1: 'nieprzyjęcie zgłoszenia lub reklamacji',
      2: 'nieuzasadniona zwłoka w usuwaniu awarii',
      3: 'odmowa informacji, kiedy wróci zasilanie',
      4: 'brak ogłoszenia o planowanej przerwie',
      5: 'brak indywidualnego zawiadomienia o planowanej przerwie',
      6: 'brak pisemnej informacji o zmianie nastaw zabezpieczeń',
      7: 'brak informacji o konieczności dostosowania instalacji na rok wcześniej',
      8: 'brak informacji o konieczności dostosowania instalacji na trzy lata wcześniej',
      9: 'odmowa odpłatnego zabezpieczenia sieci na czas prac',
      10: 'nieudzielenie informacji o rozliczeniach i taryfach',
      11: 'spóźniona odpowiedź na wniosek lub reklamację',
      12: 'spóźnione sprawdzenie licznika',
      13: 'uniemożliwienie dodatkowej ekspertyzy licznika',
    },
  },
  en: {
    applicants: {
      customer: 'Customer',
      charging: 'Public charging station, or charging for public transport',
      storage: 'Energy storage',
      source: 'Generator, or another operator’s network',
      'small-renewable': 'Renewable source up to 5 MW, or cogeneration under 1 MW',
      micro: 'Micro-installation',
    },
    lines: { cable: 'Cable', overhead: 'Overhead', existing: 'Temporary, to the existing network' },
    meterings: { direct: 'Direct', 'semi-direct': 'Semi-direct', indirect: 'Indirect' },
    illegalUses: {
      'no-contract': 'Without a contract',
      bypass: 'By bypassing the meter',
      tampering: 'By tampering with the meter',
    },
    waivers: {
      'meter-check': FAULTY_EN,
      'lab-test': FAULTY_EN,
      'expert-opinion': 'The expert found a fault (other than illegal use), so the operator refunds the cost',
      'meter-move': 'The meter moves out of a home to a place open to all',
      'quality-recorder': 'The measurement showed that the supply misses the quality standards',
    },
    standards: {
      1: 'a report or a complaint not accepted',
      2: 'undue delay in clearing a fault',
      3: 'no word on when supply will return',
      4: 'a planned outage not announced',
      5: 'no individual notice of a planned outage',
      6: 'no written notice of new protection settings',
      7: 'less than a year’s notice to adapt the installation',
      8: 'less than three years’ notice to adapt the installation',
      9: 'refusing paid work to make the network safe',
      10: 'no information on billing and tariffs',
      11: 'a late answer to a request or a complaint',
      12: 'a late meter check',
      13: 'preventing a further expert opinion on the meter',
    },
  },
});

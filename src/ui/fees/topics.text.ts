import { defineText } from '../../text/language';
import type { Heading, Topic } from './model/topics';

interface Words {
  headings: Record<Heading, string>;
  /** `about` says when the amount is due. */
  topics: Record<Topic, { name: string; about: string }>;
}

export const topicText = defineText<Words>({
  pl: {
    headings: { connecting: 'Przyłączenie', services: 'Usługi', credits: 'Bonifikaty', settling: 'Faktury i licznik' },
    topics: {
      connection: { name: 'Nowe przyłącze', about: 'Dla domu, firmy, placu budowy, ładowarki, magazynu lub źródła.' },
      'more-power': { name: 'Zwiększenie mocy', about: 'Większa moc przyłączeniowa bez wymiany przyłącza.' },
      rebuild: { name: 'Przebudowa przyłącza', about: 'Wymiana lub przebudowa na wniosek odbiorcy.' },
      reserve: { name: 'Zasilanie rezerwowe', about: 'Za przyłącze rezerwowe płaci się całe nakłady operatora.' },
      reconnection: {
        name: 'Wznowienie dostaw',
        about: 'Po wstrzymaniu przez operatora, na przykład za zaległe faktury.',
      },
      'meter-check': {
        name: 'Sprawdzenie licznika',
        about: 'Na miejscu, w laboratorium albo w dodatkowej ekspertyzie.',
      },
      services: {
        name: 'Plomby i inne usługi',
        about: 'Wszystko, co operator wykona na Twoje zlecenie przy jednym dojeździe.',
      },
      'outage-credit': { name: 'Przerwa w dostawie', about: 'Bonifikata za energię, której operator nie dostarczył.' },
      'voltage-credit': {
        name: 'Złe napięcie',
        about: 'Bonifikata za dobę, w której napięcie było za niskie lub za wysokie.',
      },
      'service-credit': { name: 'Zła obsługa', about: 'Bonifikata za niedotrzymanie standardów obsługi odbiorców.' },
      correction: { name: 'Korekta faktur', about: 'Po błędnym odczycie albo awarii licznika.' },
      'meter-damage': {
        name: 'Uszkodzony licznik lub plomby',
        about: 'Czynności po stwierdzeniu nielegalnego poboru.',
      },
      'illegal-use': { name: 'Nielegalny pobór', about: 'Opłata za energię pobraną bez umowy lub poza pomiarem.' },
    },
  },
  en: {
    headings: {
      connecting: 'Connection',
      services: 'Services',
      credits: 'Credits',
      settling: 'Invoices and the meter',
    },
    topics: {
      connection: {
        name: 'New connection',
        about: 'For a home, a business, a building site, a charger, storage or a source.',
      },
      'more-power': { name: 'More power', about: 'More connection power, with the line left as it is.' },
      rebuild: { name: 'Rebuilding a connection', about: 'Replaced or rebuilt at the customer’s request.' },
      reserve: { name: 'Reserve supply', about: 'A reserve connection costs all that the operator spends on it.' },
      reconnection: { name: 'Reconnection', about: 'After the operator cut the supply off, as for unpaid invoices.' },
      'meter-check': { name: 'Meter check', about: 'On site, in a laboratory, or by a further expert.' },
      services: { name: 'Seals and other services', about: 'All that the operator does at your request on one trip.' },
      'outage-credit': { name: 'An outage', about: 'A credit for the energy that the operator did not deliver.' },
      'voltage-credit': {
        name: 'Wrong voltage',
        about: 'A credit for a day on which the voltage was too low or too high.',
      },
      'service-credit': { name: 'Poor service', about: 'A credit for a missed standard of customer service.' },
      correction: { name: 'Correcting invoices', about: 'After a wrong reading or a faulty meter.' },
      'meter-damage': { name: 'Damaged meter or seals', about: 'The work that follows a finding of illegal use.' },
      'illegal-use': {
        name: 'Illegal use',
        about: 'The charge for energy taken without a contract or past the meter.',
      },
    },
  },
});

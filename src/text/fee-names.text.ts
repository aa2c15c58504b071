import type { FeeCharge, FeeLine } from '../fees/fee-line';
import type { FeeKind } from '../fees/request';
import { billNames, lineDetail } from './bill-names.text';
import { feeChoices } from './fee-choices.text';
import { defineText, type Language } from './language';

interface Names {
  fees: Record<FeeKind, string>;
  /** Services and damages go by the name of their line. */
  charges: Record<FeeCharge, string>;
  sides: Record<NonNullable<FeeLine['side']>, string>;
}

export const feeNames = defineText<Names>({
  pl: {
    fees: {
      connection: 'Przyłączenie do sieci',
      reconnection: 'Wznowienie dostaw po wstrzymaniu',
      services: 'Usługi na zlecenie odbiorcy',
      'voltage-credit': 'Bonifikata za złe napięcie',
      'outage-credit': 'Bonifikata za przerwę w dostawie',
      'service-credit': 'Bonifikata za złą obsługę',
      'illegal-use': 'Nielegalny pobór energii',
      'meter-damage': 'Uszkodzony licznik lub plomby',
      correction: 'Korekta faktur',
    },
    charges: {
      'connection-power': 'Opłata za przyłączenie',
      'connection-length': 'Dopłata za długie przyłącze',
      'connection-cost': 'Opłata za przyłączenie według rzeczywistych nakładów',
      'connection-free': 'Przyłączenie bez opłaty',
      'more-power': 'Zwiększenie mocy przyłączeniowej',
      rebuild: 'Wymiana lub przebudowa przyłącza',
      'reserve-supply': 'Przyłączenie zasilania rezerwowego',
      reconnection: 'Wznowienie dostarczania energii',
      interruption: 'Przerwanie i wznowienie dostarczania energii',
      'meter-check': 'Sprawdzenie układu pomiarowego',
      'lab-test': 'Laboratoryjne sprawdzenie licznika',
      'expert-opinion': 'Dodatkowa ekspertyza licznika',
      'meter-move': 'Przeniesienie licznika',
      supervision: 'Nadzór nad pracami wykonawcy',
      'work-site': 'Wyłączenie napięcia i przygotowanie miejsca pracy',
      seals: 'Założenie plomb',
      'quality-recorder': 'Pomiar jakości energii',
      'further-seals': 'Kolejne plomby',
      'meter-refit': 'Demontaż i montaż licznika',
      waiver: 'Zwolnienie z opłaty',
      'trip-reduction': 'Pomniejszenie za wspólny dojazd',
      'voltage-credit': 'Bonifikata za odchylenie napięcia',
      'voltage-hours': 'Bonifikata za czas odchylenia napięcia',
      'outage-credit': 'Bonifikata za niedostarczoną energię',
      'service-credit': 'Bonifikata za niedotrzymanie standardu obsługi',
      'illegal-energy': 'Energia po cenie rynkowej',
      'meter-replacement': 'Wymiana uszkodzonego licznika',
      resealing: 'Sprawdzenie układu i nowe plomby w miejsce zerwanych',
      legalisation: 'Ponowna legalizacja licznika',
      'demand-seal': 'Nowa plomba na wskaźniku mocy',
    },
    sides: { invoiced: 'przed korektą', correct: 'po korekcie' },
  },
  en: {
    fees: {
      connection: 'Connection to the network',
      reconnection: 'Reconnection after being cut off',
      services: 'Services on request',
      'voltage-credit': 'Credit for wrong voltage',
      'outage-credit': 'Credit for an outage',
      'service-credit': 'Credit for poor service',
      'illegal-use': 'Illegal use of energy',
      'meter-damage': 'Damaged meter or seals',
      correction: 'Correction of invoices',
    },
    charges: {
      'connection-power': 'Connection fee',
      'connection-length': 'Extra for a long line',
      'connection-cost': 'Connection fee from the actual cost',
      'connection-free': 'Free connection',
      'more-power': 'More connection power',
      rebuild: 'Replacing or rebuilding the connection',
      'reserve-supply': 'Connecting a reserve supply',
      reconnection: 'Reconnection',
      interruption: 'Interrupting and restoring supply',
      'meter-check': 'Meter check',
      'lab-test': 'Laboratory test of the meter',
      'expert-opinion': 'Further expert opinion on the meter',
      'meter-move': 'Moving the meter',
      supervision: 'Supervising a contractor’s work',
      'work-site': 'Switching off and preparing a work site',
      seals: 'Fitting seals',
      'quality-recorder': 'Measuring power quality',
      'further-seals': 'Further seals',
      'meter-refit': 'Taking down and refitting the meter',
      waiver: 'Fee waived',
      'trip-reduction': 'Reduction for a shared trip',
      'voltage-credit': 'Credit for a voltage deviation',
      'voltage-hours': 'Credit for the hours of deviation',
      'outage-credit': 'Credit for undelivered energy',
      'service-credit': 'Credit for a missed service standard',
      'illegal-energy': 'Energy at the market price',
      'meter-replacement': 'Replacing a damaged meter',
      resealing: 'Checking the meter and replacing broken seals',
      legalisation: 'Verifying the meter again',
      'demand-seal': 'New seal on the demand indicator',
    },
    sides: { invoiced: 'as invoiced', correct: 'corrected' },
  },
});

/** A line's name, and what tells it from others of that name. */
export function feeLineWords(line: FeeLine, language: Language): { name: string; detail: string } {
  const { charges, sides } = feeNames[language];
  const name = { ...billNames[language].charges, ...charges }[line.charge];
  const standard = line.point && feeChoices[language].standards[line.point];
  const detail = [line.side && sides[line.side], lineDetail(line, language)].filter(Boolean).join(', ');
  return { name: standard ? `${name}: ${standard}` : name, detail };
}

export function feeLineName(line: FeeLine, language: Language): string {
  const { name, detail } = feeLineWords(line, language);
  return detail ? `${name} (${detail})` : name;
}

import type { Values } from '../base/problem';
import type { FeeNotice } from '../fees/fee-line';
import { en, pl } from './formats';
import { defineText, type Language } from './language';
import { noticeText } from './notices.text';

const UNCOUNTED = defineText<Record<string, string>>({
  pl: {
    line: 'rodzaju przyłącza',
    lengthM: 'długości przyłącza',
    actualCost: 'nakładów',
    hours: 'liczby godzin',
    perMetre: 'stawki za metr',
  },
  en: {
    line: 'kind of line',
    lengthM: 'length of the line',
    actualCost: 'actual cost',
    hours: 'number of hours',
    perMetre: 'rate for a metre',
  },
});

const feeNoticeText = defineText<Record<FeeNotice['code'], (values: Values) => string>>({
  pl: {
    ...noticeText.pl,
    'shown-net': () => 'Kwota jest netto. O tym, czy doliczyć do niej VAT, rozstrzyga operator.',
    ceiling: ({ clause }) => `To górna granica: według pkt ${clause} operator może, ale nie musi tyle naliczyć.`,
    'lump-maximum': ({ kWh = 0, clause }) =>
      `Przyjęliśmy ryczałt ${pl.number(kWh)} kWh, czyli ilość maksymalną (pkt ${clause}). Jeśli odbiorniki mogły pobrać mniej, podaj tę ilość.`,
    'not-counted': ({ field = '' }) => `W tym przypadku kwota nie zależy od ${UNCOUNTED.pl[field]}.`,
    'not-printed': (remark) => String(remark.pl),
    'length-assumed': ({ metres }) => `Przyjęliśmy, że przyłącze ma najwyżej ${metres} m. Za dłuższe jest dopłata.`,
    'above-source-limit': ({ kW = 0 }) =>
      `Niższa opłata dotyczy instalacji OZE o mocy zainstalowanej do ${pl.number(kW)} kW i małej kogeneracji. Większe źródło pokrywa całe nakłady.`,
    'advance-due': ({ clause }) => `Na poczet tej opłaty wnosi się zaliczkę w wysokości ustawowej (pkt ${clause}).`,
    'trip-limit': ({ km }) => `Ceny obejmują dojazd do ${km} km. Taryfa nie podaje ceny dalszego dojazdu.`,
    'date-assumed': ({ date = '' }) =>
      `Użyliśmy ceny rynkowej z dnia zatwierdzenia taryfy (${pl.date(String(date))}). Podaj datę zdarzenia, bo liczy się cena z tego dnia.`,
    'group-assumed': ({ group }) => `Użyliśmy ceny energii z grupy ${group}. Jeśli masz inną grupę, podaj ją.`,
    'price-unconfirmed': ({ price = 0 }) =>
      `Ceny rynkowej ${pl.number(price, 2)} zł/MWh nie potwierdziliśmy u źródła. Sprawdź ją w informacji Prezesa URE.`,
    'price-unknown': ({ price = 0 }) =>
      `Nie znamy ceny rynkowej na ten dzień. Użyliśmy najbliższej, ${pl.number(price, 2)} zł/MWh. Wpisz tę z informacji Prezesa URE.`,
    overpaid: () => 'To nadpłata. Operator zaliczy ją na poczet następnej faktury albo zwróci na żądanie.',
    underpaid: () => 'To niedopłata, którą odbiorca musi uregulować.',
  },
  en: {
    ...noticeText.en,
    'shown-net': () => 'The amount is net. Whether it bears VAT is for the operator to settle.',
    ceiling: ({ clause }) => `This is a ceiling: under clause ${clause} the operator may charge it, but need not.`,
    'lump-maximum': ({ kWh = 0, clause }) =>
      `We took the lump quantity of ${en.number(kWh)} kWh, which is the maximum (clause ${clause}). If the equipment could draw less, give that.`,
    'not-counted': ({ field = '' }) => `In this case the amount does not depend on the ${UNCOUNTED.en[field]}.`,
    'not-printed': (remark) => String(remark.en),
    'length-assumed': ({ metres }) => `We took the line to be at most ${metres} m long. A longer one costs more.`,
    'above-source-limit': ({ kW = 0 }) =>
      `The lower fee is for renewables of up to ${en.number(kW)} kW installed, and small cogeneration. A larger one pays the whole cost.`,
    'advance-due': ({ clause }) => `An advance on this fee is due, as the statute sets it (clause ${clause}).`,
    'trip-limit': ({ km }) => `The prices include a trip of up to ${km} km. The tariff does not price a longer one.`,
    'date-assumed': ({ date = '' }) =>
      `We used the market price of the day when the tariff was approved (${en.date(String(date))}). Give the event’s date: its price is the one that counts.`,
    'group-assumed': ({ group }) => `We used the energy price of group ${group}. If yours is another, give it.`,
    'price-unconfirmed': ({ price = 0 }) =>
      `The market price of ${en.number(price, 2)} zł/MWh is not confirmed at its source. Check it in the regulator’s notice.`,
    'price-unknown': ({ price = 0 }) =>
      `The market price for this date is not known. We used the nearest, ${en.number(price, 2)} zł/MWh. Enter the one in the regulator’s notice.`,
    overpaid: () => 'This was overpaid. The operator counts it towards the next invoice, or refunds it on request.',
    underpaid: () => 'This was underpaid, and is for the customer to pay.',
  },
});

export function feeNoticeSentence({ code, values = {} }: FeeNotice, language: Language): string {
  return feeNoticeText[language][code](values);
}

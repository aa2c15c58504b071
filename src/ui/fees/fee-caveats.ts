import type { Day } from '../../calendar/day';
import type { FeeNotice } from '../../fees/fee-line';
import { possibleTerm, standingOn } from '../../tariff/term';
import { feeNoticeSentence } from '../../text/fee-notices.text';
import { FORMATS } from '../../text/formats';
import type { Language } from '../../text/language';
import { IMPORTANT, type Caveat, type Fix } from '../result/caveats';
import { feesText } from './fees.text';
import type { Quote } from './model/quote';

type Code = FeeNotice['code'];

const SHOWN_AT_ONCE: readonly Code[] = [
  ...IMPORTANT,
  'not-printed',
  'lump-maximum',
  'length-assumed',
  'above-source-limit',
  'date-assumed',
  'price-unconfirmed',
  'price-unknown',
];

const FIXES: Partial<Record<Code, Fix[]>> = {
  'not-eligible': ['group'],
  'year-assumed': ['annual'],
  estimated: ['shape'],
  'class-assumed': ['capacityClass'],
};

/** They say what the total means, and so stand beside it. */
export const EXPLAINING: readonly Code[] = [
  'shown-net',
  'ceiling',
  'overpaid',
  'underpaid',
  'advance-due',
  'trip-limit',
];

export function feeCaveatsOf({ tariff: { about }, result }: Quote, language: Language, today: Day): Caveat[] {
  const caveats = result.notices
    .filter(({ code }) => !EXPLAINING.includes(code))
    .map((notice) => ({
      sentence: feeNoticeSentence(notice, language),
      important: SHOWN_AT_ONCE.includes(notice.code),
      fixes: FIXES[notice.code] ?? [],
    }));
  if (standingOn(about, today) !== 'expired') return caveats;
  const sentence = feesText[language].expired(FORMATS[language].date(possibleTerm(about).to));
  return [{ sentence, important: true, fixes: [] }, ...caveats];
}

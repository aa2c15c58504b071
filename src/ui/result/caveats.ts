/** What is estimated, assumed or out of date in a result, each with the way to mend it. */
import { verdictOf } from '../../advice/compare';
import type { Notice, NoticeCode } from '../../billing/bill';
import { distinctNotices } from '../../billing/price-scenario';
import { partsOf, type Day } from '../../calendar/day';
import { ownRatesDay, possibleTerm, standingOn } from '../../tariff/term';
import { FORMATS } from '../../text/formats';
import type { Language } from '../../text/language';
import { noticeSentence } from '../../text/notices.text';
import type { Calculation } from '../calculation/calculate';
import { resultText } from './result.text';

export type Fix = keyof (typeof resultText)['pl']['fixes'];

export interface Caveat {
  sentence: string;
  /** It is shown at once; the others are a click away. */
  important: boolean;
  fixes: readonly Fix[];
}

export const IMPORTANT: readonly NoticeCode[] = [
  'not-eligible',
  'over-connection-power',
  'outside-supply',
  'tariff-out-of-date',
  'national-rates-assumed',
  'estimated',
  'meter-gaps',
  'meter-filled',
  'meter-made-up',
  'baseline-missing',
  'second-hand',
  'own-tariff',
  'own-national-rates',
  'doubtful-rate',
  'field-unused',
];

const FIXES: Partial<Record<NoticeCode, Fix[]>> = {
  'not-eligible': ['group'],
  'tariff-out-of-date': ['newerRates', 'rates'],
  'national-rates-assumed': ['nationalRates'],
  'year-assumed': ['annual'],
  estimated: ['figures', 'shape'],
  'meter-gaps': ['meter'],
  'class-assumed': ['capacityClass'],
  'baseline-missing': ['baseline'],
  'market-price-unconfirmed': ['marketPrice'],
  'freeze-used-up': ['freeze'],
};

/** The site's own, and those of the group that the verdict names, since the saving rests on both. */
function noticesOf({ priced, comparison }: Calculation): Notice[] {
  const verdict = verdictOf(comparison);
  const rival = 'best' in verdict ? verdict.best : 'next' in verdict ? verdict.next : undefined;
  return distinctNotices([...priced.notices, ...(rival?.notices ?? [])]);
}

export function caveatsOf(
  calculation: Calculation,
  language: Language,
  today: Day,
  notices: readonly Notice[] = noticesOf(calculation),
): Caveat[] {
  const text = resultText[language];
  const { date } = FORMATS[language];
  const { tariff, scenario, curve } = calculation.prepared;
  const caveats: Caveat[] = [];
  const expired = standingOn(tariff.about, today) === 'expired';
  if (expired) {
    const sentence = text.expired(date(possibleTerm(tariff.about).to), partsOf(ownRatesDay(tariff.about, today)).year);
    caveats.push({ sentence, important: true, fixes: ['newerRates'] });
  }
  if (scenario.ratesAsOf) {
    const automatic = calculation.site.form.rates === 'auto';
    caveats.push({
      sentence: (automatic ? text.ownRates : text.ratesOf)(date(scenario.ratesAsOf)),
      important: true,
      fixes: ['rates'],
    });
  }
  for (const notice of notices) {
    const fixes = (FIXES[notice.code] ?? []).filter(
      (fix) => !(fix === 'figures' && curve) && !(fix === 'newerRates' && expired),
    );
    caveats.push({ sentence: noticeSentence(notice, language), important: IMPORTANT.includes(notice.code), fixes });
  }
  return caveats;
}

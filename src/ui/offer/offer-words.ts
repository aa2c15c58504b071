/** The sentences of an offer. */
import type { Advice } from '../../advice/advice-types';
import { TIE_ZL } from '../../advice/compare';
import { todayKWOf } from '../../advice/demand';
import { perYear, yearScaleOf } from '../../advice/yearly';
import type { Priced } from '../../billing/bill';
import { distinctNotices } from '../../billing/price-scenario';
import type { Day } from '../../calendar/day';
import { OWN_SOURCE, sourceRemark } from '../../tariff/national-rates';
import { billNames, clauseName } from '../../text/bill-names.text';
import { FORMATS } from '../../text/formats';
import type { Language } from '../../text/language';
import { verdictText } from '../../text/verdict.text';
import { demandSentences, scaleSentence, stepsOf } from '../advice/advice-words';
import { savingsText } from '../advice/savings.text';
import { termSentence } from '../advice/terms.text';
import type { Calculation } from '../calculation/calculate';
import { caveatsOf } from '../result/caveats';
import { resultText } from '../result/result.text';
import { shellText } from '../shell/shell.text';
import { offerText } from './offer.text';

export interface Offer {
  calculation: Calculation;
  /** Absent where the tariff has nothing else for the site. */
  proposal?: Advice;
}

const MAX_FILE_NAMES = 3;
const MAX_FILE_NAME_LENGTH = 60;

/** Today's bills, then the offered ones. */
export function sidesOf({ calculation, proposal }: Offer): Priced[] {
  return [calculation.comparison.current, ...(proposal ? [proposal.priced] : [])];
}

/** The two sides by their groups, and by their powers too where those differ. */
export function sideNames(offer: Offer, language: Language): string[] {
  const kW = offer.proposal?.changes.contractedKW;
  const powers = kW ? [todayKWOf(offer.calculation.prepared), kW] : [];
  return sidesOf(offer).map(({ group }, index) =>
    powers[index] ? `${group.id} (${FORMATS[language].number(powers[index])}\u00a0kW)` : group.id,
  );
}

export function isWorthTaking({ proposal }: Offer): boolean {
  return !!proposal?.saving.gte(TIE_ZL);
}

export function offerVerdict(offer: Offer, language: Language): { headline: string; detail: string } {
  const text = offerText[language];
  const { money } = FORMATS[language];
  const { calculation, proposal } = offer;
  const { current } = calculation.comparison;
  const year = yearScaleOf(calculation.prepared);
  const todayNet = money(perYear(year, current.net));
  const [own = '', other = ''] = sideNames(offer, language);
  if (!proposal) return { headline: text.costs(own, todayNet), detail: text.unchanged };
  const amount = money(proposal.saving.abs());
  const headline = isWorthTaking(offer)
    ? text.saves(other, amount)
    : proposal.saving.abs().lt(TIE_ZL)
      ? verdictText[language].tie(own, other)
      : text.dearer(other, own, amount);
  const gross = text.gross(money(perYear(year, current.gross.minus(proposal.priced.gross)).abs()));
  const costs = isWorthTaking(offer)
    ? savingsText[language].instead(money(proposal.yearlyNet), todayNet)
    : `${text.costs(own, todayNet)}, ${text.costs(other, money(proposal.yearlyNet))}.`;
  return { headline, detail: `${costs} ${gross}` };
}

/** None for a change that saves nothing: the sheet then only shows why to stay. */
export function conditionsOf(offer: Offer, language: Language): string[] {
  const { calculation, proposal } = offer;
  if (!proposal || !isWorthTaking(offer)) return [];
  return [
    ...stepsOf(calculation.prepared, proposal.changes, language),
    ...proposal.terms.map((term) => termSentence(term, language)),
  ];
}

export function assumptionsOf(offer: Offer, language: Language, today: Day): string[] {
  const { calculation, proposal } = offer;
  const { prepared, comparison } = calculation;
  const { coverage, distributionAlone } = resultText[language];
  const sides = sidesOf(offer);
  const notices = distinctNotices(sides.flatMap((side) => side.notices));
  const caveats = caveatsOf(calculation, language, today, notices);
  const missesZonePrices = proposal?.changes.group && !comparison.ranksEnergy && sides.some(({ group }) => group.zones);
  const sentences = [
    ...caveats
      .toSorted((one, other) => Number(other.important) - Number(one.important))
      .map(({ sentence }) => sentence),
    scaleSentence(prepared, language),
    ...(proposal?.changes.contractedKW ? demandSentences(prepared, language) : []),
    missesZonePrices
      ? coverage[includesEnergy(offer) ? 'samePrice' : 'distribution']
      : comparison.distributionOnly && distributionAlone,
    proposal && offerText[language].sameLoad,
  ];
  return [...new Set(sentences.filter((sentence) => typeof sentence === 'string'))];
}

export function includesEnergy({ calculation }: Offer): boolean {
  return calculation.comparison.current.bills.some(({ lines }) => lines.some(({ charge }) => charge === 'energy'));
}

function consumptionSource({ site, prepared }: Calculation, language: Language): string {
  const text = offerText[language];
  if (!prepared.curve || !site.meter) return text.typed;
  const { fileNames } = site.meter;
  const named = fileNames.slice(0, MAX_FILE_NAMES).map((name) => name.slice(0, MAX_FILE_NAME_LENGTH));
  const more = fileNames.length - named.length;
  return text.meter(named.join(', ') + (more > 0 ? ` ${text.moreFiles(more)}` : ''));
}

export function sourcesOf(offer: Offer, language: Language): string[] {
  const text = offerText[language];
  const { tariff, scenario } = offer.calculation.prepared;
  const { company = tariff.about.operator, approved, source } = tariff.about;
  const clauses = new Set<string>();
  const national = new Map<string, Set<string>>();
  for (const { charge, rateSource } of sidesOf(offer).flatMap(({ bills }) => bills.flatMap(({ lines }) => lines))) {
    if (!rateSource) continue;
    if ('clause' in rateSource) {
      clauses.add(clauseName(rateSource.clause, language));
    } else {
      const isOwn = rateSource.national === OWN_SOURCE;
      const words = isOwn ? text.ownNational : sourceRemark(rateSource.national)[language];
      national.set(words, (national.get(words) ?? new Set<string>()).add(billNames[language].shortCharges[charge]));
    }
  }
  const nationalWords = [...national].map(([words, charges]) => `${words} (${[...charges].join(', ')})`);
  const tariffWords = scenario.ownTariff
    ? [text.ownTariff(company)]
    : [
        text.tariff(company, FORMATS[language].date(approved)),
        source?.[language],
        text.clauses([...clauses].join(', ')),
      ];
  return [
    tariffWords.filter(Boolean).join(' '),
    ...(nationalWords.length > 0 ? [text.national(nationalWords.join('. '))] : []),
    consumptionSource(offer.calculation, language),
    `${text.madeWith(shellText[language].product)} ${shellText[language].disclaimer}`,
  ];
}

/** Advice in sentences, for the page and for the offer. */
import type { Changes, Outcome } from '../../advice/advice-types';
import { demandCaveats, mayCutPower, todayKWOf } from '../../advice/demand';
import { yearScaleOf } from '../../advice/yearly';
import type { Prepared } from '../../billing/prepare';
import { FORMATS } from '../../text/formats';
import type { Language } from '../../text/language';
import { savingsText } from './savings.text';

/** What the user must do. */
export function stepsOf(prepared: Prepared, changes: Changes, language: Language): string[] {
  const { steps } = savingsText[language];
  const { number } = FORMATS[language];
  const { group, contractedKW, compensated } = changes;
  return [
    group && steps.group(prepared.group.id, group.id),
    contractedKW && steps.power(number(contractedKW), number(todayKWOf(prepared) ?? 0)),
    compensated && steps.compensated,
  ].filter((step) => typeof step === 'string');
}

/** "oszczędność 120,00 zł", or "80,00 zł drożej". */
export function effectWords({ saving }: Pick<Outcome, 'saving'>, language: Language): string {
  const text = savingsText[language];
  return (saving.lt(0) ? text.dearerBy : text.saving)(FORMATS[language].money(saving.abs()));
}

/** Nothing where the bills cover just a year. */
export function scaleSentence(prepared: Prepared, language: Language): string | undefined {
  const { scaled, months } = yearScaleOf(prepared);
  if (!scaled) return undefined;
  const text = savingsText[language];
  const sentence = text.scaled(FORMATS[language].number(months.toDecimalPlaces(1)));
  return months.mod(12).isZero() ? sentence : `${sentence} ${text.seasons}`;
}

/** Why the real peak may be higher than the one that we know. */
export function demandSentences(prepared: Prepared, language: Language): string[] {
  const text = savingsText[language];
  const isTypical = prepared.scenario.spreadFromYear && mayCutPower(prepared);
  return [...demandCaveats(prepared).map((caveat) => text.demand[caveat]), ...(isTypical ? [text.typicalDemand] : [])];
}

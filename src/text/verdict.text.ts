import { verdictOf, type Comparison } from '../advice/compare';
import { yearScaleOf } from '../advice/yearly';
import type { Prepared } from '../billing/prepare';
import { FORMATS } from './formats';
import { defineText, type Language } from './language';

export const verdictText = defineText({
  pl: {
    periods: { year: 'rocznie', month: 'miesięcznie', other: 'w tym okresie' },
    switch: (best: string, saving: string) => `${best} oszczędza ${saving}`,
    against: (own: string, ownNet: string, best: string, bestNet: string) =>
      `${bestNet} netto w grupie ${best} zamiast ${ownNet} w\u00a0${own}.`,
    stay: (own: string, saving: string) => `Twoja grupa ${own} jest najtańsza: oszczędza ${saving}`,
    next: (ownNet: string, next: string, nextNet: string) =>
      `${ownNet} netto wobec ${nextNet} w następnej grupie, ${next}.`,
    tie: (own: string, other: string) => `${own} i ${other} kosztują praktycznie tyle samo`,
    tieDetail: (difference: string) => `Różnica to ${difference}, więc zmiana grupy nic nie daje.`,
    unranked: (best: string) => `Najtańsza z dostępnych grup to ${best}`,
    unrankedDetail: (own: string, bestNet: string) => `Kosztuje ${bestNet} netto. Grupy ${own} nie ma w rankingu.`,
    alone: (own: string) => `Grupy ${own} nie ma z czym porównać`,
    aloneDetail: 'Ta taryfa nie ma innej grupy dla takiego obiektu.',
  },
  en: {
    periods: { year: 'a year', month: 'a month', other: 'over this period' },
    switch: (best, saving) => `${best} saves ${saving}`,
    against: (own, ownNet, best, bestNet) => `${bestNet} net in group ${best} instead of ${ownNet} in ${own}.`,
    stay: (own, saving) => `Your group ${own} is the cheapest: it saves ${saving}`,
    next: (ownNet, next, nextNet) => `${ownNet} net against ${nextNet} in the next group, ${next}.`,
    tie: (own, other) => `${own} and ${other} cost practically the same`,
    tieDetail: (difference) => `They differ by ${difference}, so a change of group gains nothing.`,
    unranked: (best) => `The cheapest open group is ${best}`,
    unrankedDetail: (own, bestNet) => `It costs ${bestNet} net. Group ${own} is not in the ranking.`,
    alone: (own) => `There is nothing to compare ${own} with`,
    aloneDetail: 'This tariff has no other group for such a site.',
  },
});

/** "rocznie", "miesięcznie", or for any other length of the bills "w tym okresie". */
export function periodWords(prepared: Prepared, language: Language): string {
  const { months, scaled } = yearScaleOf(prepared);
  return verdictText[language].periods[!scaled ? 'year' : months.eq(1) ? 'month' : 'other'];
}

export function verdictWords(
  prepared: Prepared,
  comparison: Comparison,
  language: Language,
): { headline: string; detail: string } {
  const text = verdictText[language];
  const { money } = FORMATS[language];
  const verdict = verdictOf(comparison);
  const own = comparison.current.group.id;
  const ownNet = money(comparison.current.net);
  const saving = `${money(verdict.saving)} ${periodWords(prepared, language)}`;
  switch (verdict.kind) {
    case 'switch':
      return {
        headline: text.switch(verdict.best.group.id, saving),
        detail: text.against(own, ownNet, verdict.best.group.id, money(verdict.best.net)),
      };
    case 'stay':
      return {
        headline: text.stay(own, saving),
        detail: text.next(ownNet, verdict.next.group.id, money(verdict.next.net)),
      };
    case 'tie':
      return { headline: text.tie(own, verdict.other.group.id), detail: text.tieDetail(money(verdict.saving)) };
    case 'unranked':
      return {
        headline: text.unranked(verdict.best.group.id),
        detail: text.unrankedDetail(own, money(verdict.best.net)),
      };
    case 'alone':
      return { headline: text.alone(own), detail: text.aloneDetail };
  }
}

import type { ReactNode } from 'react';
import { NO_CLAUSE } from '../../../tariff/schema-parts';
import { clauseName } from '../../../text/bill-names.text';
import type { Language } from '../../../text/language';
import { resultText } from '../../result/result.text';

/** A term and its words. One without words is left out. */
export type Fact = readonly [string, string | false | undefined];

export function Facts({ facts }: { facts: readonly Fact[] }): ReactNode {
  return (
    <dl className="tariff-facts">
      {facts
        .filter(([, words]) => words)
        .map(([term, words]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{words}</dd>
          </div>
        ))}
    </dl>
  );
}

/** "pkt 7.2, s. 52"; empty where an own tariff cites nothing. */
export function citation(language: Language, clause: string | undefined, page?: number): string {
  if (clause === NO_CLAUSE) return '';
  const parts = [clause && clauseName(clause, language), page && resultText[language].page(page)];
  return parts.filter(Boolean).join(', ');
}

export function cited(words: string, language: Language, clause: string | undefined): string {
  const where = citation(language, clause);
  return where ? `${words} (${where})` : words;
}

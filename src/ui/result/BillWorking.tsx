import { useState, type ReactNode } from 'react';
import type { BillLine } from '../../billing/bill';
import type { SummedLine } from '../../billing/summed-lines';
import { OWN_SOURCE, sourceRemark } from '../../tariff/national-rates';
import { NO_CLAUSE } from '../../tariff/schema-parts';
import { clauseName } from '../../text/bill-names.text';
import type { Language } from '../../text/language';
import { workingText } from '../../text/working.text';
import { useFormats, useText } from '../shell/language';
import { periodName } from './period-name';
import { resultText } from './result.text';
import { productOf, Working } from './Working';

export function notesOf(
  { rateSource: source, estimated }: Partial<Pick<BillLine, 'rateSource' | 'estimated'>>,
  language: Language,
): [string, string][] {
  const text = resultText[language];
  const notes: [string, string][] = estimated ? [[text.quantity, text.estimatedLine]] : [];
  if (!source) return notes;
  if ('clause' in source && source.clause === NO_CLAUSE) return [[text.rate, text.ownRate], ...notes];
  const words =
    'clause' in source
      ? [text.ofTariff(clauseName(source.clause, language)), source.page && text.page(source.page)]
          .filter(Boolean)
          .join(', ')
      : text.nationalRate(source.national === OWN_SOURCE ? text.ownRate : sourceRemark(source.national)[language]);
  return [[text.rate, words], ...notes];
}

/** One bill's working. Where the line sums several bills, it lists them all and works out the one that is chosen. */
export function BillWorking({ parts }: Pick<SummedLine, 'parts'>): ReactNode {
  const text = useText(resultText);
  const words = useText(workingText);
  const formats = useFormats();
  const [chosen, setChosen] = useState(0);
  const shown = parts[chosen] ?? parts[0];
  if (!shown) return null;
  const nameOf = ({ bill, line }: typeof shown): string => periodName(line.span ?? bill.span, formats);
  const working = <Working line={shown.line} words={words} notes={notesOf(shown.line, formats.language)} />;
  if (parts.length === 1) return working;
  return (
    <>
      <strong>{text.workedFor(nameOf(shown))}</strong>
      {working}
      <p className="muted">{text.sumOfBills}</p>
      <ul className="plain-list line-parts">
        {parts.map((part, index) => (
          <li key={index}>
            <button type="button" className="link" aria-pressed={part === shown} onClick={() => setChosen(index)}>
              {nameOf(part)}
            </button>
            <span className="muted desk-only">{formats.formula(productOf(part.line))}</span>
            <span className="number">{formats.money(part.line.amount)}</span>
          </li>
        ))}
      </ul>
    </>
  );
}

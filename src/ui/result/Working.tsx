import type { ReactNode } from 'react';
import type { PricedLine } from '../../billing/line';
import { clauseName } from '../../text/bill-names.text';
import { useFormats, useText } from '../shell/language';
import { resultText } from './result.text';

interface Props<Step extends string, Reading extends string> {
  line: PricedLine<Step, Reading>;
  words: { steps: Record<Step, string>; readings: Record<Reading, string> };
  /** Further facts about the line, each a term and its words. */
  notes?: readonly (readonly [string, string])[];
}

export function productOf({ quantity, rate }: PricedLine): (string | PricedLine['rate'])[] {
  return [quantity, ' × ', rate];
}

/** A line's formula with its own numbers, its clause, and whatever it rests on. */
export function Working<Step extends string, Reading extends string>({
  line,
  words,
  notes = [],
}: Props<Step, Reading>): ReactNode {
  const text = useText(resultText);
  const formats = useFormats();
  const { language } = formats;
  const facts = [
    [text.basis, line.clause ? text.ofTariff(clauseName(line.clause, language)) : text.sellersCharge],
    ...notes,
    ...line.readings.map((reading) => [text.reading, words.readings[reading]]),
    ...(line.doubt ? [[text.doubt, line.doubt[language]]] : []),
  ];
  return (
    <dl className="working">
      {line.steps.map(({ name, formula, result }, index) => (
        <div key={index}>
          <dt>{words.steps[name]}</dt>
          <dd>
            {formula.length > 0 && `${formats.formula(formula)} = `}
            {formats.figure(result)}
          </dd>
        </div>
      ))}
      <div>
        <dt>{text.amountStep}</dt>
        <dd>
          {formats.formula(productOf(line))} = <strong>{formats.money(line.amount)}</strong>
        </dd>
      </div>
      {facts.map(([term, fact], index) => (
        <div key={`fact${index}`}>
          <dt>{term}</dt>
          <dd>{fact}</dd>
        </div>
      ))}
    </dl>
  );
}

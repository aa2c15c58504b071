import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import type { Tariff } from '../../tariff/schema';
import { ProblemList } from '../calculation/ProblemBanner';
import { TotalInSight } from '../result/TotalBar';
import { Guard } from '../shell/Guard';
import { useFormats, useText } from '../shell/language';
import { today } from '../shell/today';
import { FeeForm } from './FeeForm';
import { FeeLines } from './FeeLines';
import { feesText } from './fees.text';
import { FeeSummary } from './FeeSummary';
import { placedProblem } from './field-words';
import type { FeeEntries, FeeSource } from './model/entries';
import { exampleOf } from './model/examples';
import { caseOf } from './model/fee-case';
import { partsOf } from './model/parts';
import { balanceOf, quoteOf } from './model/quote';
import type { Topic } from './model/topics';

interface Props {
  topic: Topic;
  tariff: Tariff;
  source: FeeSource;
  /** Absent while the topic shows its example. */
  entries?: FeeEntries;
}

/** One topic's form, and beside it the last good result. */
export function FeeCalculator({ topic, tariff, source, entries }: Props): ReactNode {
  const { directions } = useText(feesText);
  const formats = useFormats();
  const feeCase = useMemo(
    () => caseOf(topic, entries ?? exampleOf(topic, tariff, today()), tariff, today()),
    [topic, entries, tariff],
  );
  const { ownTariff, nationalRates } = source;
  const { quote: fresh, problems } = useMemo(
    () => quoteOf(feeCase, { ownTariff, nationalRates }, today()),
    [feeCase, ownTariff, nationalRates],
  );
  const [lastGood, setLastGood] = useState(fresh);
  if (fresh && fresh !== lastGood) setLastGood(fresh);
  const quote = fresh ?? lastGood;
  const deferred = useDeferredValue(quote);
  const placed = problems.map((problem) => placedProblem(problem, feeCase, formats.language));
  const balance = quote && balanceOf(quote.result);
  return (
    <div className="calculator" data-wide-form={partsOf(feeCase).includes('readings')}>
      <div className="form-column">
        <Guard resetKey={feeCase}>
          <FeeForm {...{ feeCase, problems, placed }} quote={fresh} isExample={!entries} />
        </Guard>
      </div>
      <div className="stack result-column" id="result" tabIndex={-1}>
        {!fresh && <ProblemList problems={placed} hasResult={!!quote} />}
        <div className="stack view" data-stale={!fresh}>
          <Guard resetKey={quote}>
            {quote && <FeeSummary quote={quote} stale={!fresh} />}
            {deferred && <FeeLines quote={deferred} stale={!fresh} />}
          </Guard>
        </div>
      </div>
      <TotalInSight
        net={balance && formats.money(balance.net)}
        verdict={fresh && balance && directions[balance.direction]}
      />
    </div>
  );
}

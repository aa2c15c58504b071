import { memo, useMemo, type ReactNode } from 'react';
import type { Saving } from '../../advice/advice-types';
import { mayCutPower } from '../../advice/demand';
import { savingsOf } from '../../advice/savings';
import { perYear } from '../../advice/yearly';
import type { Prepared } from '../../billing/prepare';
import type { Calculation } from '../calculation/calculate';
import { Card } from '../controls/Card';
import { Disclosure } from '../controls/Disclosure';
import { Caveats } from '../result/Caveats';
import { CoverageNote } from '../result/CoverageNote';
import { resultText } from '../result/result.text';
import { useFormats, useLanguage, useText } from '../shell/language';
import { demandSentences, effectWords, scaleSentence, stepsOf } from './advice-words';
import { Amount, EstimateBadge } from './Amount';
import { ApplyButton } from './ApplyButton';
import { changeName, savingsText } from './savings.text';
import { Terms } from './Terms';

interface SavingProps {
  prepared: Prepared;
  saving: Omit<Saving, 'kind'>;
}

function Steps({ prepared, saving: { changes } }: SavingProps): ReactNode {
  const steps = stepsOf(prepared, changes, useLanguage());
  return (
    <div className="row spread">
      <ol className={steps.length > 1 ? 'advice-steps' : 'plain-list'}>
        {steps.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
      <ApplyButton prepared={prepared} changes={changes} />
    </div>
  );
}

function Conditions({ prepared, saving: { changes, terms, withoutOverrun: safe } }: SavingProps): ReactNode {
  const text = useText(savingsText);
  const language = useLanguage();
  const doubts = changes.contractedKW && mayCutPower(prepared) ? demandSentences(prepared, language) : [];
  const safeName = safe && changeName({ ...safe.changes, compensated: false }, language);
  return (
    <div className="stack tight">
      <Terms terms={terms}>
        {doubts.length > 0 && <p className="advice-note">{doubts.join(' ')}</p>}
        {safe && safeName && (
          <p className="advice-note">
            <span className="before-fix">{text.withoutOverrun(safeName, effectWords(safe, language))}</span>{' '}
            <ApplyButton prepared={prepared} changes={safe.changes} className="link" />
          </p>
        )}
      </Terms>
    </div>
  );
}

function EachAlone({ prepared, items }: { prepared: Prepared; items: readonly Saving[] }): ReactNode {
  const text = useText(savingsText);
  const language = useLanguage();
  return (
    <div>
      <h3>{text.eachAlone}</h3>
      <p className="muted small">{text.overlap}</p>
      {items.map((saving) => (
        <Disclosure
          key={saving.kind}
          className="advice-row"
          summary={
            <>
              <span className="change-name">{changeName(saving.changes, language)}</span> <Amount of={saving} />
            </>
          }
        >
          <Steps prepared={prepared} saving={saving} />
          <Conditions prepared={prepared} saving={saving} />
        </Disclosure>
      ))}
    </div>
  );
}

export const SavingsCard = memo(function SavingsCard({ calculation }: { calculation: Calculation }): ReactNode {
  const text = useText(savingsText);
  const { distributionAlone } = useText(resultText);
  const { money, language } = useFormats();
  const { prepared, comparison } = calculation;
  const { items, joint, year } = useMemo(() => savingsOf(prepared, comparison), [prepared, comparison]);
  const scale = scaleSentence(prepared, language);
  const best = joint ?? items[0];
  const todayNet = money(perYear(year, comparison.current.net));
  return (
    <Card title={text.title}>
      <div className="verdict" data-saves={!!best}>
        <p className="verdict-headline">
          {best ? text.saves(money(best.saving)) : text.nothing} <EstimateBadge estimated={!!best?.estimated} />
        </p>
        <p>
          {best ? text.instead(money(best.yearlyNet), todayNet) : text.nothingDetail(todayNet)}{' '}
          {comparison.distributionOnly && distributionAlone}
        </p>
        {best && <Steps prepared={prepared} saving={best} />}
      </div>
      {best && <Conditions prepared={prepared} saving={best} />}
      {(joint || items.length > 1) && <EachAlone prepared={prepared} items={items} />}
      <div className="stack tight">
        {scale && <p className="muted small">{scale}</p>}
        <CoverageNote calculation={calculation} />
        <Caveats calculation={calculation} />
      </div>
    </Card>
  );
});

import { useMemo, type ReactNode } from 'react';
import { mayCutPower } from '../../advice/demand';
import { powerAdvice, type PowerAdvice } from '../../advice/power-advice';
import { Callout } from '../controls/Callout';
import { Card } from '../controls/Card';
import { Options } from '../controls/fields';
import { NumberField } from '../controls/NumberField';
import { useFormats, useText } from '../shell/language';
import { enterAdvice, type AdviceCardProps } from './advice-entries';
import { demandSentences } from './advice-words';
import { bestOf } from './advisable';
import { AskForDemand } from './AskForDemand';
import { attempt, errorAt, figureOf } from './attempt';
import { powerText } from './power.text';
import { PowerChart } from './PowerChart';
import { AllGroups, PowerTile } from './PowerOptions';

function Standing({ advice }: { advice: PowerAdvice }): ReactNode {
  const { today, peakKW, acrossBound: across } = advice;
  const isAdvised = across?.group === bestOf(advice)?.group;
  const text = useText(powerText);
  const { number, money } = useFormats();
  return (
    <>
      <p className="advice-note">
        {text.today(today.group.id, number(today.kW), money(today.yearlyNet))}{' '}
        {peakKW && text.peak(number(peakKW.toDecimalPlaces(1)))}
      </p>
      {across && (
        <Callout tone={isAdvised ? 'good' : 'info'}>
          {text.across[across.side](number(across.boundKW), across.group.id, money(across.savingOverOpenGroups))}{' '}
          {!isAdvised && text.beyondGroup}
        </Callout>
      )}
    </>
  );
}

export function PowerCard({ calculation, settled, typed }: AdviceCardProps): ReactNode {
  const text = useText(powerText);
  const formats = useFormats();
  const { prepared, comparison } = calculation;
  const { advice, margin, tried } = useMemo(() => {
    const withMargin = attempt(() => {
      const percent = figureOf(settled.marginPercent, 'marginPercent', 0);
      return { advice: powerAdvice(prepared, comparison, percent), margin: percent };
    });
    // A margin that is refused must not take the card, and its own field, away.
    return {
      margin: undefined,
      ...(withMargin.result ?? { advice: powerAdvice(prepared, comparison) }),
      tried: withMargin,
    };
  }, [prepared, comparison, settled.marginPercent]);
  const shown = advice?.groups.find(({ group }) => group.id === typed.powerGroup) ?? (advice && bestOf(advice));
  if (!advice || !shown) return null;

  const knowsDemand = mayCutPower(prepared);
  // Without the demand, only a rise that pays is worth a chart.
  const hasAnswer = knowsDemand || advice.groups.some(({ cheapest }) => cheapest.changes.contractedKW);
  const doubts = demandSentences(prepared, formats.language);
  const safeTitle = margin?.gt(0) ? text.safeWithMargin(formats.number(margin)) : text.safe;
  const groupChoice = hasAnswer && advice.groups.length > 1 && (
    <select
      className="compact"
      aria-label={text.shownGroup}
      value={shown.group.id}
      onChange={({ target }) => enterAdvice({ powerGroup: target.value })}
    >
      <Options options={advice.groups.map(({ group }) => ({ value: group.id, label: group.id }))} />
    </select>
  );
  return (
    <Card title={text.title} actions={groupChoice}>
      <Standing advice={advice} />
      {doubts.length > 0 && (
        <Callout tone={knowsDemand ? 'warning' : 'info'}>
          <span className="before-fix">{doubts.join(' ')}</span>{' '}
          {!knowsDemand && <AskForDemand calculation={calculation} />}
        </Callout>
      )}
      {hasAnswer && (
        <>
          <div className="power-tiles">
            <PowerTile title={text.cheapest} prepared={prepared} option={shown.cheapest} />
            {knowsDemand && (
              <PowerTile title={safeTitle} prepared={prepared} option={shown.safe}>
                {!shown.safe && <p>{text.noSafe(shown.group.id)}</p>}
                <NumberField
                  label={text.margin}
                  unit="%"
                  placeholder="0"
                  value={typed.marginPercent}
                  error={errorAt(tried, 'marginPercent', formats.language)}
                  onChange={(marginPercent) => enterAdvice({ marginPercent })}
                />
              </PowerTile>
            )}
          </div>
          <PowerChart advice={advice} shown={shown} />
          {advice.groups.length > 1 && <AllGroups advice={advice} safeTitle={knowsDemand ? safeTitle : undefined} />}
        </>
      )}
    </Card>
  );
}

import { useEffect, useState, type ReactNode } from 'react';
import { verdictWords } from '../../text/verdict.text';
import { useCalculationState } from '../calculation/CalculationProvider';
import { Icon } from '../controls/Icon';
import { useSettled } from '../controls/use-settled';
import { useFormats, useText } from '../shell/language';
import { resultText } from './result.text';

function useResultInSight(): boolean {
  const [inSight, setInSight] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setInSight(!!entries.at(-1)?.isIntersecting), {
      rootMargin: '0px 0px -120px',
    });
    const result = document.getElementById('result');
    if (result) observer.observe(result);
    return () => observer.disconnect();
  }, []);
  return inSight;
}

/**
 * Tells a screen reader the changed total, and keeps it in sight where the result lies under the form. A total with
 * no verdict is stale.
 */
export function TotalInSight({ net, verdict }: { net?: string; verdict?: string }): ReactNode {
  const text = useText(resultText);
  const inSight = useResultInSight();
  const announced = useSettled(net && verdict ? text.announce(net, verdict) : '');
  const showResult = (): void => {
    const result = document.getElementById('result');
    result?.scrollIntoView();
    result?.focus({ preventScroll: true });
  };
  return (
    <>
      <p className="visually-hidden" role="status">
        {announced}
      </p>
      {net && !inSight && (
        <button type="button" className="total-bar no-print" onClick={showResult}>
          <span>
            <strong>{net}</strong> {text.net}
            <small>{verdict ?? text.stale}</small>
          </span>
          <span className="visually-hidden">{text.seeResult}</span>
          <Icon name="down" />
        </button>
      )}
    </>
  );
}

export function TotalBar(): ReactNode {
  const formats = useFormats();
  const { calculation, problems } = useCalculationState();
  const good = problems.length === 0 ? calculation : undefined;
  return (
    <TotalInSight
      net={calculation && formats.money(calculation.priced.net)}
      verdict={good && verdictWords(good.prepared, good.comparison, formats.language).headline}
    />
  );
}

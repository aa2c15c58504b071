import { useEffect, useState, type ReactNode } from 'react';
import { verdictWords } from '../../text/verdict.text';
import { useCalculationState } from '../calculation/CalculationProvider';
import { Icon } from '../controls/Icon';
import { useSettled } from '../controls/use-settled';
import { useFormats, useText } from '../shell/language';
import { resultText } from './result.text';

function useInSight(selector: string, rootMargin: string): boolean {
  const [inSight, setInSight] = useState(true);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setInSight(!!entries.at(-1)?.isIntersecting), {
      rootMargin,
    });
    const element = document.querySelector(selector);
    if (element) observer.observe(element);
    return () => observer.disconnect();
  }, [selector, rootMargin]);
  return inSight;
}

/**
 * Tells a screen reader the changed total, and keeps it in sight while the form is filled in far from it. A total with
 * no verdict is stale.
 */
export function TotalInSight({ net, verdict }: { net?: string; verdict?: string }): ReactNode {
  const text = useText(resultText);
  const resultInSight = useInSight('#result', '0px 0px -120px');
  // The total stands within 120 px of the result's first element.
  const totalInSight = useInSight('#result > :first-child', '120px 0px -120px');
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
      {net && !totalInSight && (
        <button type="button" className="total-bar no-print" data-beside-result={resultInSight} onClick={showResult}>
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
  const { calculation, total, problems } = useCalculationState();
  const good = problems.length === 0 ? calculation : undefined;
  return (
    <TotalInSight
      net={total && formats.money(total.net)}
      verdict={good && verdictWords(good.prepared, good.comparison, formats.language).headline}
    />
  );
}

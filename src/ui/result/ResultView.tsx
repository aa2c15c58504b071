import './result.css';
import { lazy, useDeferredValue, type ReactNode } from 'react';
import { useCalculationState } from '../calculation/CalculationProvider';
import { Guard } from '../shell/Guard';
import { Summary } from './Summary';

const Details = lazy(() => import('./Details'));

/** Only the total and the verdict hold up the first result. The rest follows at once. */
export function ResultView(): ReactNode {
  const { calculation, total, problems } = useCalculationState();
  const deferred = useDeferredValue(calculation ?? null, null);
  if (!calculation) return null;
  return (
    <>
      <Summary calculation={calculation} priced={total ?? calculation.priced} stale={problems.length > 0} />
      <Guard fallback={null} resetKey={deferred}>
        {deferred && <Details calculation={deferred} />}
      </Guard>
    </>
  );
}

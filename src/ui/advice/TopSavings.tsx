import './advice.css';
import { lazy, type CSSProperties, type ReactNode } from 'react';
import { verdictOf } from '../../advice/compare';
import { choosesPower, mayCutPower } from '../../advice/demand';
import { paysForReactive } from '../../advice/charged';
import type { Calculation } from '../calculation/calculate';
import { useSettled } from '../controls/use-settled';
import { Guard } from '../shell/Guard';

const TopSavingsList = lazy(() => import('./TopSavingsList'));

/** How many amounts the card is likely to list, told without looking for the savings. None means a single line. */
function likelyRows({ prepared, comparison }: Calculation): number {
  const others = Number(choosesPower(prepared) && mayCutPower(prepared)) + Number(paysForReactive(comparison.current));
  const savings = others && others + Number(verdictOf(comparison).kind === 'switch');
  return savings > 1 ? savings + 1 : savings;
}

/** The card under the verdict. It has its size from the start, and its savings follow a pause in typing. */
export function TopSavings({ calculation }: { calculation: Calculation }): ReactNode {
  const settled = useSettled(calculation);
  const rows = likelyRows(settled ?? calculation);
  return (
    <div className="top-savings" data-list={rows > 0} style={{ '--rows': rows } as CSSProperties}>
      <div className="card">
        <Guard resetKey={settled} fallback={null}>
          {settled && <TopSavingsList calculation={settled} />}
        </Guard>
      </div>
    </div>
  );
}

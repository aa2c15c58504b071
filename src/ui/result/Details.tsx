import { lazy, memo, type ReactNode } from 'react';
import { TopSavings } from '../advice/TopSavings';
import type { Calculation } from '../calculation/calculate';
import { Card } from '../controls/Card';
import { useSettled } from '../controls/use-settled';
import { Guard } from '../shell/Guard';
import { useText } from '../shell/language';
import { BillCard } from './BillCard';
import { ComparisonCard } from './ComparisonCard';
import { MonthChart } from './MonthChart';
import { resultText } from './result.text';

const UtilisationChart = lazy(() => import('./UtilisationChart'));

/** All that comes under the total and the verdict: the charts, then the lines. */
export default memo(function Details({ calculation }: { calculation: Calculation }): ReactNode {
  const text = useText(resultText);
  const settled = useSettled(calculation);
  const { comparison, priced } = calculation;
  const em = [priced, ...comparison.ranked].find(({ group }) => group.emOf)?.group;
  return (
    <>
      <TopSavings calculation={calculation} />
      <Guard resetKey={calculation}>
        <ComparisonCard calculation={calculation} />
      </Guard>
      {em?.emOf && (
        <Card title={text.emOrOrdinary(em.emOf, em.id)}>
          <div className="stack tight utilisation">
            <Guard resetKey={calculation} fallback={null}>
              {settled && <UtilisationChart calculation={settled} />}
            </Guard>
          </div>
        </Card>
      )}
      {priced.bills.length > 1 && (
        <Card title={text.overTime}>
          <Guard resetKey={calculation}>
            <MonthChart comparison={comparison} />
          </Guard>
        </Card>
      )}
      <Guard resetKey={calculation}>
        <BillCard calculation={calculation} />
      </Guard>
    </>
  );
});

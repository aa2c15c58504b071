import type { ReactNode } from 'react';
import type { Calculation } from '../calculation/calculate';
import { useText } from '../shell/language';
import { FixLink } from './Caveats';
import { resultText } from './result.text';

/** Says that groups with zones were ranked without their own prices of energy. */
export function CoverageNote({ calculation: { prepared, comparison } }: { calculation: Calculation }): ReactNode {
  const text = useText(resultText);
  const { ranked, ranksEnergy, distributionOnly } = comparison;
  if (ranksEnergy || ranked.length < 2 || !ranked.some(({ group }) => group.zones)) return null;
  const samePrice = !distributionOnly && prepared.scenario.prices?.energyPerKWh !== undefined;
  return (
    <p className="muted small">
      <span className="before-fix">{text.coverage[samePrice ? 'samePrice' : 'distribution']}</span>{' '}
      <FixLink fix="prices" />
    </p>
  );
}

import type { ReactNode } from 'react';
import type { Calculation } from '../calculation/calculate';
import { revealField } from '../calculation/problem-places';
import { Callout } from '../controls/Callout';
import { Disclosure } from '../controls/Disclosure';
import { useLanguage, useText } from '../shell/language';
import { navigate } from '../shell/route';
import { today } from '../shell/today';
import { caveatsOf, type Caveat, type Fix } from './caveats';
import { resultText } from './result.text';

const GO_TO: Record<Fix, () => void> = {
  figures: () => revealField('readings[0].capacityHoursKWh', 'readings[0].kWh'),
  shape: () => revealField('site.loadShape'),
  annual: () => revealField('site.annualKWh', 'readings[0].kWh'),
  capacityClass: () => revealField('site.capacityClass'),
  baseline: () => revealField('readings[0].baselineKWh', 'site.baselineAnnualKWh'),
  marketPrice: () => revealField('prices.marketPerMWh'),
  freeze: () => revealField('site.freezeLimitKWh'),
  rates: () => revealField('rates'),
  group: () => revealField('group'),
  prices: () => revealField('prices.energyPerKWh'),
  newerRates: () => navigate('tariffs', 'quick', 'newer'),
  nationalRates: () => navigate('tariffs', 'national'),
  meter: () => navigate('meter'),
};

export function FixLink({ fix }: { fix: Fix }): ReactNode {
  return (
    <button type="button" className="link fix no-print" onClick={GO_TO[fix]}>
      {useText(resultText).fixes[fix]}
    </button>
  );
}

function Sentence({ caveat: { sentence, fixes } }: { caveat: Caveat }): ReactNode {
  return (
    <>
      <span className="before-fix">{sentence}</span>{' '}
      {fixes.map((fix) => (
        <FixLink key={fix} fix={fix} />
      ))}
    </>
  );
}

export function CaveatList({ caveats }: { caveats: readonly Caveat[] }): ReactNode {
  const text = useText(resultText);
  const [important = [], minor = []] = [true, false].map((wanted) =>
    caveats.filter((caveat) => caveat.important === wanted),
  );
  if (caveats.length === 0) return null;
  return (
    <div className="stack tight">
      {important.map((caveat) => (
        <Callout key={caveat.sentence} tone="warning">
          <Sentence caveat={caveat} />
        </Callout>
      ))}
      {minor.length > 0 && (
        <Disclosure summary={text.assumptions(minor.length)}>
          <ul className="caveats">
            {minor.map((caveat) => (
              <li key={caveat.sentence}>
                <Sentence caveat={caveat} />
              </li>
            ))}
          </ul>
        </Disclosure>
      )}
    </div>
  );
}

export function Caveats({ calculation }: { calculation: Calculation }): ReactNode {
  return <CaveatList caveats={caveatsOf(calculation, useLanguage(), today())} />;
}

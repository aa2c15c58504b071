import { memo, type ReactNode } from 'react';
import { choosesPower, mayCutPower } from '../../advice/demand';
import { groupsToShiftIn } from '../../advice/levers';
import { savingsOf } from '../../advice/savings';
import type { Calculation } from '../calculation/calculate';
import { useLanguage, useText } from '../shell/language';
import { hrefOf } from '../shell/route';
import { Amount } from './Amount';
import { AskForDemand } from './AskForDemand';
import { changeName, savingsText } from './savings.text';

const MAX_LISTED = 3;

function teaserOf({ prepared, comparison }: Calculation): keyof (typeof savingsText)['pl']['teasers'] {
  if (choosesPower(prepared)) return mayCutPower(prepared) ? 'fits' : 'demand';
  return groupsToShiftIn(comparison).length > 0 ? 'shift' : 'none';
}

/** The verdict above has said all that there is, so this only says where more may be found. */
function Teaser({ calculation }: { calculation: Calculation }): ReactNode {
  const text = useText(savingsText);
  const teaser = teaserOf(calculation);
  return (
    <p>
      <span className="before-fix">{text.teasers[teaser]}</span>{' '}
      {teaser === 'demand' && <AskForDemand calculation={calculation} />}{' '}
      <a className="link no-print" href={hrefOf('advice')}>
        {text.seeSavings}
      </a>
    </p>
  );
}

export default memo(function TopSavingsList({ calculation }: { calculation: Calculation }): ReactNode {
  const text = useText(savingsText);
  const language = useLanguage();
  const { items, joint, year } = savingsOf(calculation.prepared, calculation.comparison);
  const isTeaser = !joint && items.every(({ kind }) => kind === 'group');
  return (
    <section aria-label={text.largest}>
      {isTeaser ? (
        <Teaser calculation={calculation} />
      ) : (
        <>
          <dl>
            {[...items.slice(0, MAX_LISTED), ...(joint ? [joint] : [])].map((saving, index) => (
              <div key={index} className={saving === joint ? 'joint' : undefined}>
                <dt>{saving === joint ? text.together : changeName(saving.changes, language)}</dt>
                <dd>
                  <Amount of={saving} />
                </dd>
              </div>
            ))}
          </dl>
          <p>
            {!joint && items.length > 1 && <span className="muted small">{text.notAdded}</span>}{' '}
            {year.scaled && <span className="muted small">{text.scaledToYear}</span>}{' '}
            <a className="link no-print" href={hrefOf('advice')}>
              {text.more}
            </a>
          </p>
        </>
      )}
    </section>
  );
});

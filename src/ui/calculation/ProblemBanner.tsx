import type { ReactNode } from 'react';
import { problemSentence } from '../../text/problems.text';
import { Callout } from '../controls/Callout';
import { resultText } from '../result/result.text';
import { useLanguage, useText } from '../shell/language';
import { useCalculationState } from './CalculationProvider';
import { labelOf } from './place-labels';
import { placeOf, revealField } from './problem-places';

const MAX_SHOWN = 4;

/** Says that the result is stale or missing, and leads to each field at fault, also one in a closed section. */
export default function ProblemBanner(): ReactNode {
  const language = useLanguage();
  const text = useText(resultText);
  const { site, problems, calculation } = useCalculationState();
  return (
    <Callout tone="warning" role="status">
      <strong>{calculation ? text.stale : text.noResult}</strong>
      <ul className="plain-list">
        {problems.slice(0, MAX_SHOWN).map((problem, index) => {
          const place = placeOf(problem, site.form);
          const label = labelOf(place, site.form, language);
          return (
            <li key={index}>
              {label && (
                <button type="button" className="link" onClick={() => revealField(place)}>
                  {label}:
                </button>
              )}{' '}
              {problemSentence(problem, language)}
            </li>
          );
        })}
      </ul>
    </Callout>
  );
}

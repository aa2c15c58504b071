import type { ReactNode } from 'react';
import { problemSentence } from '../../text/problems.text';
import { Callout } from '../controls/Callout';
import { resultText } from '../result/result.text';
import { useLanguage, useText } from '../shell/language';
import { useCalculationState } from './CalculationProvider';
import { labelOf } from './place-labels';
import { placeOf, revealField } from './problem-places';

const MAX_SHOWN = 4;

export interface PlacedProblem {
  /** The name of its control, and that control's label if it has one. */
  place: string;
  label: string;
  sentence: string;
}

/** Says that the result is stale or missing, and leads to each field at fault, also one in a closed section. */
export function ProblemList({
  problems,
  hasResult,
}: {
  problems: readonly PlacedProblem[];
  hasResult: boolean;
}): ReactNode {
  const text = useText(resultText);
  return (
    <Callout tone="warning" role="status">
      <strong>{hasResult ? text.stale : text.noResult}</strong>
      <ul className="plain-list">
        {problems.slice(0, MAX_SHOWN).map(({ place, label, sentence }, index) => (
          <li key={index}>
            {label && (
              <button type="button" className="link" onClick={() => revealField(place)}>
                {label}:
              </button>
            )}{' '}
            {sentence}
          </li>
        ))}
      </ul>
    </Callout>
  );
}

export default function ProblemBanner(): ReactNode {
  const language = useLanguage();
  const { site, problems, calculation } = useCalculationState();
  const placed = problems.map((problem) => {
    const place = placeOf(problem, site.form);
    return { place, label: labelOf(place, site.form, language), sentence: problemSentence(problem, language) };
  });
  return <ProblemList problems={placed} hasResult={!!calculation} />;
}

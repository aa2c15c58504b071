import { useState, type ReactNode } from 'react';
import { answerLabel } from '../../text/meter-questions.text';
import { CheckField } from '../controls/fields';
import { Icon } from '../controls/Icon';
import { useLanguage, useText } from '../shell/language';
import { answerFiles, askedAlike, dismissFailures, type FailedFile } from './file-queue';
import { sitesText } from './sites.text';

const MAX_REASONS = 3;

/** A file that did not become a site: why, and the answers to its question if it has one. */
export function FailedRow({ failure, failed }: { failure: FailedFile; failed: readonly FailedFile[] }): ReactNode {
  const language = useLanguage();
  const text = useText(sitesText);
  const [forAll, setForAll] = useState(false);
  const { job, reasons, question } = failure;
  const alike = question ? askedAlike(failure, failed) : [];
  return (
    <tr className="failed-row">
      <td className="select-cell">
        <Icon name="warning" />
      </td>
      <th scope="row" className="site-cell">
        {job.file.name}
      </th>
      <td colSpan={4} className="excuse-cell">
        <div className="stack tight">
          {reasons.slice(0, MAX_REASONS).map((reason, index) => (
            <p key={index}>{reason(language)}</p>
          ))}
          {alike.length > 1 && <CheckField label={text.sameAnswer(alike.length)} value={forAll} onChange={setForAll} />}
          {question && (
            <div className="row">
              {question.answers.map((answer) => (
                <button
                  key={answer.value}
                  type="button"
                  className="button"
                  onClick={() => answerFiles(forAll ? alike : [failure], answer.overrides)}
                >
                  {answerLabel(question, answer, language)}
                </button>
              ))}
            </div>
          )}
        </div>
      </td>
      <td className="actions-cell">
        <button
          type="button"
          className="button quiet"
          aria-label={text.dismiss(job.file.name)}
          onClick={() => dismissFailures([failure])}
        >
          <Icon name="close" />
        </button>
      </td>
    </tr>
  );
}

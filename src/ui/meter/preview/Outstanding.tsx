import type { ReactNode } from 'react';
import { PREFERENCES } from '../../../metering/files/report';
import { meterNames } from '../../../text/meter-names.text';
import { Callout } from '../../controls/Callout';
import { SelectField } from '../../controls/fields';
import { useLanguage, useText } from '../../shell/language';
import { messageStore } from '../../shell/messages';
import { useStore } from '../../workspace/store';
import type { Attempt, Job } from '../reading/job';
import { conflictSentences, Question } from '../reading/Question';
import { READING_TOPIC } from '../reading/reading-state';
import { refusalsOf } from '../reading/refusals';
import { previewText } from './preview.text';

interface Props {
  attempt: Attempt;
  onChange(job: Job): void;
}

/** What keeps the files from being read: their faults, or else a question that no message is asking already. */
export function Outstanding({ attempt, onChange }: Props): ReactNode {
  const text = useText(previewText);
  const language = useLanguage();
  const isAsked = useStore(messageStore).some(({ topic, tone }) => topic === READING_TOPIC && tone === 'warning');
  const refusals = refusalsOf(attempt.reading);
  if (refusals.length === 0 && isAsked) return null;
  return (
    <Callout tone="warning" role="status">
      {refusals.length === 0 ? (
        <Question attempt={attempt} onAnswer={onChange} />
      ) : (
        <div className="stack tight">
          <strong>{text.notRead}</strong>
          {refusals.map((refusal, index) => (
            <p key={index}>{refusal(language)}</p>
          ))}
        </div>
      )}
    </Callout>
  );
}

/** Conflicts that the user has settled, and may settle the other way. */
export function SettledConflicts({ attempt, onChange }: Props): ReactNode {
  const text = useText(previewText);
  const language = useLanguage();
  const { preferences } = useText(meterNames);
  const { job, reading } = attempt;
  if (!job.prefer || reading.conflicts.length === 0) return null;
  return (
    <Callout>
      <div className="stack tight">
        {conflictSentences(attempt, language).map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
        <SelectField
          label={text.inConflict}
          value={job.prefer}
          options={PREFERENCES.map((value) => ({ value, label: preferences[value] }))}
          onChange={(prefer) => onChange({ ...job, prefer })}
        />
      </div>
    </Callout>
  );
}

import '../meter.css';
import { useEffect, useId, useRef, type ReactNode } from 'react';
import { PREFERENCES } from '../../../metering/files/report';
import type { Language } from '../../../text/language';
import { meterNames } from '../../../text/meter-names.text';
import { describeConflict } from '../../../text/meter-notes.text';
import { answerLabel, describeQuestion } from '../../../text/meter-questions.text';
import { useLanguage, useText } from '../../shell/language';
import { dismissMessage } from '../../shell/messages';
import { showMeterView } from '../meter-route';
import { SampleTable } from '../preview/SampleTable';
import { answered, firstQuestionOf, type Attempt, type Job } from './job';
import { READING_TOPIC } from './reading-state';
import { readingText } from './reading.text';

const SHOWN_CONFLICTS = 3;
const SHOWN_ROWS = 3;

export function conflictSentences({ reading: { files, conflicts } }: Attempt, language: Language): string[] {
  const text = readingText[language];
  const names = [...files.map(({ name }) => name), text.savedData];
  const shown = conflicts.slice(0, SHOWN_CONFLICTS).map((conflict) => describeConflict(conflict, names, language));
  return conflicts.length > shown.length ? [...shown, text.moreConflicts] : shown;
}

interface Asked {
  sentence: string;
  details: string[];
  answers: { label: string; job: Job }[];
}

/** A file's own question comes first: conflicts can be told only among files that are read. */
function askedOf(attempt: Attempt, language: Language): Asked {
  const { job, reading } = attempt;
  const text = readingText[language];
  const open = firstQuestionOf(reading);
  if (!open) {
    const { preferences } = meterNames[language];
    const answers = PREFERENCES.map((prefer) => ({ label: preferences[prefer], job: { ...job, prefer } }));
    return { sentence: text.conflict, details: conflictSentences(attempt, language), answers };
  }
  return {
    sentence: describeQuestion(open.question, open.report.name, language),
    details: open.indexes.length > 1 ? [text.answerForAll(open.indexes.length)] : [],
    answers: open.question.answers.map((answer) => ({
      label: answerLabel(open.question, answer, language),
      job: answered(job, open, answer),
    })),
  };
}

interface Props {
  attempt: Attempt;
  onAnswer(job: Job): void;
  onDiscard?(): void;
  /** Away from the preview it takes the focus, and shows the file's first rows itself. */
  inMessage?: boolean;
}

export function Question({ attempt, onAnswer, onDiscard, inMessage }: Props): ReactNode {
  const text = useText(readingText);
  const id = useId();
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!inMessage) return;
    const before = document.activeElement;
    frame.current?.focus();
    return () => {
      if (document.activeElement === document.body && before instanceof HTMLElement)
        before.focus({ preventScroll: true });
    };
  }, [inMessage]);
  const { sentence, details, answers } = askedOf(attempt, useLanguage());
  const table = firstQuestionOf(attempt.reading)?.report.table;
  const toPreview = (): void => {
    dismissMessage(READING_TOPIC);
    showMeterView();
  };
  return (
    <div ref={frame} className="stack tight meter-question" role="group" aria-labelledby={id} tabIndex={-1}>
      <strong id={id}>{sentence}</strong>
      {details.map((detail) => (
        <p key={detail}>{detail}</p>
      ))}
      {inMessage && table && <SampleTable table={{ ...table, rows: table.rows.slice(0, SHOWN_ROWS) }} />}
      <div className="row">
        {answers.map(({ label, job }, index) => (
          <button key={index} type="button" className="button" onClick={() => onAnswer(job)}>
            {label}
          </button>
        ))}
      </div>
      {inMessage && (
        <div className="row">
          <button type="button" className="link" onClick={toPreview}>
            {text.showPreview}
          </button>
          <button type="button" className="link" onClick={onDiscard}>
            {text.discard}
          </button>
        </div>
      )}
    </div>
  );
}

import type { ReactNode } from 'react';
import { Card } from '../../controls/Card';
import { Disclosure } from '../../controls/Disclosure';
import { useText } from '../../shell/language';
import type { SavedSite } from '../../workspace/saved-site';
import { useStore } from '../../workspace/store';
import { hasSameFiles, type Attempt, type Job } from '../reading/job';
import { discardDraft, dismissRefusals, readJob } from '../reading/read-job';
import { attemptOf, runningStore } from '../reading/reading-state';
import { EditableFile } from './EditableFile';
import { FileLine, FilePreview } from './FilePreview';
import { Outstanding, SettledConflicts } from './Outstanding';
import { previewText } from './preview.text';

/** While a correction is being read, the controls already show it, and the next one builds on it. */
function useLatest(attempt: Attempt | undefined): Attempt | undefined {
  const running = useStore(runningStore)?.job;
  return attempt && running && hasSameFiles(attempt.job, running) ? { ...attempt, job: running } : attempt;
}

/** How each file was read: those that wait for the user if there are any, or else the site's own. */
export function PreviewCard({ site: { id, meter }, draft }: { site: SavedSite; draft?: Attempt }): ReactNode {
  const text = useText(previewText);
  const attempt = useLatest(draft ?? attemptOf(meter));
  const saved = (attempt ? attempt.job.earlier : meter)?.reports ?? [];
  const atHand = attempt?.reading.files ?? [];
  if (saved.length + atHand.length === 0) return null;
  const isAlone = saved.length + atHand.length === 1;
  const read = (job: Job): void => {
    dismissRefusals();
    void readJob(job, id, 'preview');
  };
  const discard = draft && (
    <button type="button" className="button" onClick={discardDraft}>
      {text.discard}
    </button>
  );
  return (
    <Card title={text.title} actions={discard}>
      {attempt && <p className="muted small">{text.howToCorrect}</p>}
      {saved.length > 0 && <p className="muted small">{text.filesGone}</p>}
      {attempt &&
        (draft ? (
          <Outstanding attempt={attempt} onChange={read} />
        ) : (
          <SettledConflicts attempt={attempt} onChange={read} />
        ))}
      <div className="stack tight">
        {saved.map((report, index) => (
          <Disclosure key={`saved ${index}`} className="meter-file" summary={<FileLine report={report} />}>
            <FilePreview report={report} />
          </Disclosure>
        ))}
        {attempt?.reading.files.map((report, index) => (
          <Disclosure
            key={`${index} ${report.name}`}
            className="meter-file"
            summary={<FileLine report={report} />}
            initiallyOpen={isAlone || index === atHand.findIndex(({ status }) => status !== 'read')}
          >
            <EditableFile attempt={attempt} report={report} index={index} onChange={read} />
          </Disclosure>
        ))}
      </div>
    </Card>
  );
}

import { useState, type ReactNode } from 'react';
import type { FileReport } from '../../../metering/files/report';
import { CheckField } from '../../controls/fields';
import { useText } from '../../shell/language';
import { corrected, filesLike, withoutFiles, type Attempt, type Job } from '../reading/job';
import { FilePreview } from './FilePreview';
import { previewText } from './preview.text';

interface Props {
  attempt: Attempt;
  report: FileReport;
  index: number;
  onChange(job: Job): void;
}

/** A file that is still at hand, so that each correction reads it again. */
export function EditableFile({ attempt: { job, reading }, report, index, onChange }: Props): ReactNode {
  const text = useText(previewText);
  const [forAll, setForAll] = useState(false);
  const alike = filesLike(reading, index);
  const targets = forAll ? alike : [index];
  const overrides = job.sources[index]?.overrides;
  const canRemove = job.sources.length > 1;
  return (
    <>
      {report.table && alike.length > 1 && (
        <CheckField label={text.forAll(alike.length)} value={forAll} onChange={setForAll} />
      )}
      <FilePreview
        report={report}
        overrides={overrides}
        onChange={(added) => onChange(corrected(job, targets, added))}
      />
      {(overrides || canRemove) && (
        <div className="row small">
          {overrides && (
            <button type="button" className="link" onClick={() => onChange(corrected(job, targets))}>
              {text.reset}
            </button>
          )}
          {canRemove && (
            <button type="button" className="link" onClick={() => onChange(withoutFiles(job, [index]))}>
              {text.removeFile}
            </button>
          )}
        </div>
      )}
    </>
  );
}

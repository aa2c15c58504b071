import type { ReactNode } from 'react';
import type { MeterOverrides } from '../../../metering/files/overrides';
import type { FileReport } from '../../../metering/files/report';
import { layoutName } from '../../../text/meter-names.text';
import { placeText } from '../../../text/meter-problems.text';
import { Disclosure } from '../../controls/Disclosure';
import { useFormats, useText } from '../../shell/language';
import { totalText } from '../meter-summary';
import { ChoiceField, ContentFields, HeaderRowField, MAIN_CHOICES, OTHER_CHOICES } from './Guesses';
import { previewText } from './preview.text';
import { SampleTable } from './SampleTable';

/** The file's name, and in one line what came of it. */
export function FileLine({ report }: { report: FileReport }): ReactNode {
  const text = useText(previewText);
  const formats = useFormats();
  const name = placeText(report.name, { sheet: report.table?.sheet }, formats.language);
  if (report.status !== 'read') {
    return (
      <span className="meter-file-line">
        {name} <span className="badge warning">{text.statuses[report.status]}</span>
      </span>
    );
  }
  const { layout, summary, skippedRows } = report.understood;
  const facts = [
    layoutName(layout, formats.language),
    formats.span(summary.span),
    summary.totals.import && totalText(summary.totals.import, 'kWh', formats),
    skippedRows > 0 && text.skippedRows(formats.number(skippedRows)),
  ];
  return (
    <span className="meter-file-line">
      {name} <span className="muted small">{facts.filter(Boolean).join(' · ')}</span>
    </span>
  );
}

interface Props {
  report: FileReport;
  overrides?: MeterOverrides;
  /** Absent once the file itself is gone. */
  onChange?(added: MeterOverrides): void;
}

export function FilePreview({ report, overrides = {}, onChange }: Props): ReactNode {
  const text = useText(previewText);
  const { table } = report;
  if (!table) return null;
  const guess = { report, overrides, onChange: (added: MeterOverrides) => onChange?.(added) };
  return (
    <>
      <SampleTable
        table={table}
        roles={{
          chosen: overrides.columns,
          onChange: onChange && ((column, role) => onChange({ columns: { [column]: role } })),
        }}
      />
      <fieldset className="fields meter-guesses" aria-label={text.guesses} disabled={!onChange}>
        {MAIN_CHOICES.map((name) => (
          <ChoiceField key={name} name={name} {...guess} />
        ))}
        <ContentFields {...guess} />
      </fieldset>
      {onChange && (
        <Disclosure summary={text.more} initiallyOpen={report.status === 'refused'}>
          <div className="fields meter-guesses">
            <HeaderRowField {...guess} />
            {OTHER_CHOICES.map((name) => (
              <ChoiceField key={name} name={name} {...guess} />
            ))}
          </div>
        </Disclosure>
      )}
    </>
  );
}

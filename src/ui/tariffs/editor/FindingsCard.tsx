import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { failures } from '../../../tariff/checks/check-tariff';
import type { Finding } from '../../../tariff/checks/finding';
import { applyFix } from '../../../tariff/editing/edit-rates';
import type { Tariff } from '../../../tariff/schema';
import { checkText, describeFinding, findingSentence, fixLabel } from '../../../text/tariff-checks.text';
import { revealField } from '../../calculation/problem-places';
import { Card } from '../../controls/Card';
import { useLanguage, useText } from '../../shell/language';
import { Doubt } from '../Doubt';
import { useEditing } from './editing';
import { editorText } from './editor.text';

const CARD_ID = 'tariff-findings';

export function showFindings(): void {
  document.getElementById(CARD_ID)?.focus();
}

export function isAboutTable({ field }: Finding, name: string | undefined): boolean {
  return name !== undefined && field.startsWith(`zoneTables.${name}.`);
}

/** A finding about a zone table is shown at the first group that has it. */
export function groupIndexOf(finding: Finding, { groups }: Tariff): number | undefined {
  const index = finding.groupIndex ?? groups.findIndex(({ zones }) => isAboutTable(finding, zones));
  return index < 0 ? undefined : index;
}

/** A finding with its fix. Its words are the bare sentence, unless others are given. */
export function FindingNote({ finding, children }: { finding: Finding; children?: ReactNode }): ReactNode {
  const language = useLanguage();
  const { edit, isChecked } = useEditing();
  const { fix, severity } = finding;
  const run = (): void => {
    if (fix && isChecked) edit((tariff) => applyFix(tariff, fix));
  };
  return (
    <Doubt isError={severity === 'error'} fix={fix && { label: fixLabel(fix, language), run }}>
      {children ?? findingSentence(finding, language)}
    </Doubt>
  );
}

export function FindingsCard(): ReactNode {
  const language = useLanguage();
  const text = useText(editorText);
  const { severities } = useText(checkText);
  const { tariff, findings, openGroup } = useEditing();
  const failed = failures(findings);
  const leftOut = new Set(findings.filter(({ code }) => code === 'group-left-out').map(({ group }) => group));

  const show = (finding: Finding): void => {
    const groupIndex = groupIndexOf(finding, tariff);
    if (groupIndex !== undefined) flushSync(() => openGroup(groupIndex));
    const { field, at } = finding;
    const fallback = field.startsWith('zoneTables') ? 'zones' : 'add-rate';
    revealField(field, `groups[${groupIndex}].rates[${at?.rateIndex}].value`, fallback);
  };
  const item = (finding: Finding, index: number): ReactNode => {
    const group = tariff.groups[groupIndexOf(finding, tariff) ?? -1]?.id;
    return (
      <li key={index}>
        <FindingNote finding={finding}>
          <strong>{severities[finding.severity]}.</strong> {describeFinding({ ...finding, group }, language)}{' '}
          <button type="button" className="link" onClick={() => show(finding)}>
            {text.show}
          </button>
        </FindingNote>
      </li>
    );
  };
  return (
    <div id={CARD_ID} tabIndex={-1}>
      <Card title={text.checks}>
        {failed.length > 0 ? <ul className="plain-list stack tight">{failed.map(item)}</ul> : <p>{text.allSound}</p>}
        {leftOut.size > 0 && <p className="muted small">{text.leftOut([...leftOut].join(', '))}</p>}
      </Card>
    </div>
  );
}

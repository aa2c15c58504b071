import type { ReactNode } from 'react';
import type { Assumption } from '../../advice/invoice/assumptions';
import type { Difference, Finding } from '../../advice/invoice/check-invoice';
import type { Bill, Charge } from '../../billing/bill';
import type { Prepared } from '../../billing/prepare';
import type { Language } from '../../text/language';
import { noticeSentence } from '../../text/notices.text';
import { changeWithUndo } from '../advice/change-with-undo';
import type { Calculation } from '../calculation/calculate';
import { revealField } from '../calculation/problem-places';
import { useFormats, useLanguage, useText } from '../shell/language';
import { causesText, changeWords } from './causes.text';
import { correctionOf, fieldsToMend } from './corrections';
import { invoiceText } from './invoice.text';

export type Found = Difference & { followsRows?: boolean };

const LOOKS: Record<Finding, string> = {
  equal: 'good',
  rounding: 'good',
  explained: 'warning',
  uncertain: '',
  unexplained: 'warning',
};

export function agrees({ finding }: Found): boolean {
  return finding === 'equal' || finding === 'rounding';
}

export function DifferenceFigure({ found: { difference, finding } }: { found: Found }): ReactNode {
  const text = useText(invoiceText);
  const { money } = useFormats();
  return (
    <>
      {!difference.isZero() && <strong>{(difference.gt(0) ? '+' : '') + money(difference)}</strong>}{' '}
      <span className={`badge ${LOOKS[finding]}`}>{text.findings[finding]}</span>
    </>
  );
}

function assumptionSentence(assumption: Assumption, prepared: Prepared, bill: Bill, language: Language): string {
  const own: Partial<Record<Assumption, string>> = causesText[language].assumptions;
  const notice = [...prepared.notices, ...bill.notices].find(({ code }) => code === assumption);
  return own[assumption] ?? (notice ? noticeSentence(notice, language) : '');
}

interface Props {
  calculation: Calculation;
  bill: Bill;
  /** None for the total. */
  charge?: Charge;
  found: Found;
}

function sentencesOf({ calculation: { prepared }, bill, charge, found }: Props, language: Language): unknown[] {
  const text = invoiceText[language];
  const causes = causesText[language];
  const { explanation, finding, assumptions, followsRows } = found;
  if (followsRows) return [text.followsRows];
  if (explanation) return [causes.givesAmount(changeWords(explanation, language)), causes.next[explanation.code]];
  if (!charge) return [text.needsLines];
  if (finding === 'unexplained') return [text.unexplained];
  return [text.uncertain, ...assumptions.map((assumption) => assumptionSentence(assumption, prepared, bill, language))];
}

/** Why an amount differs, and what can be done about it. */
export function FindingNote(props: Props): ReactNode {
  const text = useText(invoiceText);
  const language = useLanguage();
  const { calculation, bill, charge, found } = props;
  const explanation = found.followsRows ? undefined : found.explanation;
  const correction = explanation && correctionOf(calculation.prepared, bill, explanation);
  const fields = found.followsRows ? [] : fieldsToMend(calculation.site.form, bill, charge, found);
  return (
    <>
      <span className="before-fix">{sentencesOf(props, language).filter(Boolean).join(' ')}</span>{' '}
      {correction && (
        <button
          type="button"
          className="link no-print"
          onClick={() => changeWithUndo(correction, (spoken) => changeWords(explanation, spoken))}
        >
          {text.apply}
        </button>
      )}
      {fields.length > 0 && (
        <button type="button" className="link no-print" onClick={() => revealField(...fields, 'mode')}>
          {text.mend}
        </button>
      )}
    </>
  );
}

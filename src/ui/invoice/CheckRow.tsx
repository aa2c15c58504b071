import { useId, type ReactNode } from 'react';
import type { Decimal } from '../../base/decimal';
import type { BillLine } from '../../billing/bill';
import { problemSentence } from '../../text/problems.text';
import { unreadProblem, type Entry } from '../controls/entry';
import { Meanings, NumberInput } from '../controls/NumberField';
import { useFormats, useText } from '../shell/language';
import { DifferenceFigure, type Found } from './FindingNote';
import { invoiceText } from './invoice.text';

export interface AmountField {
  label: string;
  value: Entry;
  onChange(entry: Entry): void;
}

interface Props {
  name: ReactNode;
  line?: BillLine;
  ours: Decimal;
  /** Where the invoice's amount is typed. The heading of several lines has their sum, `theirs`, instead. */
  field?: AmountField;
  theirs?: Decimal;
  found?: Found;
  className?: string;
}

export function NoteRow({ children }: { children: ReactNode }): ReactNode {
  return (
    <tr>
      <td colSpan={4}>
        <div className="finding-note">{children}</div>
      </td>
    </tr>
  );
}

export function CheckRow({ name, line, ours, field, theirs, found, className }: Props): ReactNode {
  const text = useText(invoiceText);
  const { money, figure, language } = useFormats();
  const errorId = useId();
  const unread = typeof field?.value === 'object' ? field.value : undefined;
  const difference = found && <DifferenceFigure found={found} />;
  return (
    <>
      <tr className={className}>
        <th scope="row">
          {name}
          {line && <small>{`${figure(line.quantity)} × ${figure(line.rate)}`}</small>}
          <small className="narrow-only">{text.ours(money(ours))}</small>
        </th>
        <td className="number wide-only">{money(ours)}</td>
        <td className="number their-amount">
          {theirs && money(theirs)}
          {field && (
            <NumberInput
              aria-label={text.onInvoice(field.label)}
              aria-invalid={unread && true}
              aria-describedby={unread && errorId}
              unit="zł"
              value={field.value}
              onChange={field.onChange}
            />
          )}
          <div className="narrow-only">{difference}</div>
        </td>
        <td className="number wide-only difference">{difference}</td>
      </tr>
      {field && unread && (
        <NoteRow>
          <div className="row">
            <p className="field-error" id={errorId}>
              {problemSentence(unreadProblem(unread), language)}
            </p>
            <Meanings value={unread} onChange={field.onChange} />
          </div>
        </NoteRow>
      )}
    </>
  );
}

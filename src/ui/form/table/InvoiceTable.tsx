import './table.css';
import { use, useLayoutEffect, useRef, useState, type ClipboardEvent, type ReactNode } from 'react';
import { MAX_READINGS } from '../../../scenario/schema';
import { Options } from '../../controls/fields';
import { Icon } from '../../controls/Icon';
import { useLanguage, useText } from '../../shell/language';
import { showMessage, type Message } from '../../shell/messages';
import { figureText } from '../figures.text';
import { ChangeFormContext, useBound, useErrorAt, useSituation } from '../form-context';
import type { Figures, InvoiceRow } from '../model/form-values';
import { columnsOf, rowAfter } from './columns';
import { InvoiceTableRow, useHeading, type RowActions } from './InvoiceTableRow';
import { isBlockOfCells, pasteCells } from './paste';
import { tableText } from './table.text';

/** `only` limits the figures that it asks for. */
export default function InvoiceTable({ only }: { only?: readonly (keyof Figures)[] }): ReactNode {
  const language = useLanguage();
  const text = useText(tableText);
  const figures = useText(figureText);
  const headingOf = useHeading();
  const errorAt = useErrorAt();
  const changeForm = use(ChangeFormContext);
  const { value: rows, onChange } = useBound('invoices');
  const [asked, setAsked] = useState<string[]>([]);
  const { columns, offered } = columnsOf(useSituation(), asked, only);

  const replaceRows = (next: InvoiceRow[], message: Pick<Message, 'tone' | 'text' | 'details'>): void => {
    const undo = (): void => changeForm((form) => ({ ...form, invoices: rows }));
    onChange(next.length > 0 ? next : [{ from: rows[0]?.from ?? '', to: rows[0]?.to ?? '' }]);
    showMessage({ ...message, topic: 'invoices', action: { label: (now) => tableText[now].undo, run: undo } });
  };
  const keepRows = (kept: InvoiceRow[]): void =>
    replaceRows(kept, { tone: 'good', text: (now) => tableText[now].removed });
  const paste = (event: ClipboardEvent, row: number, column: number): void => {
    const copied = event.clipboardData.getData('text/plain');
    if (!isBlockOfCells(copied)) return;
    event.preventDefault();
    const pasted = pasteCells(copied, rows, columns, { row, column }, language);
    if ('tooMany' in pasted)
      return showMessage({ topic: 'invoices', tone: 'error', text: (now) => tableText[now].tooMany(pasted.tooMany) });
    const { pastedRows, unusedColumns } = pasted;
    replaceRows(pasted.rows, {
      tone: unusedColumns ? 'warning' : 'good',
      text: (now) => tableText[now].pasted(pastedRows),
      details: unusedColumns ? [(now) => tableText[now].unusedColumns(unusedColumns)] : undefined,
    });
  };

  const actions = useRef<RowActions>(undefined);
  useLayoutEffect(() => {
    actions.current = {
      change: (index, row) => onChange(rows.with(index, row)),
      paste,
      remove: (index) => keepRows(rows.toSpliced(index, 1)),
    };
  });

  return (
    <div className="stack tight">
      <p className="field-hint">{text.hint}</p>
      <div className="table-scroll">
        <table className="invoice-table" aria-label={text.caption}>
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column.path} scope="col" className={column.unit && 'number'}>
                  {headingOf(column)}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <InvoiceTableRow
                key={index}
                {...{ row, index, columns, actions }}
                errors={columns.map(({ path }) => errorAt(`readings[${index}].${path}`))}
              />
            ))}
          </tbody>
        </table>
      </div>
      <div className="row table-actions">
        <button
          type="button"
          className="button"
          disabled={rows.length >= MAX_READINGS}
          onClick={() => onChange([...rows, rowAfter(rows.at(-1))])}
        >
          <Icon name="plus" />
          {text.add}
        </button>
        {offered.length > 0 && (
          <select
            className="compact"
            aria-label={text.addColumn}
            value=""
            onChange={({ target }) => setAsked([...asked, target.value])}
          >
            <Options
              options={[
                { value: '', label: text.addColumn },
                ...offered.map((value) => ({ value, label: figures[value].label })),
              ]}
            />
          </select>
        )}
        <button type="button" className="button quiet" onClick={() => keepRows([])}>
          {text.clear}
        </button>
      </div>
      <dl className="field-hint column-hints">
        {columns
          .flatMap(({ field, zone }) => (field === 'from' || field === 'to' || zone ? [] : field))
          .map((field) => (
            <div key={field}>
              <dt>{figures[field].label}:</dt> <dd>{figures[field].hint}</dd>
            </div>
          ))}
      </dl>
    </div>
  );
}

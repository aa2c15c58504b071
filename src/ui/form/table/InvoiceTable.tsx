import './table.css';
import { use, useId, useState, type ClipboardEvent, type ReactNode } from 'react';
import { MAX_READINGS } from '../../../scenario/schema';
import { zoneName } from '../../../text/bill-names.text';
import { problemSentence } from '../../../text/problems.text';
import { unreadProblem, type Entry } from '../../controls/entry';
import { EntryInput } from '../../controls/EntryInput';
import { Options } from '../../controls/fields';
import { Icon } from '../../controls/Icon';
import { Meanings, NumberInput } from '../../controls/NumberField';
import { useFormats, useLanguage, useText } from '../../shell/language';
import { showMessage, type Message } from '../../shell/messages';
import { figureText } from '../figures.text';
import { ChangeFormContext, useBound, useErrorAt, useSituation } from '../form-context';
import { formText } from '../form.text';
import type { Figures, InvoiceRow } from '../model/form-values';
import { columnsOf, rowAfter, type Column } from './columns';
import { isBlockOfCells, pasteCells } from './paste';
import { tableText } from './table.text';
import { dateEntryOf, dateEntryText } from './typed-date';

function useHeading(): (column: Column) => string {
  const formats = useFormats();
  const text = useText(formText);
  const figures = useText(figureText);
  return ({ field, zone, unit = '' }) => {
    if (field === 'from' || field === 'to') return text[field];
    const zoneWords = zone && zoneName(zone, formats.language);
    const name =
      field === 'kWh'
        ? (zoneWords ?? figures.kWh.label)
        : [figures[field].short ?? figures[field].label, zoneWords].filter(Boolean).join(', ');
    return `${name} (${formats.unit(unit)})`;
  };
}

interface RowProps {
  row: InvoiceRow;
  index: number;
  columns: readonly Column[];
  onChange(row: InvoiceRow): void;
  onPaste(event: ClipboardEvent, column: number): void;
  onRemove(): void;
}

function Row({ row, index, columns, onChange, onPaste, onRemove }: RowProps): ReactNode {
  const language = useLanguage();
  const text = useText(tableText);
  const rowName = useText(formText).invoice(index + 1);
  const headingOf = useHeading();
  const errorAt = useErrorAt();
  const id = useId();
  const cells = columns.map((column, position) => {
    const name = `readings[${index}].${column.path}`;
    const value = column.get(row);
    const error =
      typeof value === 'object' && column.unit ? problemSentence(unreadProblem(value), language) : errorAt(name);
    const input = {
      name,
      value,
      onChange: (entry: Entry) => onChange(column.set(row, entry)),
      onPaste: (event: ClipboardEvent) => onPaste(event, position),
      'aria-label': `${headingOf(column)}, ${rowName}`,
      'aria-invalid': error ? true : undefined,
      'aria-describedby': error && id + position,
    };
    return { column, input, error };
  });
  return (
    <>
      <tr>
        {cells.map(({ column, input }) => (
          <td key={column.path} data-label={headingOf(column)} className={column.unit ? 'figure-cell' : 'date-cell'}>
            {column.unit ? (
              <NumberInput {...input} unit={column.unit} />
            ) : (
              <EntryInput
                {...input}
                placeholder={text.datePattern}
                read={dateEntryOf}
                write={(entry) => dateEntryText(entry, language)}
              />
            )}
          </td>
        ))}
        <td className="remove-cell">
          <button type="button" className="button quiet" aria-label={text.remove(index + 1)} onClick={onRemove}>
            <Icon name="trash" />
          </button>
        </td>
      </tr>
      {cells
        .filter(({ error }) => error)
        .map(({ column, input, error }) => (
          <tr key={column.path} className="error-row">
            <td colSpan={columns.length + 1}>
              <p className="field-error" id={input['aria-describedby']}>
                {headingOf(column)}: {error}
              </p>
              <Meanings value={input.value} onChange={input.onChange} />
            </td>
          </tr>
        ))}
    </>
  );
}

/** `only` limits the figures that it asks for. */
export default function InvoiceTable({ only }: { only?: readonly (keyof Figures)[] }): ReactNode {
  const language = useLanguage();
  const text = useText(tableText);
  const figures = useText(figureText);
  const headingOf = useHeading();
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
              <Row
                key={index}
                {...{ row, index, columns }}
                onChange={(changed) => onChange(rows.with(index, changed))}
                onPaste={(event, column) => paste(event, index, column)}
                onRemove={() => keepRows(rows.toSpliced(index, 1))}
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

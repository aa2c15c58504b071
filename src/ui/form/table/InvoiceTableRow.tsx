import { memo, useId, type ClipboardEvent, type ReactNode, type RefObject } from 'react';
import { zoneName } from '../../../text/bill-names.text';
import { problemSentence } from '../../../text/problems.text';
import { unreadProblem, type Entry } from '../../controls/entry';
import { EntryInput } from '../../controls/EntryInput';
import { Icon } from '../../controls/Icon';
import { Meanings, NumberInput } from '../../controls/NumberField';
import { useFormats, useLanguage, useText } from '../../shell/language';
import { figureText } from '../figures.text';
import { formText } from '../form.text';
import type { InvoiceRow } from '../model/form-values';
import type { Column } from './columns';
import { tableText } from './table.text';
import { dateEntryOf, dateEntryText } from './typed-date';

export function useHeading(): (column: Column) => string {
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

export interface RowActions {
  change(index: number, row: InvoiceRow): void;
  paste(event: ClipboardEvent, index: number, column: number): void;
  remove(index: number): void;
}

interface Props {
  row: InvoiceRow;
  index: number;
  columns: readonly Column[];
  /** In the order of the columns. */
  errors: readonly (string | undefined)[];
  /** Always the table's latest, also for a row that was not drawn again. */
  actions: RefObject<RowActions | undefined>;
}

function Row({ row, index, columns, errors, actions }: Props): ReactNode {
  const language = useLanguage();
  const text = useText(tableText);
  const rowName = useText(formText).invoice(index + 1);
  const headingOf = useHeading();
  const id = useId();
  const cells = columns.map((column, position) => {
    const name = `readings[${index}].${column.path}`;
    const value = column.get(row);
    const error =
      typeof value === 'object' && column.unit ? problemSentence(unreadProblem(value), language) : errors[position];
    const input = {
      name,
      value,
      onChange: (entry: Entry) => actions.current?.change(index, column.set(row, entry)),
      onPaste: (event: ClipboardEvent) => actions.current?.paste(event, index, position),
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
          <button
            type="button"
            className="button quiet"
            aria-label={text.remove(index + 1)}
            onClick={() => actions.current?.remove(index)}
          >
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

function contentOf({ row, index, columns, errors }: Props): string {
  return JSON.stringify([row, index, columns.map(({ path }) => path), errors]);
}

/** Drawing every row's inputs again would take longer than pricing the bills. */
export const InvoiceTableRow = memo(Row, (before, after) => contentOf(before) === contentOf(after));

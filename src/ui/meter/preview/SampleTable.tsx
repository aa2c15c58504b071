import type { ReactNode } from 'react';
import { COLUMN_ROLES, type ColumnRole, type MeterOverrides } from '../../../metering/files/overrides';
import type { TablePreview } from '../../../metering/files/report';
import { meterNames } from '../../../text/meter-names.text';
import { Options } from '../../controls/fields';
import { TableScroll } from '../../controls/TableScroll';
import { useText } from '../../shell/language';
import { previewText } from './preview.text';

/** A day of quarter-hours in one row fits, with its labels. */
const MAX_COLUMNS = 110;

interface Props {
  table: TablePreview;
  /** Shows each column's role, with the user's own choices. Without `onChange` they cannot be changed. */
  roles?: { chosen: MeterOverrides['columns']; onChange?(column: number, role: ColumnRole): void };
}

/** The first rows of a file, as it has them. */
export function SampleTable({ table: { columns: all, rows }, roles }: Props): ReactNode {
  const text = useText(previewText);
  const names = useText(meterNames);
  const isUsed = (column: number): boolean => !!all[column]?.header || rows.some(({ cells }) => cells[column]);
  const columns = all.slice(0, Math.min(MAX_COLUMNS, all.findLastIndex((_, column) => isUsed(column)) + 1));
  const options = COLUMN_ROLES.map((value) => ({ value, label: names.roles[value] }));
  return (
    <TableScroll label={text.sample}>
      <table className="meter-sample">
        <thead>
          <tr>
            <th scope="col">{text.row}</th>
            {columns.map(({ header, role }, index) => (
              <th key={index} scope="col">
                <span>{header || names.column(index + 1)}</span>
                {roles && (
                  <select
                    className="compact"
                    aria-label={names.column(index + 1, header)}
                    disabled={!roles.onChange}
                    value={roles.chosen?.[index + 1] ?? role}
                    onChange={({ target }) => roles.onChange?.(index + 1, target.value as ColumnRole)}
                  >
                    <Options options={options} />
                  </select>
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ number, cells }) => (
            <tr key={number}>
              <th scope="row">{number}</th>
              {columns.map((_, index) => (
                <td key={index}>
                  <span>{cells[index]}</span>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </TableScroll>
  );
}

import './result.css';
import { useState, type ReactNode } from 'react';
import type { Decimal } from '../../base/decimal';
import type { Figure } from '../../billing/line';
import { Icon } from '../controls/Icon';
import { TableHead } from '../controls/TableHead';
import { useFormats, useText } from '../shell/language';
import { resultText } from './result.text';

export interface LineRow {
  key: string;
  name: string;
  detail?: string;
  colour?: string;
  /** A warning in a word, such as "estimate". */
  badge?: string;
  quantity: Figure;
  rate: Figure;
  amount: Decimal;
  /** What it opens to. */
  working(): ReactNode;
}

export interface FootRow {
  name: string;
  value: string;
  strong?: boolean;
}

/** A worked-out quantity, with no more places than a table has room for. */
export function shortQuantity(quantity: Figure): Figure {
  return { ...quantity, value: quantity.value.toDecimalPlaces(quantity.unit.startsWith('M') ? 6 : 4) };
}

function Line({ row }: { row: LineRow }): ReactNode {
  const formats = useFormats();
  const [open, setOpen] = useState(false);
  const [quantity, rate] = [formats.figure(row.quantity), formats.figure(row.rate)];
  return (
    <>
      <tr className="line" data-open={open}>
        <th scope="row">
          <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
            <Icon name="chevron" />
            {row.colour && <span className="swatch" style={{ background: row.colour }} />}
            <span>
              {row.name} {row.badge && <span className="badge warning">{row.badge}</span>}
              {row.detail && <small> {row.detail}</small>}
              <small className="phone-only"> {`${quantity} × ${rate}`}</small>
            </span>
          </button>
        </th>
        <td className="number desk-only">{quantity}</td>
        <td className="number desk-only">{rate}</td>
        <td className="number">{formats.money(row.amount)}</td>
      </tr>
      {open && (
        <tr className="line-working">
          <td colSpan={4}>
            <div className="stack tight">{row.working()}</div>
          </td>
        </tr>
      )}
    </>
  );
}

/** Lines as an invoice has them. Each opens to its working. */
export function LinesTable({
  label,
  rows,
  foot,
}: {
  label: string;
  rows: readonly LineRow[];
  foot: readonly FootRow[];
}): ReactNode {
  const text = useText(resultText);
  return (
    <table className="lines" aria-label={label}>
      <TableHead
        columns={[
          [text.charge],
          [text.quantity, 'number desk-only'],
          [text.rate, 'number desk-only'],
          [text.amount, 'number'],
        ]}
      />
      <tbody>
        {rows.map((row) => (
          <Line key={row.key} row={row} />
        ))}
      </tbody>
      <tfoot>
        {foot.map(({ name, value, strong }) => (
          <tr key={name} className={strong ? 'total' : undefined}>
            <th scope="row">{name}</th>
            <td className="desk-only" colSpan={2} />
            <td className="number">{value}</td>
          </tr>
        ))}
      </tfoot>
    </table>
  );
}

import type { ReactNode } from 'react';
import { Icon } from '../controls/Icon';
import { useFormats, useText } from '../shell/language';
import { useStore } from '../workspace/store';
import { FailedRow } from './FailedRow';
import { fileQueue } from './file-queue';
import type { SiteRow } from './outcomes';
import { totalOfRows, type Order } from './site-table';
import { sitesText } from './sites.text';
import { SiteTableRow, type RowActions } from './SiteTableRow';

interface Sorting {
  order?: Order;
  onOrder(order: Order): void;
}

function SortHeader({ by, order, onOrder }: Sorting & Pick<Order, 'by'>): ReactNode {
  const { columns } = useText(sitesText);
  const isSorted = order?.by === by;
  return (
    <th
      scope="col"
      className={by === 'name' ? 'site-cell' : `number ${by}-cell`}
      aria-sort={isSorted ? (order.descending ? 'descending' : 'ascending') : undefined}
    >
      <button
        type="button"
        className="sort"
        onClick={() => onOrder({ by, descending: isSorted ? !order.descending : by !== 'name' })}
      >
        {columns[by]}
        <Icon name="down" />
      </button>
    </th>
  );
}

interface Props extends Sorting, RowActions {
  rows: readonly SiteRow[];
  selectedIds: readonly string[];
}

export function SitesTable({ rows, selectedIds, onSelect, onEdit, ...sorting }: Props): ReactNode {
  const text = useText(sitesText);
  const { money } = useFormats();
  const { failed } = useStore(fileQueue);
  const total = totalOfRows(rows);
  const ids = rows.map(({ site }) => site.id);
  return (
    <table className="sites-table" aria-label={text.table}>
      <thead>
        <tr>
          <td className="select-cell">
            <input
              type="checkbox"
              aria-label={text.selectAll}
              checked={ids.every((id) => selectedIds.includes(id))}
              onChange={({ target }) => onSelect(ids, target.checked)}
            />
          </td>
          <SortHeader by="name" {...sorting} />
          <th scope="col" className="today-cell">
            {text.columns.today}
          </th>
          <SortHeader by="yearlyNet" {...sorting} />
          <th scope="col" className="best-cell">
            {text.columns.best}
          </th>
          <SortHeader by="saving" {...sorting} />
          <th scope="col" className="actions-cell">
            <span className="visually-hidden">{text.columns.actions}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {failed.map((failure) => (
          <FailedRow key={failure.job.id} {...{ failure, failed }} />
        ))}
        {rows.map(({ site, outcome }) => (
          <SiteTableRow
            key={site.id}
            {...{ site, outcome, onSelect, onEdit }}
            selected={selectedIds.includes(site.id)}
          />
        ))}
      </tbody>
      <tfoot>
        <tr className="total">
          <td className="select-cell" />
          <th scope="row" colSpan={2} className="site-cell">
            {text.total(total.counted, rows.length)}
          </th>
          <td className="number yearlyNet-cell" data-label={text.columns.yearlyNet}>
            {money(total.yearlyNet)}
          </td>
          <td className="best-cell" />
          <td className="number saving-cell" data-label={text.columns.saving}>
            {money(total.saving)}
          </td>
          <td className="actions-cell" />
        </tr>
      </tfoot>
    </table>
  );
}

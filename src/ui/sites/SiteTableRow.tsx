import { memo, type ReactNode } from 'react';
import type { SiteSummary } from '../../advice/site-summary';
import { valueOf, type Entry } from '../controls/entry';
import { Icon } from '../controls/Icon';
import { useFormats, useText } from '../shell/language';
import { hrefOf } from '../shell/route';
import { chooseSite } from '../workspace/workspace';
import type { SiteRow } from './outcomes';
import { copySite, deleteSites } from './site-actions';
import { nameOf } from './site-name';
import { excuseOf, groupAndPower, marksOf, operatorOf, type Mark } from './site-table';
import { sitesText } from './sites.text';

const WARNINGS: readonly Mark[] = ['borrowed', 'guessed', 'notEligible', 'estimated', 'gaps', 'oldRates'];

export interface RowActions {
  onSelect(ids: readonly string[], selected: boolean): void;
  onEdit(ids: readonly string[]): void;
}

function Figures({ summary }: { summary: SiteSummary }): ReactNode {
  const { columns, asItIs } = useText(sitesText);
  const formats = useFormats();
  const { yearlyNet, saving, bestGroup, bestKW, group, contractedKW } = summary;
  const changes = bestGroup !== group || bestKW !== contractedKW;
  return (
    <>
      <td className="number yearlyNet-cell" data-label={columns.yearlyNet}>
        {formats.money(yearlyNet)}
      </td>
      <td className={changes ? 'best-cell' : 'best-cell muted'} data-label={columns.best}>
        {changes ? groupAndPower(bestGroup, bestKW, formats) : asItIs}
      </td>
      <td className="number saving-cell" data-label={columns.saving}>
        {changes ? <strong className="good">{formats.money(saving)}</strong> : formats.money(saving)}
      </td>
    </>
  );
}

function Row({ selected, onSelect, onEdit, ...row }: SiteRow & RowActions & { selected: boolean }): ReactNode {
  const text = useText(sitesText);
  const formats = useFormats();
  const { site, outcome } = row;
  const name = nameOf(site, formats.language);
  const kW = outcome?.summary ? outcome.summary.contractedKW : valueOf(site.form.site.contractedKW as Entry);
  const actions = [
    ['edit', text.edit, () => onEdit([site.id])],
    ['copy', text.copy, () => copySite(site)],
    ['trash', text.delete, () => deleteSites([site])],
  ] as const;
  return (
    <tr>
      <td className="select-cell">
        <input
          type="checkbox"
          aria-label={text.select(name)}
          checked={selected}
          onChange={({ target }) => onSelect([site.id], target.checked)}
        />
      </td>
      <th scope="row" className="site-cell">
        <a href={hrefOf()} onClick={() => chooseSite(site.id)}>
          {name}
        </a>
        <div className="site-marks">
          {marksOf(row).map((mark) => (
            <span key={mark} className={WARNINGS.includes(mark) ? 'badge warning' : 'badge'}>
              {text.marks[mark].label}
            </span>
          ))}
        </div>
      </th>
      <td className="today-cell" data-label={text.columns.today}>
        {groupAndPower(site.form.group, kW, formats)}
        <div className="muted small">{operatorOf(site)}</div>
      </td>
      {outcome?.summary ? (
        <Figures summary={outcome.summary} />
      ) : (
        <td colSpan={3} className={outcome ? 'excuse-cell field-error' : 'excuse-cell muted'}>
          {excuseOf(row, formats.language)}
        </td>
      )}
      <td className="actions-cell">
        {actions.map(([icon, label, run]) => (
          <button
            key={icon}
            type="button"
            className="button quiet"
            title={label}
            aria-label={`${label}: ${name}`}
            onClick={run}
          >
            <Icon name={icon} />
          </button>
        ))}
      </td>
    </tr>
  );
}

/** The table is drawn again for each file that is read and each site that is priced. */
export const SiteTableRow = memo(Row);

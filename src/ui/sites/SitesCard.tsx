import { useCallback, useState, type ReactNode } from 'react';
import { Callout } from '../controls/Callout';
import { Card } from '../controls/Card';
import { ExportButtons } from '../exporting/ExportButtons';
import { useFormats, useText } from '../shell/language';
import { loadThen } from '../shell/load-then';
import { today } from '../shell/today';
import type { SavedSite } from '../workspace/saved-site';
import { useStore } from '../workspace/store';
import { hasBorrowedContract } from './contract';
import { cancelFiles, dismissFailures, fileQueue } from './file-queue';
import { useSiteRows, type SiteRow } from './outcomes';
import { deleteSites } from './site-actions';
import { marksOf, sortedRows, totalOfRows, type Order } from './site-table';
import { sitesText } from './sites.text';
import { SitesTable } from './SitesTable';

interface ProgressProps {
  rows: readonly SiteRow[];
  paused: boolean;
  onPause(paused: boolean): void;
}

function Progress({ rows, paused, onPause }: ProgressProps): ReactNode {
  const text = useText(sitesText);
  const { waiting, done } = useStore(fileQueue);
  const isReading = waiting.length > 0;
  const calculated = rows.filter(({ outcome }) => outcome).length;
  const [value, max] = isReading ? [done, done + waiting.length] : [calculated, rows.length];
  if (value === max) return null;
  const label = (isReading ? text.reading : text.calculating)(value, max);
  return (
    <div className="row sites-progress">
      <label>
        {label}
        <progress {...{ value, max }} />
      </label>
      <button type="button" className="link" onClick={() => (isReading ? cancelFiles() : onPause(!paused))}>
        {paused && !isReading ? text.resume : text.stop}
      </button>
    </div>
  );
}

interface Props {
  sites: readonly SavedSite[];
  onEdit(ids: readonly string[]): void;
}

const idsOf = (sites: readonly SavedSite[]): string[] => sites.map(({ id }) => id);

function SelectionBar({ sites, onEdit }: Props): ReactNode {
  const text = useText(sitesText);
  if (sites.length === 0) return <p className="muted small">{text.selectHint}</p>;
  const actions = {
    [text.edit]: () => onEdit(idsOf(sites)),
    [text.download]: () => loadThen(import('../storage/backup-files'), ({ downloadSites }) => downloadSites(sites)),
    [text.delete]: () => deleteSites(sites),
  };
  return (
    <div className="row" role="group" aria-label={text.selected(sites.length)}>
      <strong className="small">{text.selected(sites.length)}</strong>
      {Object.entries(actions).map(([label, run]) => (
        <button key={label} type="button" className="link" onClick={run}>
          {label}
        </button>
      ))}
    </div>
  );
}

function Warnings({ sites, onEdit }: Props): ReactNode {
  const text = useText(sitesText);
  const { failed } = useStore(fileQueue);
  const borrowers = sites.filter(hasBorrowedContract);
  return (
    <>
      {failed.length > 0 && (
        <Callout tone="error" role="alert">
          {text.failed(failed.length)}{' '}
          <button type="button" className="link" onClick={() => dismissFailures(failed)}>
            {text.dismissAll}
          </button>
        </Callout>
      )}
      {borrowers.length > 0 && (
        <Callout tone="warning">
          {text.borrowed(borrowers.length)}{' '}
          <button type="button" className="link no-print" onClick={() => onEdit(idsOf(borrowers))}>
            {text.checkBorrowed}
          </button>
        </Callout>
      )}
    </>
  );
}

function Legend({ rows }: { rows: readonly SiteRow[] }): ReactNode {
  const text = useText(sitesText);
  return (
    <ul className="plain-list muted small">
      <li>{text.basis}</li>
      {[...new Set(rows.flatMap(marksOf))].map((mark) => (
        <li key={mark}>
          <strong>{text.marks[mark].label}</strong>: {text.marks[mark].meaning}
        </li>
      ))}
    </ul>
  );
}

export function SitesCard({ sites, onEdit }: Props): ReactNode {
  const text = useText(sitesText);
  const formats = useFormats();
  const [paused, setPaused] = useState(false);
  const [order, setOrder] = useState<Order>();
  const [selectedIds, setSelectedIds] = useState<readonly string[]>([]);
  const onSelect = useCallback(
    (ids: readonly string[], selected: boolean) =>
      setSelectedIds((now) => [...now.filter((id) => !ids.includes(id)), ...(selected ? ids : [])]),
    [],
  );
  const rows = sortedRows(useSiteRows(sites, paused), order, formats.language);
  const { saving, estimated, scaled } = totalOfRows(rows);
  const amount = (estimated || scaled ? '≈\u00a0' : '') + formats.money(saving);
  return (
    <Card
      title={Number(saving) > 0 ? text.headline(amount) : text.table}
      actions={
        <ExportButtons
          report={async (language) => (await import('./sites-report')).sitesReport(rows, language, today())}
        />
      }
    >
      <Warnings {...{ sites, onEdit }} />
      <div className="row spread sites-toolbar no-print">
        <SelectionBar sites={sites.filter(({ id }) => selectedIds.includes(id))} onEdit={onEdit} />
        <Progress {...{ rows, paused }} onPause={setPaused} />
      </div>
      <SitesTable {...{ rows, order, selectedIds, onSelect, onEdit }} onOrder={setOrder} />
      <Legend rows={rows} />
    </Card>
  );
}

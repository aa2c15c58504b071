import type { ReactNode } from 'react';
import { Callout } from '../controls/Callout';
import { Card } from '../controls/Card';
import { valueOf, type Entry } from '../controls/entry';
import { Icon } from '../controls/Icon';
import { formText } from '../form/form.text';
import { useFormats, useLanguage, useText } from '../shell/language';
import { loadThen } from '../shell/load-then';
import { MAX_BACKUP_MB } from '../storage/backup-format';
import { faultSentence, storageStore } from '../storage/storage-state';
import { useStore } from '../workspace/store';
import { activeSiteOf, workspaceStore } from '../workspace/workspace';
import { nameOf } from './site-name';
import { groupAndPower, operatorOf } from './site-table';
import { sitesText } from './sites.text';

export function ManyFilesCard(): ReactNode {
  const text = useText(sitesText);
  const formats = useFormats();
  const { uses } = useText(formText);
  const site = activeSiteOf(useStore(workspaceStore));
  const { group, use, site: fields } = site.form;
  const contract = [
    operatorOf(site),
    groupAndPower(group, valueOf(fields.contractedKW as Entry), formats),
    uses[use].toLowerCase(),
  ];
  return (
    <Card title={text.manyFiles}>
      <p>{text.dropHere}</p>
      <p className="muted small">{text.borrows(nameOf(site, formats.language), contract.join(', '))}</p>
    </Card>
  );
}

export function BackupCard(): ReactNode {
  const language = useLanguage();
  const text = useText(sitesText);
  const { fault } = useStore(storageStore);
  const downloadAll = (): Promise<void> =>
    loadThen(import('../storage/backup-files'), ({ downloadEverything }) => downloadEverything());
  return (
    <Card
      title={text.backup}
      actions={
        <button type="button" className="button" onClick={downloadAll}>
          <Icon name="download" />
          {text.downloadAll}
        </button>
      }
    >
      {fault ? <Callout tone="warning">{faultSentence(fault, language)}</Callout> : <p>{text.keptHere}</p>}
      <p className="muted small">{text.backupHint(MAX_BACKUP_MB)}</p>
    </Card>
  );
}

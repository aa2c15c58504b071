import './sites.css';
import { useEffect, useState, type ReactNode } from 'react';
import { Icon } from '../controls/Icon';
import { FileButton } from '../files/OpenFile';
import { Loading } from '../shell/Guard';
import { useText } from '../shell/language';
import { navigate } from '../shell/route';
import { keepWorkspace } from '../storage/keep-workspace';
import { storageStore } from '../storage/storage-state';
import { useStore } from '../workspace/store';
import { workspaceStore } from '../workspace/workspace';
import { ContractDialog } from './ContractDialog';
import { BackupCard, ManyFilesCard } from './FileCards';
import { startNewSite, withoutExample } from './site-actions';
import { sitesText } from './sites.text';
import { SitesCard } from './SitesCard';

export default function SitesView(): ReactNode {
  const text = useText(sitesText);
  const { sites } = useStore(workspaceStore);
  const { loaded } = useStore(storageStore);
  const [editedIds, setEditedIds] = useState<readonly string[]>([]);
  useEffect(() => void keepWorkspace(), []);
  const own = withoutExample(sites);
  const edited = sites.filter(({ id }) => editedIds.includes(id));
  const startNew = (): void => {
    startNewSite();
    navigate();
  };
  return (
    <div className="stack sites">
      <div className="row spread">
        <div>
          <h1>{text.title}</h1>
          <p className="muted">{text.lead}</p>
        </div>
        <div className="row no-print">
          <button type="button" className="button" onClick={startNew}>
            <Icon name="plus" />
            {text.newSite}
          </button>
          <FileButton label={text.addFiles} />
        </div>
      </div>
      {loaded ? (
        <>
          <SitesCard sites={own.length > 0 ? own : sites} onEdit={setEditedIds} />
          <div className="sites-files no-print">
            <ManyFilesCard />
            <BackupCard />
          </div>
        </>
      ) : (
        <Loading />
      )}
      {edited.length > 0 && <ContractDialog sites={edited} onClose={() => setEditedIds([])} />}
    </div>
  );
}

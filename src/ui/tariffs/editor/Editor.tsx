import { useMemo, useState, type ReactNode } from 'react';
import { InputError } from '../../../base/problem';
import { changesFrom } from '../../../tariff/editing/changes';
import type { Tariff } from '../../../tariff/schema';
import { Icon } from '../../controls/Icon';
import { useText } from '../../shell/language';
import { showMessage } from '../../shell/messages';
import { ownKey } from '../listed-tariffs';
import { putInForm } from '../put-in-form';
import { goToTariffs } from '../routes';
import { useTariffWork, type Draft } from '../tariff-work';
import { tariffsText } from '../tariffs.text';
import { NotFound, TariffsPage } from '../TariffsPage';
import { tariffName } from '../term-words';
import { AboutFields } from './AboutFields';
import { CriteriaCard } from './CriteriaCard';
import { discardDraft, saveDraft } from './drafts';
import { EditingContext, useEditing, useEditingOf } from './editing';
import { editorText } from './editor.text';
import { FindingsCard, showFindings } from './FindingsCard';
import { GroupsCard } from './GroupsCard';
import { RatesCard } from './RatesCard';
import { ZonesCard } from './ZonesCard';

/** Stays in sight, with the state of the checks and the ways to finish. */
function EditorBar({ changeCount }: { changeCount: number }): ReactNode {
  const text = useText(editorText);
  const shared = useText(tariffsText);
  const editing = useEditing();
  const { findings, undo } = editing;
  const [errors = 0, warnings = 0] = ['error', 'warning'].map(
    (wanted) => findings.filter(({ severity }) => severity === wanted).length,
  );
  const status = [errors > 0 && text.errors(errors), warnings > 0 && text.warnings(warnings)]
    .filter(Boolean)
    .join(', ');
  const save = (leave: (saved: Tariff) => unknown): void =>
    void saveDraft(editing, leave).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      showMessage({ topic: 'tariff', tone: 'error', text: (language) => editorText[language].cannotSave });
      showFindings();
    });
  return (
    <div className="card row spread editor-bar">
      <div className="row small" aria-live="polite">
        <button type="button" className="link" onClick={showFindings}>
          <Icon name={status ? 'warning' : 'check'} />
          {status || text.sound}
        </button>
        {changeCount > 0 && <span className="muted desk-only">{text.changes(changeCount)}</span>}
      </div>
      <div className="row">
        <button type="button" className="button quiet" disabled={!undo} onClick={undo}>
          {shared.undo}
        </button>
        <button type="button" className="button" onClick={() => save((saved) => goToTariffs(ownKey(saved)))}>
          {text.save}
        </button>
        <button type="button" className="button primary" onClick={() => save(putInForm)}>
          {text.saveAndUse}
        </button>
      </div>
    </div>
  );
}

function DraftEditor({ draft }: { draft: Draft }): ReactNode {
  const text = useText(editorText);
  const editing = useEditingOf(draft);
  const { tariff, source, replacesSource, group } = editing;
  const changes = useMemo(() => (source ? changesFrom(source, tariff) : []), [source, tariff]);
  const changeCount = changes.filter((change) => change.kind === 'removed' || change.after.value !== null).length;
  const origin = source && (replacesSource ? text.againstSaved : text.against(tariffName(source.about)));
  const discard = (
    <button type="button" className="button quiet" onClick={() => discardDraft(draft)}>
      <Icon name="trash" />
      {text.discard}
    </button>
  );
  return (
    <EditingContext value={editing}>
      <TariffsPage title={text.title} intro={`${text.intro} ${origin ?? ''}`} actions={discard}>
        <EditorBar changeCount={changeCount} />
        <AboutFields />
        <div className="tariff-columns">
          <GroupsCard />
          <div className="stack" key={`${group.area} ${group.id}`}>
            <RatesCard changes={changes.filter((change) => change.group === group.id && change.area === group.area)} />
            <ZonesCard />
            <CriteriaCard />
          </div>
        </div>
        <FindingsCard />
      </TariffsPage>
    </EditingContext>
  );
}

export function Editor({ draftId }: { draftId?: string }): ReactNode {
  const draft = useTariffWork().drafts?.find(({ id }) => id === draftId);
  // A draft that has just been saved or discarded is gone a moment before the address changes.
  const [wasFound] = useState(!!draft);
  if (draft) return <DraftEditor draft={draft} />;
  return wasFound ? null : <NotFound />;
}

import type { ReactNode } from 'react';
import { Icon } from '../controls/Icon';
import { FileButton } from '../files/OpenFile';
import { useText } from '../shell/language';
import { removeMeter } from './meter-actions';
import { meterText } from './meter.text';
import { discardDraft } from './reading/read-job';

export function ReplaceOrRemove({ siteId }: { siteId: string }): ReactNode {
  const text = useText(meterText);
  const remove = (): void => {
    discardDraft();
    removeMeter(siteId);
  };
  return (
    <>
      <FileButton label={text.replace} />
      <button type="button" className="button quiet" onClick={remove}>
        <Icon name="trash" />
        {text.remove}
      </button>
    </>
  );
}

import type { ReactNode } from 'react';
import { Callout } from '../controls/Callout';
import { Dialog } from '../controls/Dialog';
import { Field } from '../controls/Field';
import { useText } from '../shell/language';
import { shellText } from '../shell/shell.text';
import { downloadSiteFile, putOnClipboard, type SiteLink } from './copy-link';
import { sharingText } from './sharing.text';

/** For when the clipboard was refused. Some browsers allow it on a second, direct click. */
export default function LinkDialog({ link, onClose }: { link: SiteLink; onClose(): void }): ReactNode {
  const text = useText(sharingText);
  const { close } = useText(shellText);
  return (
    <Dialog title={text.link} onClose={onClose}>
      <Field label={text.copyByHand} hint={text.whoSees}>
        {(control) => (
          <textarea {...control} readOnly rows={4} value={link.address} onFocus={({ target }) => target.select()} />
        )}
      </Field>
      {link.lacksMeter && (
        <Callout tone="warning">
          <p>{text.lacksMeter}</p>
          <button type="button" className="link" onClick={() => void downloadSiteFile(link.site)}>
            {text.downloadFile}
          </button>
        </Callout>
      )}
      <div className="row">
        <button
          type="button"
          className="button"
          onClick={() => void putOnClipboard(link).then((done) => done && onClose())}
        >
          {text.tryAgain}
        </button>
        <button type="button" className="button quiet" onClick={onClose}>
          {close}
        </button>
      </div>
    </Dialog>
  );
}

import { useEffect, useState, type ReactNode } from 'react';
import { Icon } from '../controls/Icon';
import { useText } from '../shell/language';
import { filesText } from './files.text';
import { reasonsOf, refuseFile } from './refuse-file';

function openChosenFiles(chosen: FileList | null | undefined): void {
  const files = [...(chosen ?? [])];
  if (files.length === 0) return;
  import('./open-files')
    .then(({ openFiles }) => openFiles(files))
    .catch((error: unknown) => refuseFile(files[0]?.name ?? '', reasonsOf(error)));
}

/** True while files are dragged over the page. A drop anywhere opens them, unless a drop zone has taken them. */
function useFileDrop(): boolean {
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const stop = new AbortController();
    const on = (type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', handle: (event: DragEvent) => void): void =>
      window.addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && handle(event), {
        signal: stop.signal,
      });
    on('dragenter', () => setDepth((now) => now + 1));
    on('dragleave', () => setDepth((now) => Math.max(0, now - 1)));
    on('dragover', (event) => event.preventDefault());
    on('drop', (event) => {
      setDepth(0);
      if (!event.defaultPrevented) openChosenFiles(event.dataTransfer?.files);
      event.preventDefault();
    });
    return () => stop.abort();
  }, []);
  return depth > 0;
}

interface Props {
  label: string;
  primary?: boolean;
  onFiles?(files: FileList | null): void;
}

export function FileButton({ label, primary, onFiles = openChosenFiles }: Props): ReactNode {
  return (
    <label className={primary ? 'button primary' : 'button'}>
      <Icon name="open" />
      {label}
      <input
        type="file"
        multiple
        className="visually-hidden"
        onChange={({ target }) => {
          onFiles(target.files);
          // So that the same file can be chosen again.
          target.value = '';
        }}
      />
    </label>
  );
}

/** The page's first file input: it takes every kind of file that the page reads. */
export function OpenFile(): ReactNode {
  const text = useText(filesText);
  const isDragging = useFileDrop();
  return (
    <>
      <FileButton label={text.open} primary />
      {isDragging && <div className="drop-target">{text.drop}</div>}
    </>
  );
}

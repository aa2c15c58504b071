import type { ReactNode } from 'react';
import { useText } from '../../shell/language';
import { useStore } from '../../workspace/store';
import { runningStore } from './reading-state';
import { readingText } from './reading.text';

/** The bar has no value while the file is loaded and unpacked, before its first row. */
export function Progress(): ReactNode {
  const share = useStore(runningStore)?.share;
  return <progress className="meter-progress" aria-label={useText(readingText).progress} value={share || undefined} />;
}

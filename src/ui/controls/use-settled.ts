import { startTransition, useEffect, useState } from 'react';

/** Longer than the gap between two keys of one figure. */
const TYPING_PAUSE_MS = 500;
/** After a click or a file, only long enough for the total to be drawn first. */
const DRAWING_MS = 120;

let typedAt = -Infinity;
// A phone's keyboard may send no key, but it always sends this.
addEventListener('beforeinput', () => (typedAt = performance.now()), true);

/**
 * The value as it was at the last pause in typing, and nothing before the first. What is slow to load, to work out
 * or to draw follows this, and so never holds up the first result or a keystroke.
 */
export function useSettled<Value>(value: Value): Value | undefined {
  const [settled, setSettled] = useState<Value>();
  useEffect(() => {
    const settle = (): void => {
      const waitMs = typedAt + TYPING_PAUSE_MS - performance.now();
      if (waitMs > 0) timer = setTimeout(settle, waitMs);
      else startTransition(() => setSettled(value));
    };
    let timer = setTimeout(settle, DRAWING_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

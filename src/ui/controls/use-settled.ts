import { startTransition, useEffect, useState } from 'react';

const PAUSE_MS = 200;

/**
 * The value as it was at the last pause in typing, and nothing before the first. What is slow to load, to work out
 * or to draw follows this, and so never holds up the first result or a keystroke.
 */
export function useSettled<Value>(value: Value): Value | undefined {
  const [settled, setSettled] = useState<Value>();
  useEffect(() => {
    const timer = setTimeout(() => startTransition(() => setSettled(value)), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

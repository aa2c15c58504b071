import { decodeText } from './decode-text';
import { refuse } from './problem';

export const MAX_DOCUMENT_MB = 2;

export function refuseOversizedDocument(bytes: number, limitMB = MAX_DOCUMENT_MB): void {
  if (bytes > limitMB * 1_000_000) refuse('too-large', '', { limitMB });
}

export function readJson(bytes: Uint8Array, limitMB = MAX_DOCUMENT_MB): unknown {
  refuseOversizedDocument(bytes.length, limitMB);
  const text = decodeText(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = Number(/position (\d+)/.exec(String(error))?.[1] ?? text.length);
    return refuse('not-json', '', { line: text.slice(0, position).split('\n').length });
  }
}

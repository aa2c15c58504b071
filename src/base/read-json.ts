import { decodeText } from './decode-text';
import { refuse } from './problem';

export const MAX_DOCUMENT_MB = 2;

export function refuseOversizedDocument(bytes: number, limitMB = MAX_DOCUMENT_MB): void {
  if (bytes > limitMB * 1_000_000) refuse('too-large', '', { limitMB });
}

/** Not every error names its position. Then it is the first stray character or missing value outside a string. */
function faultPosition(text: string, error: unknown): number {
  const named = /position (\d+)/.exec(String(error))?.[1];
  if (named) return Number(named);
  const masked = text.replace(/"(?:[^"\\\n]+|\\.)*"?|true|false|null/g, (token) => '0'.repeat(token.length));
  const found = masked.search(/[^ \t\r\n\d[\]{}:,.eE+-]|[,:]\s*[\]},]/);
  return found < 0 ? text.length : found;
}

export function readJson(bytes: Uint8Array, limitMB = MAX_DOCUMENT_MB): unknown {
  refuseOversizedDocument(bytes.length, limitMB);
  const text = decodeText(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse('not-json', '', { line: text.slice(0, faultPosition(text, error)).split('\n').length });
  }
}

import { unicodeEncodingOf } from '../../base/decode-text';

export type FileFormat = 'json' | 'zip' | 'old-excel' | 'pdf' | 'other-format' | 'text';

/** How much of a file's start `formatOf` looks at. */
export const SNIFF_BYTES = 1024;

const SIGNATURES: [FileFormat, RegExp][] = [
  ['zip', /^504b0(304|506)/],
  ['old-excel', /^d0cf11e0/],
  // PNG, JPEG, GIF, gzip, RAR and 7z.
  ['other-format', /^(89504e47|ffd8ff|47494638|1f8b|52617221|377abcaf)/],
];

/** Goes by the content, since portals give their exports misleading names. */
export function formatOf(bytes: Uint8Array): FileFormat {
  const signature = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const [binary] = SIGNATURES.find(([, pattern]) => pattern.test(signature)) ?? [];
  if (binary) return binary;
  const start = new TextDecoder(unicodeEncodingOf(bytes)).decode(bytes.subarray(0, SNIFF_BYTES)).trimStart();
  if (start.startsWith('%PDF-')) return 'pdf';
  if (/^(\{|\[\s*[{[\]"])/.test(start)) return 'json';
  return /^<(\?xml|!doctype|html|table|meta)/i.test(start) ? 'other-format' : 'text';
}

/** Tells a scenario or a tariff from a meter file, by its first `SNIFF_BYTES`. */
export function isJsonDocument(bytes: Uint8Array): boolean {
  return formatOf(bytes) === 'json';
}

/** The encoding that a byte-order mark or the zero bytes of ASCII in UTF-16 give away. */
export function unicodeEncodingOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | 'utf-8' {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (second && first === 0 && third === 0)) return 'utf-16be';
  return 'utf-8';
}

/** Text as Polish computers save it: Unicode, or else the Windows code page. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return new TextDecoder(unicodeEncodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1250').decode(bytes);
  }
}

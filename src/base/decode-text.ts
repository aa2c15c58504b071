/** The encoding that a byte-order mark or the zero bytes of ASCII in UTF-16 give away. */
export function unicodeEncodingOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | 'utf-8' {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (second && first === 0 && third === 0)) return 'utf-16be';
  return 'utf-8';
}

/** ą, ś, ź and their capitals, the only Polish letters on which the two code pages differ. */
const WINDOWS_LETTERS = [0xb9, 0x9c, 0x9f, 0xa5, 0x8c, 0x8f];
const ISO_LETTERS = [0xb1, 0xb6, 0xbc, 0xa1, 0xa6, 0xac];
const SAMPLE_BYTES = 65_536;

function legacyEncodingOf(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  // One stray byte does not undo a file whose other letters are UTF-8.
  const asUtf8 = new TextDecoder().decode(sample);
  if (asUtf8.split(/[óąćęłńśźż]/i).length >= asUtf8.split('\ufffd').length && /[óąćęłńśźż]/i.test(asUtf8))
    return 'utf-8';
  const count = (letters: number[]): number => sample.filter((byte) => letters.includes(byte)).length;
  return count(ISO_LETTERS) > count(WINDOWS_LETTERS) ? 'iso-8859-2' : 'windows-1250';
}

/** Text as Polish computers save it: Unicode, or else Windows-1250 or ISO-8859-2. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = unicodeEncodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    return new TextDecoder(legacyEncodingOf(bytes)).decode(bytes);
  }
}

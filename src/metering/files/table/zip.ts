/** fflate's own unzip trusts the declared sizes and checks no checksum, so only the inflating is left to it. */
import { Inflate } from 'fflate';
import { fail, Interruption } from '../faults';
import { MAX_METER_BYTES, MAX_METER_MB } from '../limits';

const END_RECORD = 0x06054b50;
const END_RECORD_64 = 0x06064b50;
const DIRECTORY_RECORD = 0x02014b50;
const IN_64_BITS = 0xffffffff;
/** Deflate expands a thousandfold at most, so one chunk cannot overshoot the limit by much. */
const CHUNK_BYTES = 16_384;

interface Entry {
  name: string;
  stored: boolean;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++)
    crc = (CRC_TABLE[(crc ^ (bytes[at] as number)) & 0xff] as number) ^ (crc >>> 8);
  return ~crc >>> 0;
}

function entriesOf(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const wide = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (long(end) !== END_RECORD) if (--end < bytes.length - 70_000) fail('damaged-workbook');
  let at = long(end + 16);
  if (at === IN_64_BITS && long(wide(end - 12)) === END_RECORD_64) at = wide(wide(end - 12) + 48);

  const entries: Entry[] = [];
  for (; long(at) === DIRECTORY_RECORD; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    const nameEnd = at + 46 + short(at + 28);
    let extra = nameEnd;
    while (extra < nameEnd + short(at + 30) && short(extra) !== 1) extra += 4 + short(extra + 2);
    let widened = 0;
    const [size = 0, packedSize = 0, header = 0] = [24, 20, 42].map((field) =>
      long(at + field) === IN_64_BITS ? wide(extra + 4 + 8 * widened++) : long(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)),
      stored: short(at + 10) === 0,
      checksum: long(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
  }
  return entries;
}

function refuseOversized(bytes: number): void {
  if (bytes > MAX_METER_BYTES) fail('too-large-unpacked', undefined, { limitMB: MAX_METER_MB });
}

function inflated({ packed, size }: Entry): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    // An entry that understates its size is only counted from there on, to tell a huge file from a damaged one.
    if (length + chunk.length <= size) bytes.set(chunk, length);
    refuseOversized((length += chunk.length));
  });
  for (let at = 0; at < packed.length; at += CHUNK_BYTES) {
    stream.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
  }
  return length === size ? bytes : fail('damaged-workbook');
}

/** Reading past the end of the bytes, or a broken stream, throws: either way the file is damaged. */
function unlessDamaged<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Interruption) throw error;
    return fail('damaged-workbook');
  }
}

/** The entries by their lower-case paths. Each is unpacked only when it is called for. */
export function openZip(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const entries = unlessDamaged(() => entriesOf(bytes));
  refuseOversized(entries.reduce((total, { size }) => total + size, 0));
  const unpack = (entry: Entry): Uint8Array => {
    const content = entry.stored ? entry.packed : unlessDamaged(() => inflated(entry));
    return crc32(content) === entry.checksum ? content : fail('damaged-workbook');
  };
  return new Map(entries.map((entry) => [entry.name.toLowerCase().replaceAll('\\', '/'), () => unpack(entry)]));
}

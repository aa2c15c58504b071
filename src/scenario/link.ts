/**
 * A JSON document as text that is safe in an address: `<version>.<length>.<body>`. The body is the document in zlib's
 * format, which has a checksum, written in base64url.
 */
import { MAX_DOCUMENT_MB } from '../base/read-json';

export const LINK_VERSION = 1;

const MAX_UNPACKED_BYTES = MAX_DOCUMENT_MB * 1_000_000;
/** Deflate packs at most a thousand to one, so a step of this size cannot run far past the limit. */
const STEP_BYTES = 1024;
/** Mail and chat programs leave a final `-` or `_` out of an address, so the body ends with a letter. */
const END = 'z';

export type LinkFault = 'cut-off' | 'damaged' | 'newer' | 'too-large';

export class LinkError extends Error {
  constructor(readonly code: LinkFault) {
    super(code);
    this.name = 'LinkError';
  }
}

export async function packLink(content: unknown): Promise<string> {
  const json = new Blob([JSON.stringify(content)]);
  if (json.size > MAX_UNPACKED_BYTES) throw new LinkError('too-large');
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  const body = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '') + END;
  return `${LINK_VERSION}.${body.length}.${body}`;
}

async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  let offset = 0;
  const steps = new ReadableStream<BufferSource>({
    pull: (stream) =>
      offset < packed.length ? stream.enqueue(packed.subarray(offset, (offset += STEP_BYTES))) : stream.close(),
  });
  const reader = steps.pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_UNPACKED_BYTES) {
      await reader.cancel();
      throw new LinkError('too-large');
    }
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}

/** Passes over the line breaks that mail puts into a link, and over what follows it. Throws a `LinkError`. */
export async function unpackLink(text: string): Promise<unknown> {
  const joined = text.replace(/\s|%0[AD]|%20/gi, '');
  if (Number(/^(\d+)\./.exec(joined)?.[1]) > LINK_VERSION) throw new LinkError('newer');
  const [, length, rest = ''] = /^1\.(\d+)\.([\w-]*)/.exec(joined) ?? [];
  if (length === undefined) throw new LinkError(/^[\d.]*$/.test(joined) ? 'cut-off' : 'damaged');
  if (rest.length < Number(length)) throw new LinkError('cut-off');
  try {
    const base64 = rest
      .slice(0, Number(length) - END.length)
      .replaceAll('-', '+')
      .replaceAll('_', '/');
    return JSON.parse(await inflate(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))));
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError('damaged');
  }
}

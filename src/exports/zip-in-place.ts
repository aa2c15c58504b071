import { zipSync } from 'fflate';

/**
 * The build puts this in the place of write-excel-file's own zipper, which starts a worker from a `blob:` address for
 * a large sheet. The page's content security policy forbids that.
 */
export default async function zipInPlace(files: Record<string, Uint8Array>): Promise<ArrayBufferLike> {
  return zipSync(files).buffer;
}

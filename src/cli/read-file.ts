import { readFile, stat } from 'node:fs/promises';
import { readJson, refuseOversizedDocument } from '../base/read-json';
import { Refusal } from './command';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'there is no permission to read it',
};

/** `checkSize` throws before an oversized file is read. */
export async function readBytes(path: string, checkSize: (bytes: number) => void): Promise<Uint8Array> {
  const unreadable = (error: NodeJS.ErrnoException): never => {
    throw new Refusal(`${path}: ${REASONS[error.code ?? ''] ?? error.message}.`);
  };
  checkSize((await stat(path).catch(unreadable)).size);
  return readFile(path).catch(unreadable);
}

export async function readJsonFile(path: string): Promise<unknown> {
  return readJson(await readBytes(path, refuseOversizedDocument));
}

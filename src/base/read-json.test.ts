import { expect, test } from 'vitest';
import { readJson } from './read-json';
import { refusalsOf } from './testing/refusals';

const TEXT = '{\r\n  "name": "Łódź"\r\n}';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16LE with a byte-order mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ['UTF-16BE with a byte-order mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['Windows-1250', Buffer.from('{"name": "\xa3\xf3d\x9f"}', 'latin1')],
])('reads %s', (_encoding, bytes) => {
  expect(readJson(bytes)).toEqual({ name: 'Łódź' });
});

test.each([
  ['a missing comma', '{\n"a": 1\n"b": 2\n}\n', 3],
  ['a bare word', '{\n"a": "x",\n"b": True,\n"c": 3\n}\n', 3],
  ['typographic quotes', '{\n"a": „x”,\n"c": 3\n}\n', 2],
  ['a comma that ends a list', '{\n"a": [1,],\n"c": 3\n}\n', 2],
  ['a file cut short', '{\n"a": [', 2],
  ['an empty file', '', 1],
])('names the line of %s', (_fault, text, line) => {
  const problems = [{ code: 'not-json', field: '', values: { line } }];
  expect(() => readJson(Buffer.from(text))).toThrow(expect.objectContaining({ problems }));
});

test.each([
  [2_000_000, []],
  [2_000_001, [': too-large']],
])('a file of %i bytes gives %j', (size, refusals) => {
  expect(refusalsOf(() => readJson(Buffer.from('{}'.padEnd(size))))).toEqual(refusals);
});

import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packLink, unpackLink } from './link';

const CONTENT = { name: 'Żabka „Łódź” <b>', readings: [1, 2, 3] };
const LINK = await packLink(CONTENT);

function linkOf(bytes: Buffer): string {
  const body = `${deflateSync(bytes).toString('base64url')}z`;
  return `1.${body.length}.${body}`;
}

test('any JSON comes back, from characters that no address has to escape', () =>
  fc.assert(
    fc.asyncProperty(fc.jsonValue(), async (value) => {
      const link = await packLink(value);
      expect(link).toMatch(/^1\.\d+\.[\w-]+z$/);
      expect(JSON.stringify(await unpackLink(link))).toBe(JSON.stringify(value));
    }),
    { seed: 8, numRuns: 40 },
  ));

test('a link cut at any place is called cut off', async () => {
  for (let length = 0; length < LINK.length; length++) {
    await expect(unpackLink(LINK.slice(0, length))).rejects.toMatchObject({ code: 'cut-off' });
  }
});

test.each([
  ['a full stop after it', `${LINK}).`],
  ['a line break', `${LINK.slice(0, 30)}\r\n${LINK.slice(30)}`],
  ['a line break that the address bar has escaped', `${LINK.slice(0, 30)}%0A%20${LINK.slice(30)}`],
])('a link still opens with %s', async (_, link) => {
  expect(await unpackLink(link)).toEqual(CONTENT);
});

test.each([
  ['a changed letter', LINK.slice(0, 30) + (LINK[30] === 'A' ? 'B' : 'A') + LINK.slice(31), 'damaged'],
  ['something else', 'hello', 'damaged'],
  ['no JSON inside', linkOf(Buffer.from('{')), 'damaged'],
  ['a newer version', '2.anything', 'newer'],
  ['too much inside', linkOf(Buffer.alloc(50_000_000, ' ')), 'too-large'],
])('a link with %s is refused', async (_, link, code) => {
  await expect(unpackLink(link)).rejects.toMatchObject({ code });
});

test('no link is made that could not be opened', async () => {
  await expect(packLink('a'.repeat(2_000_000))).rejects.toMatchObject({ code: 'too-large' });
});

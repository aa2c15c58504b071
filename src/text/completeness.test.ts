import { expect, test, vi } from 'vitest';
import type { Text } from './language';

// A file need not export its text, so each is caught as it is defined.
const defined = vi.hoisted((): Text<object>[] => []);
vi.mock('./language', async (original) => ({
  ...(await original()),
  defineText: (text: Text<object>) => defined[defined.push(text) - 1],
}));

const files = Object.values(import.meta.glob('../**/*.text.ts'));
for (const load of files) await load();

/** Each word's path, with its kind. */
function entriesOf(words: unknown, path = ''): string[] {
  if (typeof words !== 'object' || words === null) {
    return [`${path}: ${typeof words === 'string' && words.trim() === '' ? 'empty' : typeof words}`];
  }
  return Object.entries(words)
    .flatMap(([key, value]) => entriesOf(value, `${path}.${key}`))
    .sort();
}

test('there is a text for each file', () => {
  expect(files.length).toBeGreaterThan(0);
  expect(defined.length).toBeGreaterThanOrEqual(files.length);
});

test.each(defined.map((text) => ({ ...text, first: Object.keys(text.pl)[0] })))(
  'the text that starts with $first has the same keys in both languages, and no empty word',
  ({ pl, en }) => {
    expect(entriesOf(en)).toEqual(entriesOf(pl));
    expect(entriesOf(pl).filter((entry) => entry.endsWith(': empty'))).toEqual([]);
  },
);

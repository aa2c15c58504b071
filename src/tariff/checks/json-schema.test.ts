import { expect, test } from 'vitest';
import { tariffJsonSchema } from './json-schema';

// `npm run schema` runs this test with --update, which writes the file.
test('the published JSON Schema is current (if not: npm run schema)', async () => {
  await expect(`${JSON.stringify(tariffJsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
    '../../../tariffs/tariff.schema.json',
  );
});

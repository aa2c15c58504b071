import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { count, flag, isoDate, list, quantity, text } from './fields';
import { parseDocument } from './parse-document';
import { refusalsOf } from './testing/refusals';

const schema = z.partial(
  z.strictObject({
    version: z.literal(1),
    kWh: quantity(),
    kW: quantity({ positive: true }),
    loss: quantity({ min: '-50', max: '50' }),
    meters: count(1, 100),
    date: isoDate,
    name: text(5),
    on: flag,
    rows: list(z.strictObject({ kWh: quantity() }), 2),
  }),
);
const read = (input: unknown) => parseDocument(schema, input, 1);

test.each([
  ['kWh', '3.90', '3.90'],
  ['kWh', 0, '0'],
  ['kWh', 0.1, '0.1'],
  ['kWh', 1e-7, '0.0000001'],
  ['loss', '-50', '-50'],
  ['loss', 50, '50'],
  ['meters', '2', 2],
  ['date', '2024-02-29', '2024-02-29'],
  ['date', '1996-01-01', '1996-01-01'],
  ['date', '2099-12-31', '2099-12-31'],
])('%s takes %j as %j', (field, value, expected) => {
  expect(read({ [field]: value })).toEqual({ [field]: expected });
});

test.each([
  ['kWh', '1,5', 'not-a-number'],
  ['kWh', '1e3', 'not-a-number'],
  ['kWh', '', 'not-a-number'],
  ['kWh', 1e21, 'not-a-number'],
  ['kWh', '-0.01', 'negative'],
  ['kWh', null, 'wrong-type'],
  ['kWh', Infinity, 'wrong-type'],
  ['kW', 0, 'not-positive'],
  ['loss', '-50.01', 'out-of-range'],
  ['loss', '50.01', 'out-of-range'],
  ['meters', 1.5, 'not-whole'],
  ['meters', 0, 'out-of-range'],
  ['date', '2025-02-29', 'not-a-date'],
  ['date', '01.03.2025', 'not-a-date'],
  ['date', '1995-12-31', 'out-of-range'],
  ['date', '2100-01-01', 'out-of-range'],
  ['name', '', 'too-short'],
  ['name', 'sixsix', 'too-long'],
  ['on', 'true', 'wrong-type'],
  ['rows', [{ kWh: 1 }, { kWh: 1 }, { kWh: 1 }], 'too-long'],
  ['version', 0, 'not-one-of'],
  ['version', '1', 'wrong-type'],
  ['kwh', 1, 'unknown-field'],
])('%s refuses %j as %s', (field, value, code) => {
  expect(refusalsOf(() => read({ [field]: value }))).toEqual([`${field}: ${code}`]);
});

test('every bad field is named by its path', () => {
  expect(refusalsOf(() => read({ kW: 0, rows: [{ kWh: -1 }, {}] }))).toEqual([
    'kW: not-positive',
    'rows[0].kWh: negative',
    'rows[1].kWh: required',
  ]);
});

test('a newer document is refused for its version alone', () => {
  expect(refusalsOf(() => read({ version: 2, novelty: true }))).toEqual(['version: newer-version']);
});

test.each([[null], [[]], ['text']])('%j is no document', (input) => {
  expect(refusalsOf(() => read(input))).toEqual([': wrong-type']);
});

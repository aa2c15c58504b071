import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMATS } from '../text/formats';
import { readTypedNumber } from './typed-number';

test.each([
  ['1234.5', '1234.5'],
  ['1234,5', '1234.5'],
  ['1 234,5', '1234.5'],
  ['1\u00a0234\u202f567', '1234567'],
  ['1.234,5', '1234.5'],
  ['1,234.5', '1234.5'],
  ['1.234.567', '1234567'],
  ["1'234.5", '1234.5'],
  ['0.123', '0.123'],
  ['1234.567', '1234.567'],
  [',5', '0.5'],
  ['5,', '5'],
  ['007', '7'],
  ['3,90', '3.90'],
  ['+3', '3'],
  ['− 1,5', '-1.5'],
  ['\ufeff 12\t\n', '12'],
])('%j is %s in either language', (typed, value) => {
  expect(readTypedNumber(typed, ',')).toEqual({ kind: 'number', value });
  expect(readTypedNumber(typed, '.')).toEqual({ kind: 'number', value });
});

test.each([
  ['12 kW', 'kW', '12'],
  ['12KW', 'kW', '12'],
  ['0,25 MW', 'kW', '250'],
  ['1,2 MWh', 'kWh', '1200'],
  ['2 Mvarh', 'kvarh', '2000'],
  ['0,62 zł', 'zł/kWh', '0.62'],
  ['0,62 PLN / kWh', 'zł/kWh', '0.62'],
  ['623,5 zł/MWh', 'zł/kWh', '0.6235'],
  ['0,5 zl/kWh', 'zł/MWh', '500'],
  ['3%', '%', '3'],
])('%j in a field of %s is %s', (typed, unit, value) => {
  expect(readTypedNumber(typed, ',', unit)).toEqual({ kind: 'number', value });
});

test.each([
  'abc',
  '1e3',
  '1,2,3',
  '12 34',
  '1.234.5',
  '1 2345',
  '--1',
  '-',
  '.',
  '12 kWh',
  '12 MWh',
  '1 constructor',
  '1'.repeat(61),
])('%j is no number of kW', (typed) => {
  expect(readTypedNumber(typed, ',', 'kW')).toEqual({ kind: 'invalid' });
});

test('one mark before three digits is a decimal mark only in its own language', () => {
  const ambiguous = { kind: 'ambiguous', whole: '1234', fraction: '1.234' };
  expect(readTypedNumber('1,234', ',')).toEqual({ kind: 'number', value: '1.234' });
  expect(readTypedNumber('1.234', '.')).toEqual({ kind: 'number', value: '1.234' });
  expect(readTypedNumber('1.234', ',')).toEqual(ambiguous);
  expect(readTypedNumber('1,234', '.')).toEqual(ambiguous);
});

test('spaces alone are an empty field', () => {
  expect(readTypedNumber(' \u00a0', ',')).toEqual({ kind: 'empty' });
});

test('an amount that the page shows reads back as it was', () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(99), (zloty, grosz) => {
      const value = `${zloty}.${String(grosz).padStart(2, '0')}`;
      expect(readTypedNumber(FORMATS.pl.money(value), ',', 'zł')).toEqual({ kind: 'number', value });
      expect(readTypedNumber(FORMATS.en.money(value), '.', 'zł')).toEqual({ kind: 'number', value });
    }),
    { seed: 1 },
  );
});

import DecimalJs from 'decimal.js';
import { memoByValue } from './memo';

export const Decimal = DecimalJs.clone({
  precision: 50,
  rounding: DecimalJs.ROUND_HALF_UP,
  toExpNeg: -60,
  toExpPos: 60,
});
export type Decimal = DecimalJs;

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);

/** Every bill asks for the same rates and bounds again, and a `Decimal` never changes. */
const parsed = memoByValue((text: string) => new Decimal(text), 4000);

/** Takes a decimal string or a whole number. A float has no place in a bill. */
export function decimal(value: string | number): Decimal {
  return typeof value === 'string' ? parsed(value) : new Decimal(value);
}

export function optionalDecimal(value: string | undefined): Decimal | undefined {
  return value === undefined ? undefined : parsed(value);
}

export function sum(values: Iterable<Decimal>): Decimal {
  let total: Decimal | undefined;
  for (const value of values) total = total ? total.plus(value) : value;
  return total ?? ZERO;
}

export function percent(value: string | Decimal): Decimal {
  return (typeof value === 'string' ? parsed(value) : value).times(parsed('0.01'));
}

/**
 * Drops the noise that a division leaves in the last of the 50 digits, so that a third of 0.045 is exactly 0.015.
 * Whatever is rounded or compared with a threshold goes through here, and so behaves as the exact fraction would.
 */
export function settled(value: Decimal): Decimal {
  return value.decimalPlaces() > 30 ? value.toDecimalPlaces(30) : value;
}

export function toGrosz(value: Decimal): Decimal {
  return value.decimalPlaces() > 2 ? settled(value).toDecimalPlaces(2) : value;
}

/** The places that a figure was printed with: 2 for "3.90". */
export function placesOf(printed: string): number {
  const point = printed.indexOf('.');
  return point < 0 ? 0 : printed.length - point - 1;
}

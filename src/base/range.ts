import * as z from 'zod/mini';
import { decimal, settled, type Decimal } from './decimal';

/** A figure as a tariff prints it, with a decimal point and its trailing zeros. */
export const printedFigure = z.string().check(z.regex(/^\d{1,10}(\.\d{1,8})?$/));

/** `over` and `under` leave their bound out; `from` and `upTo` include it. */
export const rangeSchema = z.partial(
  z.strictObject({ over: printedFigure, from: printedFigure, under: printedFigure, upTo: printedFigure }),
);
export type Range = z.infer<typeof rangeSchema>;

export function inRange(value: Decimal, { over, from, under, upTo }: Range): boolean {
  const exact = settled(value);
  return (
    (over === undefined || exact.gt(decimal(over))) &&
    (from === undefined || exact.gte(decimal(from))) &&
    (under === undefined || exact.lt(decimal(under))) &&
    (upTo === undefined || exact.lte(decimal(upTo)))
  );
}

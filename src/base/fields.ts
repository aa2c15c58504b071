/** The kinds of field that every public document is made of. A failed check's message is its problem code. */
import * as z from 'zod/mini';
import { decimal } from './decimal';
import type { ProblemCode, Values } from './problem';

const DECIMAL = /^-?\d{1,13}(\.\d{1,20})?$/;

type Fault = [ProblemCode, Values?];

export function report(context: z.core.ParsePayload, [code, values]: Fault, path: PropertyKey[] = []): void {
  context.issues.push({ code: 'custom', message: code, params: values, path, input: context.value });
}

interface Bounds {
  min?: string;
  max?: string;
  positive?: boolean;
  whole?: boolean;
}

function faultOf(text: string, { min = '0', max, positive, whole }: Bounds): Fault | undefined {
  if (!DECIMAL.test(text)) return ['not-a-number', { value: text.slice(0, 40) }];
  const value = decimal(text);
  if (positive && value.lte(0)) return ['not-positive'];
  if (min === '0' && value.lt(0)) return ['negative'];
  if (value.lt(min) || (max !== undefined && value.gt(max))) return ['out-of-range', { min, max: max ?? '∞' }];
  return whole && !value.isInteger() ? ['not-whole'] : undefined;
}

/** A decimal string, or a plain JSON number, which becomes one. Not negative unless `min` says so. */
export function quantity(bounds: Bounds = {}): z.ZodMiniType<string, unknown> {
  return z.pipe(
    z.transform((value) => (typeof value === 'number' && Number.isFinite(value) ? decimal(value).toFixed() : value)),
    z.string().check((context) => {
      const fault = faultOf(context.value, bounds);
      if (fault) report(context, fault);
    }),
  );
}

/** A whole JSON number; a string of digits is taken too. */
export function count(min: number, max: number): z.ZodMiniType<number, unknown> {
  return z.pipe(quantity({ min: String(min), max: String(max), whole: true }), z.transform(Number));
}

export const FIRST_YEAR = 1996;
export const LAST_YEAR = 2099;

/** `YYYY-MM-DD`, in the years for which today's rule of summer time holds. */
export const isoDate = z.iso.date({ error: 'not-a-date', abort: true }).check((context) => {
  const year = Number(context.value.slice(0, 4));
  if (year < FIRST_YEAR || year > LAST_YEAR) {
    report(context, ['out-of-range', { min: `${FIRST_YEAR}-01-01`, max: `${LAST_YEAR}-12-31` }]);
  }
});

export function text(maxLength: number): z.ZodMiniString<string> {
  return z.string().check(z.minLength(1), z.maxLength(maxLength));
}

export function list<Item extends z.ZodMiniType>(item: Item, maxLength: number): z.ZodMiniArray<Item> {
  return z.array(item).check(z.maxLength(maxLength));
}

export const flag = z.optional(z.boolean());

import { decimal, sum, type Decimal } from '../base/decimal';
import type { Zoned } from './schema';

export function totalOf(value: Zoned): Decimal {
  return typeof value === 'string' ? decimal(value) : sum(Object.values(value).map((part) => decimal(part)));
}

import { refuse } from '../base/problem';
import type { Figure } from '../billing/line';
import type { FeeRow, PriceName } from '../tariff/fees-schema';
import type { Tariff } from '../tariff/schema';
import type { Remark } from '../tariff/schema-parts';
import { money, ONCE } from './fee-line';

/** Those of `names` for which the row has a price. */
export function pricedNames<Name extends PriceName>(row: FeeRow, names: readonly Name[]): Name[] {
  return names.filter((name) => row.prices[name] !== undefined);
}

export interface RowPrice {
  quantity: Figure;
  rate: Figure;
  clause: string;
  doubt?: Remark;
}

/** One of the row's prices, once. A user's own tariff may lack it, and then `field` is refused. */
export function rowPrice(row: FeeRow, name: PriceName, tariff: Tariff, field: string): RowPrice {
  const price = row.prices[name] ?? refuse('not-in-tariff', field, { operator: tariff.about.operator });
  return { quantity: ONCE, rate: money(price), clause: row.clause, doubt: row.doubts?.[name] };
}

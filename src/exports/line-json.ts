import { settled, type Decimal } from '../base/decimal';
import type { Figure, PricedLine } from '../billing/line';
import type { Totals } from '../billing/totals';

/** Enough for quantity × rate to give the amount, also where the quantity is a third of something. */
const MAX_PLACES = 12;

export function decimalJson(value: Decimal): string {
  return settled(value).toDecimalPlaces(MAX_PLACES).toFixed();
}

/** A printed figure keeps its trailing zeros. */
export function figureJson({ value, places = 0 }: Figure): string {
  return places >= settled(value).decimalPlaces() ? value.toFixed(places) : decimalJson(value);
}

function withUnit(figure: Figure): string {
  return `${figureJson(figure)} ${figure.unit}`.trim();
}

export interface LineJson {
  amount: string;
  quantity: string;
  unit: string;
  rate: string;
  rateUnit: string;
  clause?: string;
  formula: string;
  steps: { name: string; formula: string; result: string }[];
  readings: readonly string[];
  doubt?: string;
}

/** The fields that a bill's lines and one-off amounts share. Amounts have two decimals. */
export function lineJson({ quantity, rate, amount, clause, steps, readings, doubt }: PricedLine): LineJson {
  return {
    amount: amount.toFixed(2),
    quantity: figureJson(quantity),
    unit: quantity.unit,
    rate: figureJson(rate),
    rateUnit: rate.unit,
    clause,
    formula: `${withUnit(quantity)} × ${withUnit(rate)} = ${amount.toFixed(2)} zł`,
    steps: steps.map(({ name, formula, result }) => ({
      name,
      formula: formula.map((term) => (typeof term === 'string' ? term : withUnit(term))).join(''),
      result: withUnit(result),
    })),
    readings,
    doubt: doubt?.en,
  };
}

export function totalsJson({ net, vat, gross }: Totals): Record<keyof Totals, string> {
  return { net: net.toFixed(2), vat: vat.toFixed(2), gross: gross.toFixed(2) };
}

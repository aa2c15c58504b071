import { decimal, Decimal, placesOf, toGrosz } from '../base/decimal';
import type { Remark } from '../tariff/schema-parts';

/** A number with its unit. The unit is a symbol (`kWh`, `zł/MWh`, `%`), an English word that the page translates, or empty. */
export interface Figure {
  value: Decimal;
  unit: string;
  /** The places that it was printed with, so that 3.90 is not shown as 3.9. */
  places?: number;
}

export type Formula = readonly (string | Figure)[];

/** One step of a line's working: `name: formula = result`. The page puts the name into words. */
export interface Step<Name extends string = string> {
  name: Name;
  formula: Formula;
  result: Figure;
}

/** What bills and one-off amounts have in common: quantity × rate = amount, with its working and its source. */
export interface PricedLine<StepName extends string = string, ReadingName extends string = string> {
  quantity: Figure;
  rate: Figure;
  amount: Decimal;
  /** How the quantity and the rate came about. */
  steps: readonly Step<StepName>[];
  /** The clause that says how it is calculated. A seller's charge has none. */
  clause?: string;
  /** Our choices where the text is silent or unclear, that this line rests on. */
  readings: readonly ReadingName[];
  doubt?: Remark;
}

export function figure(value: Decimal | number, unit = ''): Figure {
  return { value: typeof value === 'number' ? new Decimal(value) : value, unit };
}

export function printed(value: string, unit = ''): Figure {
  return { value: decimal(value), unit, places: placesOf(value) };
}

/** formula`${power} × ${months}` keeps the figures apart from the signs, so that each language can write them its way. */
export function formula(signs: TemplateStringsArray, ...figures: (Figure | Formula)[]): Formula {
  const terms: (string | Figure)[] = [];
  signs.forEach((sign, index) => {
    if (sign) terms.push(sign);
    const term = figures[index];
    if (term) terms.push(...('value' in term ? [term] : term));
  });
  return terms;
}

export function sumFormula(figures: readonly Figure[]): Formula {
  const terms: (string | Figure)[] = [];
  for (const term of figures) terms.push(' + ', term);
  return terms.slice(1);
}

export function step<Name extends string>(name: Name, terms: Formula, result: Figure): Step<Name> {
  return { name, formula: terms, result };
}

export function amountOf(quantity: Figure, rate: Figure): Decimal {
  return toGrosz(quantity.value.times(rate.value));
}

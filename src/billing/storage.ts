import { decimal, Decimal, ONE, settled, ZERO } from '../base/decimal';
import type { BillStep } from './bill';
import type { Relief } from './billed-energy';
import type { BillContext, Worked } from './context';
import { figure, formula, printed, step } from './line';

/** A storage site pays for what it loses: the energy that it draws and does not return. */
export interface Storage {
  /** K, by which the contracted power is multiplied. */
  powerFactor: Worked;
  relief: Relief;
  /** How the returned energy came about. */
  steps: BillStep[];
}

function returnedOf({ usage: { given } }: BillContext): Worked {
  const metered = figure(decimal(given.returnedKWh ?? 0), 'kWh');
  if (given.pumpedM3 === undefined || given.turbineM3 === undefined) return { figure: metered, steps: [] };
  const result = figure(metered.value.times(given.pumpedM3).div(given.turbineM3), 'kWh');
  const working = formula`${metered} × ${printed(given.pumpedM3, 'm³')} ÷ ${printed(given.turbineM3, 'm³')}`;
  return { figure: result, steps: [step('pumped-return', working, result)] };
}

export function storageOf(context: BillContext): Storage | undefined {
  const { site, tariff, usage, span } = context;
  if (site.use !== 'storage' || !tariff.special.storage) return undefined;
  const drawn = figure(usage.kWh(span), 'kWh');
  const { figure: returned, steps } = returnedOf(context);
  const lost = drawn.value.isZero() ? ZERO : ONE.minus(Decimal.min(returned.value.div(drawn.value), 1));
  const terms = formula`1 − min(${returned} ÷ ${drawn}; 1)`;
  const k = { ...figure(settled(lost).toDecimalPlaces(2)), places: 2 };
  return {
    powerFactor: { figure: k, steps: [...steps, step('storage-factor', terms, k)] },
    relief: { factor: lost, name: 'storage-energy', clause: tariff.special.storage.clause, terms: formula`(${terms})` },
    steps,
  };
}

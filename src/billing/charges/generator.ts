import { decimal } from '../../base/decimal';
import type { BillLine } from '../bill';
import type { BillContext } from '../context';
import { byDays, linesOf, partsAt } from '../lines';
import { qualityRate } from './quality';

/** A generator pays the quality rate also on its own energy, which never came from the network. */
export function generatorQuality(context: BillContext): BillLine[] {
  const { generatorKWh } = context.usage.given;
  const rule = context.tariff.special.generator;
  if (generatorKWh === undefined || !rule) return [];
  const parts = context.slices.flatMap((slice) =>
    partsAt(slice, byDays(context, slice, decimal(generatorKWh)), qualityRate(context, slice, undefined)),
  );
  return linesOf(context, { charge: 'quality', basis: 'generator', unit: 'kWh', clause: rule.clause }, parts);
}

import { decimal, percent, type Decimal } from '../../base/decimal';
import { totalOf } from '../../scenario/zoned';
import type { Zoned } from '../../scenario/schema';
import { inUnitOf, tariffRate } from '../applied-rate';
import type { BillLine } from '../bill';
import { energyIn } from '../billed-energy';
import type { BillContext } from '../context';
import { figure, formula, printed, step } from '../line';
import { byDays, linesOf, partsAt } from '../lines';
import { qualityRate } from './quality';

/** Where it was not typed by this group's zones, it is taken to fall in them as the energy from the network does. */
function zoneShare(
  context: BillContext,
  direct: Zoned,
  zone: string | undefined,
): { kWh: Decimal; estimated: boolean } {
  const { table, usage, span, group, scenario } = context;
  if (!table || zone === undefined) return { kWh: totalOf(direct), estimated: false };
  const typed = typeof direct !== 'string' && group.id === scenario.group ? direct[zone] : undefined;
  if (typed !== undefined) return { kWh: decimal(typed), estimated: false };
  const all = usage.kWh(span);
  const share = all.isZero() ? decimal(1).div(table.zones.length) : energyIn(context, table, zone, span).kWh.div(all);
  return { kWh: totalOf(direct).times(share), estimated: true };
}

/** Energy that came by a direct line pays a share of the variable rate, and the quality rate. */
export function solidarity(context: BillContext): BillLine[] {
  const { tariff, usage, table, slices } = context;
  const rule = tariff.special.directLine;
  const direct = usage.given.directLineKWh;
  if (!rule || direct === undefined) return [];
  return (table?.zones ?? [undefined]).flatMap((zone) => {
    const { kWh, estimated } = zoneShare(context, direct, zone);
    const parts = slices.flatMap((slice) => {
      const variable = tariffRate(context, 'network-variable', slice, { zone });
      if (!variable) return [];
      const quality = qualityRate(context, slice, zone)?.figure ?? figure(0, variable.figure.unit);
      const value = percent(rule.percent).times(variable.figure.value).plus(inUnitOf(quality, variable.figure));
      const both = { ...variable.figure, value };
      const working = step(
        'solidarity-rate',
        formula`${printed(rule.percent, '%')} × ${variable.figure} + ${quality}`,
        both,
      );
      return partsAt(slice, byDays(context, slice, kWh), {
        ...variable,
        figure: both,
        steps: [...variable.steps, working],
      });
    });
    return linesOf(context, { charge: 'solidarity', unit: 'kWh', zone, clause: rule.clause, estimated }, parts);
  });
}

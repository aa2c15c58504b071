import { ZERO } from '../../base/decimal';
import { flatMap } from '../../base/flat-map';
import type { DayClass } from '../../metering/usage';
import { selectRates, type Selection } from '../../tariff/rates';
import { frozenRate, inUnitOf, tariffRate, type AppliedRate } from '../applied-rate';
import type { BillLine, ReadingName } from '../bill';
import { energyIn, networkReliefs, relieved, reliefSteps, workingOf } from '../billed-energy';
import type { BillContext } from '../context';
import { formula, step } from '../line';
import { clauseOf, linesOf, partsAt } from '../lines';
import type { Slice } from '../slices';
import { storageOf } from '../storage';
import { tiersOf } from './threshold';

/** With the system rate added, where the tariff has one. */
function variableRate(context: BillContext, slice: Slice, selection: Selection): AppliedRate | undefined {
  const rate = tariffRate(context, 'network-variable', slice, selection);
  const system = tariffRate(context, 'system', slice, selection);
  if (!rate || !system) return rate;
  const both = { ...rate.figure, value: rate.figure.value.plus(inUnitOf(system.figure, rate.figure)) };
  return {
    ...rate,
    figure: both,
    steps: [...rate.steps, step('system-rate', formula`${rate.figure} + ${system.figure}`, both)],
  };
}

function zoneLines(
  context: BillContext,
  zone: string | undefined,
  days: DayClass | undefined,
  tiered: boolean,
): BillLine[] {
  const { tariff, group, table, span, slices, site, curve } = context;
  const storage = storageOf(context);
  const reliefs = storage ? [storage.relief] : networkReliefs(context);
  const whole = energyIn(context, table, zone, span, days);
  const working = workingOf(context, whole.kWh);
  const tiers = tiered ? tiersOf(context, whole.kWh) : undefined;
  const readings: ReadingName[] = [...working.readings, ...(tiers ? [tiers.reading] : [])];
  // Zones that were typed in rest on no clock and no table of hours.
  if (table && (curve || whole.estimated)) {
    if (table.assumed) context.note('zones-assumed', table.assumed);
    if (tariff.rules.zoneClock === 'local' && !site.zoneClock) readings.push('local-zone-clock');
  }
  const clause = clauseOf(
    context,
    tariff.clauses['network-variable'],
    group.emOf && tariff.rules.em?.clause,
    group.borrows?.clause,
    tiers && group.threshold?.clause,
    ...reliefs.map((relief) => relief.clause),
  );

  return flatMap(tiers ? (['within', 'above'] as const) : [undefined], (tier) => {
    const share = tier && tiers?.[tier];
    if (tier === 'above' && share?.kWh.isZero()) return [];
    const parts = flatMap(slices, (slice) => {
      const selection = { zone, days, tier };
      const rate = variableRate(context, slice, selection);
      const { kWh } = slices.length === 1 ? whole : energyIn(context, table, zone, slice.span, days);
      const inTier = !share ? kWh : whole.kWh.isZero() ? ZERO : kWh.times(share.kWh).div(whole.kWh);
      const frozen = rate && frozenRate(context, 'network-variable', slice, rate, selection);
      return partsAt(slice, relieved(reliefs, inTier), rate, frozen);
    });
    const steps = [
      ...working.steps,
      ...(share?.steps ?? []),
      ...(storage?.steps ?? []),
      ...reliefSteps(reliefs, share?.kWh ?? whole.kWh),
    ];
    const spec = { zone, days, tier, clause, steps, readings, estimated: whole.estimated };
    return linesOf(context, { charge: 'network-variable', unit: 'kWh', ...spec }, parts);
  });
}

/** One line a zone, and more where a zone's rate depends on the kind of day or on a threshold. */
export function networkVariable(context: BillContext): BillLine[] {
  const { tariff, row, table } = context;
  return flatMap(table?.zones ?? [undefined], (zone) => {
    const rates = selectRates(tariff, row.rates, 'network-variable', { zone });
    const tiered = rates.some(({ tier }) => tier);
    const dayClasses = table && rates.some(({ days }) => days) ? (['working', 'off'] as const) : [undefined];
    return flatMap(dayClasses, (days) => zoneLines(context, zone, days, tiered));
  });
}

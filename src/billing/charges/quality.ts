import { flatMap } from '../../base/flat-map';
import { parseDay } from '../../calendar/day';
import { daysAway, nearestEntry, OWN_SOURCE } from '../../tariff/national-rates';
import { possibleTerm } from '../../tariff/term';
import { frozenRate, isPerThousand, nationalEntry, nationalRate, tariffRate, type AppliedRate } from '../applied-rate';
import type { BillLine } from '../bill';
import { energyIn, networkReliefs, relieved, reliefSteps, workingOf } from '../billed-energy';
import type { BillContext } from '../context';
import { printed } from '../line';
import { clauseOf, linesOf, partsAt } from '../lines';
import type { Slice } from '../slices';

function followsNational({ tariff, national, row }: BillContext, { ratesDay }: Slice): boolean {
  if (!tariff.rules.qualityFollowsNational || row.rates.some((rate) => rate.overridesNational)) return false;
  const entry = nearestEntry(national.quality, ratesDay);
  if (daysAway(entry, ratesDay) === 0) return true;
  // Past the table, its last entry is still newer than the printed rate, unless the tariff itself is newer.
  const last = parseDay(entry.to ?? entry.from);
  return last < ratesDay && (entry.source === OWN_SOURCE || last >= possibleTerm(tariff.about).from);
}

export function qualityRate(context: BillContext, slice: Slice, zone: string | undefined): AppliedRate | undefined {
  const { site, tariff, national, row } = context;
  const special = site.specialCustomer && tariff.special.specialCustomer;
  if (special)
    return { figure: printed(special.qualityPerMWh, 'zł/MWh'), steps: [], source: { clause: special.clause } };
  if (!followsNational(context, slice)) return tariffRate(context, 'quality', slice, { zone });
  const { value, source } = nationalEntry(context, national.quality, slice);
  const variableUnit = row.rates.find(({ charge }) => charge === 'network-variable')?.unit ?? '';
  return isPerThousand(variableUnit)
    ? nationalRate(value.perMWh, 'zł/MWh', source)
    : nationalRate(value.perKWh, 'zł/kWh', source);
}

/** One line, or one a zone where the tariff prints a rate for each. */
export function quality(context: BillContext): BillLine[] {
  const { tariff, row, table, span, slices } = context;
  const reliefs = networkReliefs(context);
  const clause = clauseOf(context, tariff.clauses.quality, ...reliefs.map((relief) => relief.clause));
  const byZone = row.rates.some(({ charge, zone }) => charge === 'quality' && zone);
  return flatMap((byZone && table?.zones) || [undefined], (zone) => {
    const parts = flatMap(slices, (slice) => {
      const rate = qualityRate(context, slice, zone);
      const kWh = relieved(reliefs, energyIn(context, table, zone, slice.span).kWh);
      return partsAt(slice, kWh, rate, rate && frozenRate(context, 'quality', slice, rate, { zone }));
    });
    const { kWh, estimated } = energyIn(context, table, zone, span);
    const { steps, readings } = workingOf(context, kWh);
    const spec = { zone, clause, steps: [...steps, ...reliefSteps(reliefs, kWh)], readings, estimated };
    return linesOf(context, { charge: 'quality', unit: 'kWh', ...spec }, parts);
  });
}

import { percent } from '../../base/decimal';
import { flatMap } from '../../base/flat-map';
import { nationalEntry, nationalRate } from '../applied-rate';
import type { BillLine } from '../bill';
import { clusterRelief, countedPercent, relieved, reliefSteps, workingOf, type Relief } from '../billed-energy';
import type { BillContext } from '../context';
import { printed } from '../line';
import { clauseOf, linesOf, partsAt } from '../lines';

function industryRelief({ site, tariff: { special } }: BillContext): Relief[] {
  const rule = site.intensityPercent === undefined ? special.industry : special.intensity;
  const counted =
    site.intensityPercent === undefined
      ? site.industryPercent
      : countedPercent(special.intensity?.bands ?? [], site.intensityPercent);
  if (!rule || counted === undefined) return [];
  return [{ factor: percent(counted), name: 'industry-energy', clause: rule.clause, terms: [printed(counted, '%')] }];
}

/** The renewables and the cogeneration charge: national rates on the same energy. */
export function levies(context: BillContext): BillLine[] {
  const { tariff, national, usage, span, slices } = context;
  if (tariff.rules.beforeNationalCharges) return [];
  const reliefs = [...clusterRelief(context, '0', 'cluster-exempt'), ...industryRelief(context)];
  const working = workingOf(context, usage.kWh(span));
  const steps = [...working.steps, ...reliefSteps(reliefs, usage.kWh(span))];
  return flatMap(['renewables', 'cogeneration'] as const, (charge) => {
    const parts = flatMap(slices, (slice) => {
      const { value, source } = nationalEntry(
        context,
        charge === 'renewables' ? national.renewablesPerMWh : national.cogenerationPerMWh,
        slice,
      );
      return partsAt(slice, relieved(reliefs, usage.kWh(slice.span)), nationalRate(value, 'zł/MWh', source));
    });
    const clause = clauseOf(context, tariff.clauses[charge], ...reliefs.map((relief) => relief.clause));
    return linesOf(context, { charge, unit: 'kWh', clause, steps, readings: working.readings }, parts);
  });
}

import type { RatedCharge } from '../../tariff/rate-schema';
import { isUnmetered } from '../../tariff/groups';
import type { BillContext, Worked } from '../context';
import { figure, formula, step } from '../line';

/**
 * The quantity of a charge that runs with time: kW × months, or months alone where the rate is printed for a month.
 * Nothing for a siren, which pays no charge by the kW.
 */
export function monthlyQuantity(context: BillContext, charge: RatedCharge, powerFactor?: Worked): Worked | undefined {
  const { row, months, site, group } = context;
  const unit = row.rates.find((rate) => rate.charge === charge)?.unit;
  if (unit === undefined) return undefined;
  if (unit === 'zł/month') return months;
  if (site.siren && isUnmetered(group)) return undefined;
  const power = figure(context.contractedKW(), 'kW');
  const plain = power.value.times(months.figure.value);
  const result = figure(powerFactor ? plain.times(powerFactor.figure.value) : plain, 'kW·month');
  const terms = formula`${power} × ${months.figure}`;
  const working = powerFactor ? formula`${terms} × ${powerFactor.figure}` : terms;
  return {
    figure: result,
    steps: [...months.steps, ...(powerFactor?.steps ?? []), step('power-months', working, result)],
  };
}

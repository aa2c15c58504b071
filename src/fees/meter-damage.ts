import { percent } from '../base/decimal';
import { refuse } from '../base/problem';
import { formula, printed, step } from '../billing/line';
import { price } from '../billing/price-scenario';
import { formatDay } from '../calendar/day';
import { DAMAGES, METERINGS, type Damage, type FeeRow, type FeeRules } from '../tariff/fees-schema';
import type { Tariff } from '../tariff/schema';
import { certainTerm } from '../tariff/term';
import { monthAt, preparedFrom } from './as-bills';
import { feeLine, money, ONCE, type FeeLine, type Priced } from './fee-line';
import { pricedNames, rowPrice } from './fee-row';
import type { DamageReport, RequestFor } from './request';
import { chosenCase, needed, refuseCase, refuseGiven, refuseOthers } from './request-checks';

type Request = RequestFor<'meter-damage'>;
export type DamageField = Exclude<keyof DamageReport, 'damage'>;

export const DAMAGE_FIELDS: Record<Damage, DamageField[]> = {
  'meter-replacement': ['meterPrice'],
  resealing: ['metering'],
  legalisation: [],
  'demand-seal': [],
};

function damagesOf(rows: FeeRules<'damage'>): Damage[] {
  return DAMAGES.filter((damage) => rows[damage]);
}

/** A percentage of one month's fixed charge, which must be one by the kW. */
function demandSealLine(request: Request, row: FeeRow, tariff: Tariff, field: string): FeeLine {
  const share = printed(row.prices.percent ?? refuse('not-in-tariff', field, { operator: tariff.about.operator }), '%');
  const month = monthAt(request.date ?? formatDay(certainTerm(tariff.about).from), '0');
  const prepared = preparedFrom({ ...request, group: needed(request.group, 'group'), ...month }, tariff);
  if (prepared.group.emOf && request.site?.supplyFrom === undefined) needed(request.site?.annualKWh, 'site.annualKWh');
  const fixed = price(prepared).bills[0]?.lines.find(({ charge }) => charge === 'network-fixed');
  if (!fixed || fixed.rate.unit === 'zł/month') refuse('not-applicable', field);
  const quantity = { ...fixed.quantity, value: fixed.quantity.value.times(percent(share.value)) };
  const steps = [...fixed.steps, step('seal-power', formula`${share} × ${fixed.quantity}`, quantity)];
  return feeLine('demand-seal', { ...fixed, quantity, steps, clause: row.clause });
}

function damageLines(request: Request, report: DamageReport, row: FeeRow, tariff: Tariff, path: string): FeeLine[] {
  const { damage } = report;
  const field = `${path}damage`;
  const refit = (): FeeLine => feeLine('meter-refit', rowPrice(row, 'refit', tariff, field));
  switch (damage) {
    case 'meter-replacement': {
      const rate = money(needed(report.meterPrice, `${path}meterPrice`));
      return [feeLine(damage, { quantity: ONCE, rate, clause: row.clause }), refit()];
    }
    case 'resealing': {
      const metering = chosenCase(tariff, `${path}metering`, report.metering, pricedNames(row, METERINGS));
      return [feeLine(damage, rowPrice(row, metering, tariff, field))];
    }
    case 'legalisation':
      return [feeLine(damage, rowPrice(row, 'each', tariff, field)), refit()];
    case 'demand-seal':
      return [demandSealLine(request, row, tariff, field)];
  }
}

export function priceMeterDamage(request: Request, rows: FeeRules<'damage'>, tariff: Tariff): Priced {
  if (!request.damages.some(({ damage }) => damage === 'demand-seal')) refuseGiven(request, ['area', 'group', 'site']);
  const lines = request.damages.flatMap((report, index) => {
    const path = `damages[${index}].`;
    const row = rows[report.damage] ?? refuseCase(tariff, `${path}damage`, report.damage, damagesOf(rows));
    refuseOthers(report, ['metering', 'meterPrice'], DAMAGE_FIELDS[report.damage], path);
    return damageLines(request, report, row, tariff, path);
  });
  return { lines, notices: [] };
}

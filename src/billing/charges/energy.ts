import { refuse } from '../../base/problem';
import type { Zoned } from '../../scenario/schema';
import type { ZoneTable } from '../../tariff/group-schema';
import { isHousehold } from '../../tariff/groups';
import { holdsOn } from '../../tariff/national-rates';
import { frozenRate, inUnitOf, nationalEntry, nationalRate, tariffRate, type AppliedRate } from '../applied-rate';
import type { BillLine } from '../bill';
import { energyIn, workingOf } from '../billed-energy';
import type { BillContext } from '../context';
import { energyPriceOf } from '../energy-price';
import { printed } from '../line';
import { linesOf, partsAt, type Part } from '../lines';
import type { Slice } from '../slices';

function energyLines(
  context: BillContext,
  table: ZoneTable | undefined,
  clause: string | undefined,
  partsOf: (slice: Slice, zone: string | undefined, kWh: Part['quantity']) => Part[],
): BillLine[] {
  return (table?.zones ?? [undefined]).flatMap((zone) => {
    const parts = context.slices.flatMap((slice) =>
      partsOf(slice, zone, energyIn(context, table, zone, slice.span).kWh),
    );
    const { kWh, estimated } = energyIn(context, table, zone, context.span);
    return linesOf(
      context,
      { charge: 'energy', unit: 'kWh', zone, clause, estimated, ...workingOf(context, kWh) },
      parts,
    );
  });
}

function sellersEnergy(context: BillContext, price: Zoned, table: ZoneTable | undefined): BillLine[] {
  return energyLines(context, table, undefined, (slice, zone, kWh) => {
    const value = typeof price === 'string' ? price : (price[zone ?? ''] ?? '0');
    return partsAt(slice, kWh, { figure: printed(value, 'zł/kWh'), steps: [] });
  });
}

/** The operator's own price, which for a household is held to the national cap. */
function ownPrice(context: BillContext, slice: Slice, zone: string | undefined): AppliedRate | undefined {
  const rate = tariffRate(context, 'energy', slice, { zone });
  const entry = context.national.householdPriceCapPerMWh.find((dates) => holdsOn(dates, slice.ratesDay));
  const cap = entry && isHousehold(context.group) ? nationalRate(entry.value, 'zł/MWh', entry.source) : undefined;
  return rate && cap && inUnitOf(cap.figure, rate.figure).lt(rate.figure.value) ? cap : rate;
}

function excise(context: BillContext): BillLine[] {
  const { tariff, national, usage, slices } = context;
  const parts = slices.flatMap((slice) => {
    const { value, source } = nationalEntry(context, national.excisePerMWh, slice);
    return partsAt(slice, usage.kWh(slice.span), nationalRate(value, 'zł/MWh', source));
  });
  return linesOf(context, { charge: 'excise', unit: 'kWh', clause: tariff.clauses.excise }, parts);
}

function operatorsEnergy(context: BillContext): BillLine[] {
  const { tariff, row, table } = context;
  const byZone = row.rates.some(({ charge, zone }) => charge === 'energy' && zone);
  const lines = energyLines(context, byZone ? table : undefined, tariff.clauses.energy, (slice, zone, kWh) => {
    const rate = ownPrice(context, slice, zone);
    return partsAt(slice, kWh, rate, rate && frozenRate(context, 'energy', slice, rate, { zone }));
  });
  return tariff.rules.exciseOnEnergy ? [...lines, ...excise(context)] : lines;
}

/** The energy itself and the seller's fee: no part of distribution, but on the same invoice. */
export function energy(context: BillContext): BillLine[] {
  const { scenario, group, months, span } = context;
  const price = energyPriceOf(context, group);
  if (price.kind === 'missing') refuse('no-energy-price', price.field, { group: group.id });
  const fee = scenario.prices?.sellerFeePerMonth;
  const feeParts =
    fee === undefined
      ? []
      : [{ span, quantity: months.figure.value, rate: { figure: printed(fee, 'zł/month'), steps: [] } }];
  return [
    ...(price.kind === 'seller' ? sellersEnergy(context, price.perKWh, price.table) : []),
    ...(price.kind === 'operator' ? operatorsEnergy(context) : []),
    ...linesOf(context, { charge: 'seller-fee', unit: 'month', clause: undefined, steps: months.steps }, feeParts),
  ];
}

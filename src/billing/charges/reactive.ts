import { decimal, settled, type Decimal } from '../../base/decimal';
import { refuse } from '../../base/problem';
import { parseDay } from '../../calendar/day';
import { groupNamed } from '../../tariff/groups';
import { nearestEntry, holdsOn } from '../../tariff/national-rates';
import { selectRates } from '../../tariff/rates';
import type { Tariff } from '../../tariff/schema';
import { multiplied, nationalRate, type AppliedRate } from '../applied-rate';
import type { BillLine, BillStep } from '../bill';
import type { BillContext } from '../context';
import { figure, formula, printed, step } from '../line';
import { clauseOf, linesOf } from '../lines';

type Rule = NonNullable<Tariff['rules']['reactive']>;

/** The market price in force when the tariff was approved, or the rate of the group that the tariff names. */
function basePrice(context: BillContext, rule: Rule): AppliedRate {
  const { tariff, groups, scenario, national } = context;
  if (rule.priceOfGroup) {
    const group = groupNamed(groups, rule.priceOfGroup);
    const [rate] = selectRates(tariff, group.rates, 'network-variable');
    if (!rate) refuse('group-without-rates', 'group', { group: group.id });
    return { figure: printed(rate.value, rate.unit), steps: [], source: { clause: rate.clause ?? group.ratesClause } };
  }
  const given = scenario.prices?.marketPerMWh;
  if (given !== undefined) return { figure: printed(given, 'zł/MWh'), steps: [] };
  const approved = parseDay(tariff.about.approved);
  const entry = nearestEntry(national.marketPerMWh, approved);
  if (entry.unconfirmed || !holdsOn(entry, approved)) context.note('market-price-unconfirmed', { price: entry.value });
  return nationalRate(entry.value, 'zł/MWh', entry.source);
}

/** The active energy that would carry the excess at the agreed power factor; nothing within tg φ0. */
function inductiveExcess(
  meteredKvarh: Decimal,
  activeKWh: Decimal,
  tanPhi0: string,
  excessMetered = false,
): { kWh: Decimal; steps: BillStep[] } | undefined {
  const allowedKvarh = activeKWh.times(tanPhi0);
  const kvarh = excessMetered ? meteredKvarh.plus(allowedKvarh) : meteredKvarh;
  if (settled(allowedKvarh).gte(settled(kvarh))) return undefined;
  const active = figure(activeKWh, 'kWh');
  const tanPhi = figure(kvarh.div(activeKWh));
  const allowed = printed(tanPhi0);
  const ratio = formula`${figure(meteredKvarh, 'kvarh')} ÷ ${active}`;
  const kWh = activeKWh.pow(2).plus(kvarh.pow(2)).div(allowed.value.pow(2).plus(1)).sqrt().minus(activeKWh);
  return {
    kWh,
    steps: [
      step('tan-phi', excessMetered ? formula`${ratio} + ${allowed}` : ratio, tanPhi),
      step('reactive-excess', formula`(√((1 + ${tanPhi}²) ÷ (1 + ${allowed}²)) − 1) × ${active}`, figure(kWh, 'kWh')),
    ],
  };
}

export function reactive(context: BillContext): BillLine[] {
  const { tariff, site, usage, span, row } = context;
  const rule = tariff.rules.reactive;
  if (site.voltage === 'nN' && !site.reactiveBilled) return [];
  const inductive = decimal(usage.given.inductiveKvarh ?? 0);
  const capacitive = decimal(usage.given.capacitiveKvarh ?? 0);
  if (inductive.isZero() && capacitive.isZero()) return [];
  const k = rule?.k[site.voltage] ?? rule?.k[row.printedIn.criteria.voltage ?? site.voltage];
  if (!rule || k === undefined) refuse('not-in-tariff', 'site.reactiveBilled', { operator: tariff.about.operator });

  const { excessMetered, controlledKWh } = usage.given;
  const clause = clauseOf(context, rule.clause, excessMetered && tariff.special.excessMetered?.clause);
  const readings = controlledKWh === undefined ? (['reactive-whole-bill'] as const) : [];
  const line = (charge: BillLine['charge'], quantity: Decimal, steps?: BillStep[]): BillLine[] => {
    const price = multiplied(basePrice(context, rule), printed(k), 'reactive-rate');
    const unit = steps ? price.figure.unit : price.figure.unit.replace('Wh', 'varh');
    const spec = steps
      ? ({ unit: 'kWh', clause, steps, readings } as const)
      : { unit: 'kvarh', clause: rule.wholeEnergyClause };
    return linesOf(context, { charge, ...spec }, [
      { span, quantity, rate: { ...price, figure: { ...price.figure, unit } } },
    ]);
  };
  const activeKWh = controlledKWh === undefined ? usage.drawnKWh : context.lossFactor.times(controlledKWh);
  const excess = activeKWh.isZero()
    ? inductive.gt(0) && { kWh: inductive, steps: undefined }
    : inductiveExcess(inductive, activeKWh, site.tanPhi0 ?? rule.tanPhi0, excessMetered);
  return [
    ...(excess ? line('reactive-inductive', excess.kWh, excess.steps) : []),
    ...(capacitive.gt(0) ? line('reactive-capacitive', capacitive) : []),
  ];
}

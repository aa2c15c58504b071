import { Decimal, toGrosz } from '../base/decimal';
import { refuse } from '../base/problem';
import { figure, formula, printed, step, type Figure } from '../billing/line';
import type { FeeRules } from '../tariff/fees-schema';
import type { Tariff } from '../tariff/schema';
import { VOLTAGES } from '../tariff/schema-parts';
import { creditPrice } from './credit-price';
import { feeLine, money, multipleOf, type FeeLine, type FeeNotice, type FeeStep, type Priced } from './fee-line';
import type { RequestFor } from './request';
import { chosenCase, needed, refuseCase, refuseGiven } from './request-checks';

/** The energy that a credit is for. */
interface Energy {
  quantity: Figure;
  steps: FeeStep[];
  readings: FeeLine['readings'];
  clause: string;
}

const DAY = figure(24, 'hour');

function measured(kWh: string, clause: string): Energy {
  return { quantity: printed(kWh, 'kWh'), steps: [], readings: [], clause };
}

/** The same weekday's energy a week earlier, for a number of its hours. */
function estimated(
  lastWeekDayKWh: string,
  hours: Figure,
  { clause, estimateClause }: { clause: string; estimateClause?: string },
  tariff: Tariff,
): Energy {
  if (!estimateClause) refuse('not-in-tariff', 'lastWeekDayKWh', { operator: tariff.about.operator });
  const day = printed(lastWeekDayKWh, 'kWh');
  const quantity = figure(day.value.times(hours.value).div(DAY.value), 'kWh');
  return {
    quantity,
    steps: [step('estimated-energy', formula`${day} × ${hours} ÷ ${DAY}`, quantity)],
    readings: ['even-day'],
    clause: `${clause}, ${estimateClause}`,
  };
}

export function priceVoltageCredit(
  request: RequestFor<'voltage-credit'>,
  rules: FeeRules<'voltageCredit'>,
  tariff: Tariff,
): Priced {
  const { dayKWh, lastWeekDayKWh } = request;
  const hours = (): Figure => printed(needed(request.hours, 'hours'), 'hour');
  if (dayKWh !== undefined) refuseGiven(request, ['lastWeekDayKWh']);
  const energy =
    lastWeekDayKWh === undefined
      ? measured(needed(dayKWh, 'dayKWh'), rules.clause)
      : estimated(lastWeekDayKWh, hours(), rules, tariff);
  const { rate: price, rateSource, notices } = creditPrice(request, tariff);
  const priced = { ...energy, rateSource };

  const deviation = printed(request.deviationPercent, '%');
  const limit = printed(rules.limitPercent, '%');
  if (deviation.value.gt(limit.value)) {
    const time = { quantity: hours(), rate: printed(rules.perHour, 'zł/hour'), clause: rules.clause };
    return { lines: [feeLine('voltage-credit', { ...priced, rate: price }), feeLine('voltage-hours', time)], notices };
  }
  const rate = figure(deviation.value.pow(2).times(price.value).div(limit.value.pow(2)), price.unit);
  const steps = [...energy.steps, step('deviation-rate', formula`(${deviation} ÷ ${limit})² × ${price}`, rate)];
  const uncounted: FeeNotice[] =
    request.hours !== undefined && dayKWh !== undefined ? [{ code: 'not-counted', values: { field: 'hours' } }] : [];
  return { lines: [feeLine('voltage-credit', { ...priced, rate, steps })], notices: [...notices, ...uncounted] };
}

function undelivered(request: RequestFor<'outage-credit'>, rules: FeeRules<'outageCredit'>, tariff: Tariff): Energy {
  const { undeliveredKWh, lastWeekDayKWh } = request;
  if (undeliveredKWh !== undefined || lastWeekDayKWh === undefined) {
    const energy = measured(needed(undeliveredKWh, 'undeliveredKWh'), rules.clause);
    refuseGiven(request, ['lastWeekDayKWh', 'hours', 'allowedHours']);
    return energy;
  }
  const outage = printed(needed(request.hours, 'hours'), 'hour');
  const allowed = printed(needed(request.allowedHours, 'allowedHours'), 'hour');
  const excess = figure(Decimal.max(0, outage.value.minus(allowed.value)), 'hour');
  const energy = estimated(lastWeekDayKWh, excess, rules, tariff);
  return { ...energy, steps: [step('excess-hours', formula`max(0; ${outage} − ${allowed})`, excess), ...energy.steps] };
}

export function priceOutageCredit(
  request: RequestFor<'outage-credit'>,
  rules: FeeRules<'outageCredit'>,
  tariff: Tariff,
): Priced {
  const voltages = VOLTAGES.filter((voltage) => rules.multiples[voltage]);
  const multiple = needed(rules.multiples[chosenCase(tariff, 'voltage', request.voltage, voltages)], 'voltage');
  const energy = undelivered(request, rules, tariff);
  const { notices, ...price } = creditPrice(request, tariff);
  return { lines: [multipleOf(feeLine('outage-credit', { ...energy, ...price }), multiple)], notices };
}

export function priceServiceCredit(
  { point, count = 1, voltage }: RequestFor<'service-credit'>,
  { clause, wage, standards, doubt }: FeeRules<'serviceCredit'>,
  tariff: Tariff,
): Priced {
  const points = standards.map((standard) => standard.point);
  const standard = standards[points.indexOf(point)] ?? refuseCase(tariff, 'point', point, points);
  const { divisor, amount, voltages, perDay } = standard;
  if (voltage && voltages && !voltages.includes(voltage)) {
    refuse('other-voltage', 'voltage', { point, options: voltages.join(', ') });
  }
  const line = { point, quantity: figure(count, perDay ? 'day' : 'piece'), doubt: standard.doubt ?? doubt };
  if (amount) return { lines: [feeLine('service-credit', { ...line, rate: money(amount), clause })], notices: [] };

  if (!wage || !divisor) refuse('not-in-tariff', 'point', { operator: tariff.about.operator });
  const rate = money(toGrosz(money(wage).value.div(divisor)));
  const steps = [step('wage-part', formula`${money(wage)} ÷ ${figure(divisor)}`, rate)];
  const readings = count > 1 ? (['rounded-first'] as const) : [];
  return {
    lines: [feeLine('service-credit', { ...line, rate, steps, readings, clause: `${clause} (${point})` })],
    notices: [],
  };
}

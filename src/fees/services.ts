import { Decimal, sum } from '../base/decimal';
import { figure, printed } from '../billing/line';
import { METERINGS, SERVICES, type FeeRow, type FeeRules, type Service } from '../tariff/fees-schema';
import type { Tariff } from '../tariff/schema';
import { VOLTAGES } from '../tariff/schema-parts';
import { feeLine, money, ONCE, type FeeLine, type Priced } from './fee-line';
import { pricedNames, rowPrice } from './fee-row';
import type { RequestFor, ServiceOrder } from './request';
import { chosenCase, needed, refuseCase, refuseOthers } from './request-checks';

type ServiceRules = FeeRules<'services'>;
export type ServiceField = Exclude<keyof ServiceOrder, 'service'>;

const ALL_FIELDS: readonly ServiceField[] = ['voltage', 'metering', 'hours', 'seals', 'invoice', 'waived'];

const PRICED_BY: Partial<Record<Service, ServiceField>> = {
  interruption: 'voltage',
  'meter-check': 'metering',
  'lab-test': 'invoice',
  'expert-opinion': 'invoice',
  supervision: 'hours',
  'work-site': 'voltage',
  seals: 'seals',
};

export function serviceFields(service: Service, row: FeeRow): ServiceField[] {
  return ALL_FIELDS.filter((field) => field === PRICED_BY[service] || (field === 'waived' && row.waiver));
}

function servicesOf({ rows }: ServiceRules): Service[] {
  return SERVICES.filter((service) => rows[service]);
}

function serviceLines(order: ServiceOrder, row: FeeRow, tariff: Tariff, path: string): FeeLine[] {
  const { service, invoice } = order;
  const priced = (name: keyof FeeRow['prices']): ReturnType<typeof rowPrice> =>
    rowPrice(row, name, tariff, `${path}service`);
  const invoiced = (): FeeLine =>
    feeLine(service, { quantity: ONCE, rate: money(needed(invoice, `${path}invoice`)), clause: row.clause });
  switch (service) {
    case 'interruption':
    case 'work-site':
      return [
        feeLine(service, priced(chosenCase(tariff, `${path}voltage`, order.voltage, pricedNames(row, VOLTAGES)))),
      ];
    case 'meter-check': {
      const metering = chosenCase(tariff, `${path}metering`, order.metering, pricedNames(row, METERINGS));
      return [feeLine(service, priced(metering))];
    }
    case 'lab-test': {
      const test = invoice === undefined && row.prices.each ? feeLine(service, priced('each')) : invoiced();
      return [test, feeLine('meter-refit', priced('refit'))];
    }
    case 'expert-opinion':
      return [invoiced()];
    case 'supervision': {
      const quantity = printed(needed(order.hours, `${path}hours`), 'hour');
      const price = priced('each');
      const readings = quantity.value.isInteger() ? [] : (['part-hours'] as const);
      return [feeLine(service, { ...price, quantity, rate: { ...price.rate, unit: 'zł/hour' }, readings })];
    }
    case 'seals': {
      const further = (order.seals ?? 1) - 1;
      const first = feeLine(service, priced('each'));
      return further
        ? [first, feeLine('further-seals', { ...priced('next'), quantity: figure(further, 'piece') })]
        : [first];
    }
    case 'meter-move':
    case 'quality-recorder':
      return [feeLine(service, priced('each'))];
  }
}

/** The services of one trip, in the order given. */
export function priceServices({ services }: RequestFor<'services'>, rules: ServiceRules, tariff: Tariff): Priced {
  const { rows, tripReduction, includedKm } = rules;
  const firstPaid = services.findIndex(({ waived }) => !waived);
  const lines = services.flatMap((order, index) => {
    const path = `services[${index}].`;
    const row = rows[order.service] ?? refuseCase(tariff, `${path}service`, order.service, servicesOf(rules));
    refuseOthers(order, ALL_FIELDS, serviceFields(order.service, row), path);
    const own = serviceLines(order, row, tariff, path);
    const fee = sum(own.map(({ amount }) => amount));
    if (order.waived)
      return [...own, feeLine('waiver', { quantity: ONCE, rate: money(fee.neg()), clause: row.waiver })];
    if (index === firstPaid || !tripReduction) return own;
    const rate = money(Decimal.min(fee, tripReduction.amount).neg());
    return [
      ...own,
      feeLine('trip-reduction', { quantity: ONCE, rate, clause: tripReduction.clause, readings: ['one-trip'] }),
    ];
  });
  return { lines, notices: includedKm ? [{ code: 'trip-limit', values: { km: includedKm } }] : [] };
}

export function priceReconnection(request: RequestFor<'reconnection'>, row: FeeRow, tariff: Tariff): Priced {
  const voltage = chosenCase(tariff, 'voltage', request.voltage, pricedNames(row, VOLTAGES));
  return { lines: [feeLine('reconnection', rowPrice(row, voltage, tariff, 'voltage'))], notices: [] };
}

import { decimal } from '../../../base/decimal';
import { CORRECTION_BASES } from '../../../fees/correction';
import type { FeeRequest, RequestFor } from '../../../fees/request';
import { SCENARIO_VERSION, type Reading, type Scenario, type Zoned } from '../../../scenario/schema';
import type { Tariff } from '../../../tariff/schema';
import type { FormValues, ZonedEntry } from '../../form/model/form-values';
import { figuresOf, formOf, rowOf } from '../../form/model/from-scenario';
import { isPlainField } from './controls';
import type { CorrectedRow, FeeEntries, PlainEntries } from './entries';

type Billed = Pick<Scenario, 'area' | 'group' | 'prices' | 'readings'> & Partial<Pick<Scenario, 'site'>>;

function plainEntries(fields: object, prefix = ''): PlainEntries {
  const entries = Object.entries(fields)
    .map(([name, value]) => [prefix + name, typeof value === 'number' ? String(value) : value])
    .filter(([name]) => isPlainField(name));
  return Object.fromEntries(entries) as PlainEntries;
}

function energyEntry(kWh: Zoned | undefined): ZonedEntry | undefined {
  return figuresOf({ from: '', to: '', kWh }).kWh;
}

function rowWith(invoiced: Reading, correct: Reading | undefined): CorrectedRow {
  const changed = Object.entries(correct ?? {}).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(invoiced[name as keyof Reading]),
  );
  return { ...rowOf(invoiced), correct: figuresOf(Object.fromEntries(changed) as Reading) };
}

/** A site with its readings as a table of invoices, however few they are. */
export function invoicesForm(billed: Billed, tariff: Tariff, correct: readonly Reading[] = []): FormValues {
  const { area, group, site = {}, prices, readings = [] } = billed;
  const scenario = { version: SCENARIO_VERSION, tariff: tariff.about.id, area, group, site, prices, readings } as const;
  const invoices = readings.map((reading, index) => rowWith(reading, correct[index]));
  return {
    ...formOf(scenario, tariff),
    mode: 'invoices',
    month: {},
    invoices: invoices.length > 0 ? invoices : [{ from: '', to: '' }],
  };
}

function correctionEntries(request: RequestFor<'correction'>, tariff: Tariff): FeeEntries {
  const { reference, zonesUnknown, correctReadings } = request;
  const basis = zonesUnknown ? 'zonesUnknown' : (CORRECTION_BASES.find((name) => request[name]) ?? 'energyRight');
  return {
    fields: { ...plainEntries(request), ...plainEntries(reference ?? {}, 'reference.'), basis },
    kWh: energyEntry(reference?.kWh),
    form: invoicesForm(request, tariff, correctReadings),
  };
}

/** The entries that give this request's result. The request must be one that the tariff prices. */
export function entriesOf(request: FeeRequest, tariff: Tariff): FeeEntries {
  const fields = plainEntries(request);
  switch (request.fee) {
    case 'connection': {
      const { kW = '0', previousKW = '0' } = request;
      return { fields: { ...fields, addsPower: decimal(previousKW).gt(0) && decimal(kW).gt(previousKW) } };
    }
    case 'reconnection':
      return { fields };
    case 'services':
      return { fields, items: request.services.map((order) => ({ name: order.service, fields: plainEntries(order) })) };
    case 'voltage-credit':
    case 'outage-credit':
      return { fields: { ...fields, unmeasured: request.lastWeekDayKWh !== undefined } };
    case 'service-credit': {
      const standard = tariff.fees?.serviceCredit?.standards.find(({ point }) => point === request.point);
      return { fields: { voltage: standard?.voltages?.[0], ...fields } };
    }
    case 'illegal-use':
      return {
        fields: { ...fields, proven: !!request.readings },
        kWh: energyEntry(request.kWh),
        form: invoicesForm(request, tariff),
      };
    case 'meter-damage': {
      const { damages, group } = request;
      return {
        fields,
        items: damages.map((report) => ({ name: report.damage, fields: plainEntries(report) })),
        form: group === undefined ? undefined : invoicesForm({ ...request, group }, tariff),
      };
    }
    case 'correction':
      return correctionEntries(request, tariff);
  }
}

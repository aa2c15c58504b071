/** The control of each plain field. The form and the request both follow this one table. */
import { ILLEGAL_USES } from '../../../fees/request';
import { LINE_KINDS } from '../../../tariff/fees-schema';
import type { Entry } from '../../controls/entry';
import type { ItemEntries, PlainEntries, PlainField } from './entries';
import type { FeeCase } from './fee-case';

type ItemOffer = FeeCase['offer']['services' | 'damages'][number];
type Options = (feeCase: FeeCase, item?: ItemOffer) => readonly string[];

export type Control =
  /** `required`: left empty, it would make the request one for another case. */
  | { kind: 'number'; unit?: string; signed?: boolean; required?: boolean }
  | { kind: 'flag' }
  | { kind: 'date' }
  /** Nothing chosen stands for the first option. `inSight` lists options whose words a select would cut short. */
  | { kind: 'choice'; options: Options; inSight?: boolean };

const FLAG: Control = { kind: 'flag' };
const DATE: Control = { kind: 'date' };
const MONEY: Control = { kind: 'number', unit: 'zł' };
const number = (unit?: string): Control => ({ kind: 'number', unit });
const choice = (options: Options): Control => ({ kind: 'choice', options });
const listed = (options: Options): Control => ({ kind: 'choice', options, inSight: true });

function basesOf({ tariff, situation }: FeeCase): string[] {
  const { zoneShares, ownMeter } = tariff.fees?.correction ?? {};
  const special = [zoneShares && situation.zones && 'zonesUnknown', ownMeter && 'energyRight'];
  return ['errorPercent', 'correctReadings', 'reference', ...special.filter((basis) => typeof basis === 'string')];
}

function priceZonesOf(feeCase: FeeCase): string[] {
  return feeCase.offer.priceGroups.find(({ group }) => group === entryOf('group', feeCase))?.zones ?? [];
}

export const CONTROLS: Record<PlainField, Control> = {
  date: DATE,
  voltage: choice(({ offer, fee }, item) => item?.voltages ?? offer.voltages[fee] ?? []),
  metering: choice(({ offer }, item) => (item ?? offer).meterings),
  hours: number('hour'),
  marketPerMWh: number('zł/MWh'),

  applicant: listed(({ offer }) => offer.applicants),
  addsPower: FLAG,
  previousKW: { kind: 'number', unit: 'kW', required: true },
  kW: number('kW'),
  line: choice(({ topic }) => LINE_KINDS.filter((kind) => kind !== 'existing' || topic !== 'rebuild')),
  lengthM: number('m'),
  actualCost: MONEY,
  includedM: number('m'),
  perMetre: number('zł/m'),
  perKW: number('zł/kW'),
  quotedFee: MONEY,

  seals: number('piece'),
  invoice: MONEY,
  waived: FLAG,
  meterPrice: MONEY,

  deviationPercent: number('%'),
  unmeasured: FLAG,
  dayKWh: number('kWh'),
  undeliveredKWh: number('kWh'),
  lastWeekDayKWh: { kind: 'number', unit: 'kWh', required: true },
  allowedHours: number('hour'),
  group: choice(({ offer }) => offer.priceGroups.map(({ group }) => group)),
  zone: choice(priceZonesOf),
  point: listed(({ offer }) => offer.standards.map(({ point }) => String(point))),
  count: number(),

  kind: listed(() => ILLEGAL_USES),
  proven: FLAG,
  phases: choice((feeCase) => (entryOf('kind', feeCase) === 'tampering' ? ['1', '3'] : ['1', '2', '3'])),
  fuseA: number('A'),
  unfused: FLAG,
  meterA: number('A'),
  transformerKV: number('kV'),
  loadsA: number('A'),

  basis: listed(basesOf),
  errorPercent: { kind: 'number', unit: '%', signed: true, required: true },
  'reference.from': DATE,
  'reference.to': DATE,
  'reference.seasonPercent': number('%'),
  ownMeter: FLAG,
  demandUnknown: FLAG,
  correctGroup: choice(({ situation }) => ['', ...situation.groups.map(({ id }) => id)]),
};

export function isPlainField(name: string): name is PlainField {
  return Object.hasOwn(CONTROLS, name);
}

/** The rows of the tariff's table that the topic's list may hold, by name. */
export function itemOffers({ fee, offer }: FeeCase): Map<ItemEntries['name'], ItemOffer> {
  const rows: ItemOffer[] = fee === 'services' ? offer.services : offer.damages;
  return new Map(rows.map((row) => ['service' in row ? row.service : row.damage, row]));
}

export function optionsOf(field: PlainField, feeCase: FeeCase, item?: ItemEntries): readonly string[] {
  const control = CONTROLS[field];
  return control.kind === 'choice' ? control.options(feeCase, item && itemOffers(feeCase).get(item.name)) : [];
}

/** A choice that this tariff lacks is kept, so that it is refused by name and not quietly changed. */
export function entryOf(field: PlainField, feeCase: FeeCase, item?: ItemEntries): Entry | boolean {
  const fields: PlainEntries = (item ?? feeCase.entries).fields;
  return fields[field] || (optionsOf(field, feeCase, item)[0] ?? '');
}

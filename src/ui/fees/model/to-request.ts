import { decimal } from '../../../base/decimal';
import { refuse, refuseAny } from '../../../base/problem';
import type { Day } from '../../../calendar/day';
import { renamingFields } from '../../../fees/as-bills';
import { FEE_REQUEST_VERSION, RATED_SITE_FIELDS, readFeeRequest, type FeeRequest } from '../../../fees/request';
import type { Scenario } from '../../../scenario/schema';
import type { FormValues } from '../../form/model/form-values';
import { compact, EntryReader, scenarioOf } from '../../form/model/to-scenario';
import { CONTROLS, entryOf, isPlainField, itemOffers } from './controls';
import { correctedRows } from './corrected-rows';
import { SWITCHES, type FeeRates, type ItemEntries, type PlainField } from './entries';
import type { FeeCase } from './fee-case';
import { impliedFields, partsOf, type Part } from './parts';

type Fields = Record<string, unknown>;

export function itemPath({ fee }: FeeCase, index: number): { list: string; key: string; prefix: string } {
  const [list, key] = fee === 'services' ? [fee, 'service'] : ['damages', 'damage'];
  return { list, key, prefix: `${list}[${index}].` };
}

function plainValues(
  fields: readonly PlainField[],
  feeCase: FeeCase,
  read: EntryReader,
  item?: ItemEntries,
  prefix = '',
): Fields {
  const values = fields.map((field) => {
    const entry = entryOf(field, feeCase, item);
    const control = CONTROLS[field];
    if (entry === '' && control.kind === 'number' && control.required) read.problems.push({ code: 'required', field });
    return [field, typeof entry === 'boolean' ? entry : read.plain(entry, prefix + field)];
  });
  return Object.fromEntries(values) as Fields;
}

function itemValues(feeCase: FeeCase, read: EntryReader): Fields {
  const items = feeCase.entries.items?.map((item, index) => {
    const { key, prefix } = itemPath(feeCase, index);
    const fields = itemOffers(feeCase).get(item.name)?.fields ?? [];
    return compact({ [key]: item.name, ...plainValues(fields, feeCase, read, item, prefix) });
  });
  return { [itemPath(feeCase, 0).list]: items };
}

function ownValues(parts: readonly Part[], feeCase: FeeCase): Fields {
  const read = new EntryReader();
  const plain = parts.filter(isPlainField).filter((field) => !SWITCHES.some((name) => name === field));
  const energy = (part: Part): unknown =>
    parts.includes(part) ? read.zoned(feeCase.entries.kWh ?? {}, feeCase.situation.zones, part) : undefined;
  const {
    'reference.from': from,
    'reference.to': to,
    'reference.seasonPercent': seasonPercent,
    ...values
  } = plainValues(plain, feeCase, read);
  const all = {
    ...values,
    ...(parts.includes('items') && itemValues(feeCase, read)),
    ...(parts.includes('reference.kWh') && { reference: { from, to, kWh: energy('reference.kWh'), seasonPercent } }),
    kWh: energy('kWh'),
  };
  refuseAny(read.problems);
  return all;
}

function siteValues(parts: readonly Part[], { fee, situation: { form, tariff } }: FeeCase, today: Day): Fields {
  // A site with meter data is one whose scenario has no readings.
  const mode = parts.includes('readings') ? 'invoices' : 'meter';
  const scenarioWith = (invoices: FormValues['invoices']): Scenario =>
    scenarioOf({ id: '', form: { ...form, mode, invoices, rates: 'bill-dates' } }, tariff, today);
  const { area, group, site, prices, readings } = scenarioWith(form.invoices);
  if (fee !== 'correction') {
    const rated = Object.fromEntries(RATED_SITE_FIELDS.map((field) => [field, site[field]]));
    return { area, group, site: compact(rated), readings };
  }
  const correctReadings = parts.includes('correctReadings')
    ? renamingFields(/^readings/, 'correctReadings', () => scenarioWith(correctedRows(form)).readings)
    : undefined;
  return { area, group, site, prices, readings, correctReadings };
}

/** A request with no power before, or none added, would be priced as another kind of work. */
function refuseNoAddedPower(request: FeeRequest): void {
  if (request.fee !== 'connection' || request.previousKW === undefined) return;
  if (decimal(request.previousKW).isZero()) refuse('not-positive', 'previousKW');
  if (request.kW && decimal(request.kW).lte(request.previousKW)) refuse('no-more-power', 'kW');
}

/** The public document that a topic's form stands for. Throws an `InputError` that names each bad field. */
export function requestOf(feeCase: FeeCase, { ownTariff, nationalRates }: FeeRates, today: Day): FeeRequest {
  const parts = partsOf(feeCase);
  const request = readFeeRequest(
    compact({
      version: FEE_REQUEST_VERSION,
      tariff: feeCase.tariff.about.id,
      fee: feeCase.fee,
      ...impliedFields(feeCase),
      ...ownValues(parts, feeCase),
      ...(parts.includes('site') && siteValues(parts, feeCase, today)),
    }),
  );
  refuseNoAddedPower(request);
  // These were checked when they came in; checking them at each key would be slow.
  return { ...request, ...compact({ ownTariff, nationalRates: nationalRates?.length ? nationalRates : undefined }) };
}

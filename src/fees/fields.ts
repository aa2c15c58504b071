/** Which fields a form shows, given what has been chosen so far. */
import { decimal } from '../base/decimal';
import type { Fees } from '../tariff/fees-schema';
import type { Tariff } from '../tariff/schema';
import { connectionFields } from './connection-case';
import { CORRECTION_BASES } from './correction';
import { groupsWithPrice, zonesWithPrice } from './credit-price';
import { lumpFields } from './lump-energy';
import type { Draft, FeeKind } from './request';
import { givenFields } from './request-checks';

export type FeeDraft = { [Kind in FeeKind]: Draft<Kind> & { fee: Kind } }[FeeKind];
export type FeeField = { [Kind in FeeKind]: keyof Draft<Kind> }[FeeKind];

function when(condition: unknown, ...fields: FeeField[]): FeeField[] {
  return condition ? fields : [];
}

function siteFields(tariff: Tariff): FeeField[] {
  return [...when(tariff.areas?.length, 'area'), 'group', 'site'];
}

function priceFields({ group }: { group?: string }, tariff: Tariff): FeeField[] {
  if (!tariff.fees?.ownEnergyPrice) return ['date', 'marketPerMWh'];
  const groups = groupsWithPrice(tariff);
  const chosen = groups.find(({ id }) => id === group) ?? groups[0];
  return ['date', 'group', ...when(chosen && zonesWithPrice(tariff, chosen).length, 'zone')];
}

/** The fields of the one way that has been filled in, or else of each way. */
function eitherOf<Field extends FeeField>(draft: Partial<Record<Field, unknown>>, ways: readonly Field[]): Field[] {
  const [given] = givenFields(draft, ways);
  return given ? [given] : [...ways];
}

function connection(draft: Draft<'connection'>, { connection: rules }: Fees): FeeField[] {
  const work = when(!draft.reserve, 'rebuild', 'previousKW');
  return ['applicant', 'voltage', 'reserve', ...work, ...(rules ? connectionFields(draft, rules) : []), 'date'];
}

function voltageCredit(draft: Draft<'voltage-credit'>, { voltageCredit: rules }: Fees): FeeField[] {
  const energy = eitherOf(draft, rules?.estimateClause ? ['dayKWh', 'lastWeekDayKWh'] : ['dayKWh']);
  const isPastLimit = rules && decimal(draft.deviationPercent ?? 0).gt(rules.limitPercent);
  return ['deviationPercent', ...energy, ...when(isPastLimit || !energy.includes('dayKWh'), 'hours')];
}

function outageCredit(draft: Draft<'outage-credit'>, { outageCredit: rules }: Fees): FeeField[] {
  const energy = eitherOf(draft, rules?.estimateClause ? ['undeliveredKWh', 'lastWeekDayKWh'] : ['undeliveredKWh']);
  return ['voltage', ...energy, ...when(!energy.includes('undeliveredKWh'), 'hours', 'allowedHours')];
}

function illegalUse(draft: Draft<'illegal-use'>, { ownEnergyPrice }: Fees): FeeField[] {
  const mayBeProven = draft.kind !== 'no-contract';
  const lump = when(!(mayBeProven && draft.readings), 'date', ...lumpFields(draft), 'kWh');
  return [...when(mayBeProven, 'readings'), ...lump, ...when(!ownEnergyPrice, 'marketPerMWh')];
}

function correction(draft: Draft<'correction'>, { correction: rules }: Fees): FeeField[] {
  return [
    'readings',
    'prices',
    ...eitherOf(draft, CORRECTION_BASES),
    ...when(draft.reference && rules?.zoneShares, 'zonesUnknown'),
    ...when(rules?.ownMeter, 'ownMeter'),
    ...when(rules?.ownMeter && draft.ownMeter, 'demandUnknown', 'correctGroup'),
  ];
}

/** In the order of a form. The draft's quantities are decimal strings, and an empty field is left out. */
export function feeFields(draft: FeeDraft, tariff: Tariff): FeeField[] {
  const { fees = {} } = tariff;
  switch (draft.fee) {
    case 'connection':
      return connection(draft, fees);
    case 'reconnection':
      return ['voltage', 'date'];
    case 'services':
      return ['services', 'date'];
    case 'voltage-credit':
      return [...voltageCredit(draft, fees), ...priceFields(draft, tariff)];
    case 'outage-credit':
      return [...outageCredit(draft, fees), ...priceFields(draft, tariff)];
    case 'service-credit':
      return ['voltage', 'point', 'count', 'date'];
    case 'illegal-use':
      return ['kind', ...siteFields(tariff), ...illegalUse(draft, fees)];
    case 'meter-damage': {
      const needsRate = draft.damages?.some(({ damage }) => damage === 'demand-seal');
      return ['damages', ...when(needsRate, ...siteFields(tariff)), 'date'];
    }
    case 'correction':
      return [...siteFields(tariff), ...correction(draft, fees)];
  }
}

/** Which parts a topic's form has. They follow the choices, and not a figure that is still being typed. */
import { feeFields, type FeeDraft, type FeeField } from '../../../fees/fields';
import { RATED_SITE_FIELDS } from '../../../fees/request';
import { valueOf, type Entry } from '../../controls/entry';
import { entryOf, isPlainField } from './controls';
import type { PlainField } from './entries';
import type { FeeCase } from './fee-case';

export type Part = PlainField | 'items' | 'site' | 'readings' | 'correctReadings' | 'kWh' | 'reference.kWh';

function canEstimate({ fee, tariff }: FeeCase): boolean {
  return !!tariff.fees?.[fee === 'outage-credit' ? 'outageCredit' : 'voltageCredit']?.estimateClause;
}

function addsPower({ topic, tariff, entries }: FeeCase): boolean {
  const isWithRebuild = topic === 'rebuild' && entries.fields.addsPower && tariff.fees?.connection?.rebuild;
  return topic === 'more-power' || !!isWithRebuild;
}

/** What the topic and the switches say outright. */
export function impliedFields(feeCase: FeeCase): { rebuild?: true; reserve?: true; zonesUnknown?: true } {
  const { topic } = feeCase;
  if (topic === 'rebuild' || topic === 'reserve') return { [topic]: true };
  return topic === 'correction' && entryOf('basis', feeCase) === 'zonesUnknown' ? { zonesUnknown: true } : {};
}

/** The choices, with a stand-in for each figure whose mere presence chooses a case. */
function draftOf(feeCase: FeeCase): FeeDraft {
  const { unmeasured, proven, ownMeter, deviationPercent } = feeCase.entries.fields;
  const choices = (['applicant', 'voltage', 'line', 'group', 'kind', 'metering'] as const).map((field) => [
    field,
    entryOf(field, feeCase) || undefined,
  ]);
  return {
    ...Object.fromEntries(choices),
    ...impliedFields(feeCase),
    ...(addsPower(feeCase) && { previousKW: '1' }),
    ...(unmeasured && canEstimate(feeCase) ? { lastWeekDayKWh: '1' } : { dayKWh: '1', undeliveredKWh: '1' }),
    ...(proven && { readings: [] }),
    fee: feeCase.fee,
    phases: Number(entryOf('phases', feeCase)),
    deviationPercent: valueOf(deviationPercent as Entry),
    damages: feeCase.entries.items?.map(({ name }) => ({ damage: name })),
    errorPercent: '1',
    ownMeter,
  };
}

function basisParts(feeCase: FeeCase): Part[] {
  const basis = entryOf('basis', feeCase);
  const reference: Part[] = ['reference.from', 'reference.to', 'reference.kWh'];
  if (basis === 'reference') return [...reference, 'reference.seasonPercent'];
  if (basis === 'zonesUnknown') return reference;
  return basis === 'errorPercent' || basis === 'correctReadings' ? [basis] : [];
}

function partsFor(field: FeeField, feeCase: FeeCase): Part[] {
  const { topic, fee, tariff, entries } = feeCase;
  switch (field) {
    case 'applicant':
    case 'voltage':
      return topic === 'reserve' || (topic === 'rebuild' && !addsPower(feeCase)) ? [] : [field];
    case 'previousKW':
      return addsPower(feeCase) ? [field] : [];
    case 'dayKWh':
    case 'undeliveredKWh':
    case 'lastWeekDayKWh':
      return canEstimate(feeCase) ? ['unmeasured', field] : [field];
    case 'services':
    case 'damages':
      return ['items'];
    case 'group':
      return fee.endsWith('credit') && tariff.fees?.ownEnergyPrice ? [field] : [];
    case 'readings':
      if (fee === 'correction') return [field];
      return entries.fields.proven ? ['proven', field] : ['proven'];
    case 'errorPercent':
      return ['basis', ...basisParts(feeCase)];
    default:
      return field === 'site' || field === 'kWh' || isPlainField(field) ? [field] : [];
  }
}

export function partsOf(feeCase: FeeCase): Part[] {
  const { topic, tariff } = feeCase;
  const parts = feeFields(draftOf(feeCase), tariff).flatMap((field) => partsFor(field, feeCase));
  return topic === 'rebuild' && tariff.fees?.connection?.rebuild ? ['addsPower', ...parts] : parts;
}

/** What illegal use and a damaged meter ask about the site. Except in a bypass, the lump's phases are the site's. */
export function ratedFieldsOf(feeCase: FeeCase): string[] {
  const hasPhases = partsOf(feeCase).includes('phases') && entryOf('kind', feeCase) !== 'bypass';
  return RATED_SITE_FIELDS.filter((field) => field !== 'phases' || !hasPhases || feeCase.situation.form.site.phases);
}

import { Decimal } from '../base/decimal';
import { figure, formula, printed, step, type Formula } from '../billing/line';
import { METERINGS, type IllegalUseRules, type Metering } from '../tariff/fees-schema';
import type { Tariff } from '../tariff/schema';
import type { FeeStep } from './fee-line';
import type { Draft, RequestFor } from './request';
import { chosenCase, needed, refuseOthers } from './request-checks';

type Request = RequestFor<'illegal-use'>;

export const LUMP_FIELDS = ['phases', 'fuseA', 'unfused', 'metering', 'meterA', 'transformerKV', 'loadsA'] as const;
export type LumpField = (typeof LUMP_FIELDS)[number];

export function meteringsOf({ indirectFactor }: IllegalUseRules): Metering[] {
  return METERINGS.filter((metering) => metering !== 'indirect' || indirectFactor);
}

/** The fields that set the lump quantity, given how the energy was taken and how it is metered. */
export function lumpFields({ kind, metering, phases }: Draft<'illegal-use'>): LumpField[] {
  if (kind !== 'tampering') return ['phases', 'fuseA', 'unfused'];
  if (metering === 'indirect') return ['metering', 'meterA', 'transformerKV', 'loadsA'];
  if (metering === 'semi-direct') return ['metering', 'meterA'];
  return phases === 1 ? ['metering', 'phases'] : ['metering', 'phases', 'meterA'];
}

function lump(terms: Formula, kWh: Decimal): FeeStep {
  return step('lump-energy', terms, figure(kWh, 'kWh'));
}

function byFuse({ phases, fuseA, unfused }: Request, rules: IllegalUseRules): FeeStep {
  const count = figure(needed(phases, 'phases'));
  const amperes = unfused ? Decimal.max(fuseA ?? 0, rules.leastFuseA) : new Decimal(needed(fuseA, 'fuseA'));
  const perA = printed(rules.kWhPerFuseA, 'kWh/A');
  return lump(formula`${count} × ${figure(amperes, 'A')} × ${perA}`, count.value.times(amperes).times(perA.value));
}

function byMeter(request: Request, rules: IllegalUseRules, tariff: Tariff): FeeStep {
  const fixed = (kWh: string): FeeStep => lump([], new Decimal(kWh));
  const metering = chosenCase(tariff, 'metering', request.metering ?? 'direct', meteringsOf(rules));
  if (metering === 'direct') {
    const phases = chosenCase(tariff, 'phases', request.phases?.toString(), ['1', '3']);
    if (phases === '1') return fixed(rules.singlePhaseKWh);
  }
  const meter = printed(needed(request.meterA, 'meterA'), 'A');
  if (metering === 'direct' && meter.value.lte(rules.threePhaseUpToA)) return fixed(rules.threePhaseKWh);
  const perA = printed(rules.kWhPerMeterA, 'kWh/A');
  if (metering !== 'indirect') return lump(formula`${meter} × ${perA}`, meter.value.times(perA.value));

  const factor = printed(needed(rules.indirectFactor, 'metering'));
  const voltage = printed(needed(request.transformerKV, 'transformerKV'), 'kV');
  const current = figure(Decimal.min(meter.value, request.loadsA ?? meter.value), 'A');
  const kWh = factor.value.times(voltage.value).times(current.value).times(perA.value);
  return lump(formula`${factor} × ${voltage} × ${current} × ${perA}`, kWh);
}

/** The most energy that may be charged where the period is not proven. */
export function lumpEnergy(request: Request, rules: IllegalUseRules, tariff: Tariff): FeeStep {
  refuseOthers(request, LUMP_FIELDS, lumpFields(request));
  return request.kind === 'tampering' ? byMeter(request, rules, tariff) : byFuse(request, rules);
}

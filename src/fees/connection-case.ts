import { decimal } from '../base/decimal';
import type { ConnectionRules } from '../tariff/fees-schema';
import type { Draft } from './request';

type ConnectionChoices = Draft<'connection'>;
type ConnectionField = keyof ConnectionChoices;

/** What is done. A rebuild that adds power is `rebuild-more-power`. */
export type ConnectionWork = 'new' | 'more-power' | 'rebuild' | 'rebuild-more-power' | 'reserve';

/** How the new or added power is paid for. `quoted` and `typed-rate` stand in for clauses that the text lacks. */
export type ConnectionBasis = 'per-kW' | 'share' | 'cost' | 'free' | 'typed-rate' | 'quoted';

export interface ConnectionCase {
  work: ConnectionWork;
  basis: ConnectionBasis;
}

function workOf({ reserve, rebuild, kW, previousKW }: ConnectionChoices): ConnectionWork {
  if (reserve) return 'reserve';
  const hadPower = previousKW !== undefined && decimal(previousKW).gt(0);
  if (!rebuild) return hadPower ? 'more-power' : 'new';
  return hadPower && (kW === undefined || decimal(kW).gt(previousKW)) ? 'rebuild-more-power' : 'rebuild';
}

function basisOf(work: ConnectionWork, choices: ConnectionChoices, rules: ConnectionRules): ConnectionBasis {
  const { applicant = 'customer', voltage } = choices;
  if (work === 'reserve') return 'cost';
  if (work.startsWith('rebuild') && !rules.rebuild) return 'quoted';
  if (work === 'rebuild') return 'cost';
  if (voltage === 'nN') {
    const hasRates = applicant in rules.lowVoltage;
    if (work === 'new' ? hasRates : rules.morePowerLow?.for.includes(applicant)) return 'per-kW';
    if (hasRates && !rules.morePowerLow) return 'typed-rate';
  }
  return work !== 'rebuild-more-power' && decimal(rules.shares[applicant].share).isZero() ? 'free' : 'share';
}

export function connectionCase(choices: ConnectionChoices, rules: ConnectionRules): ConnectionCase {
  const work = workOf(choices);
  return { work, basis: basisOf(work, choices, rules) };
}

/** The fields that the amount or its conditions depend on, given the applicant, the voltage and the kind of work. */
export function connectionFields(choices: ConnectionChoices, rules: ConnectionRules): ConnectionField[] {
  const { work, basis } = connectionCase(choices, rules);
  const isBuilt = work === 'new' && basis === 'per-kW' && choices.line !== 'existing';
  const rates = rules.lowVoltage[choices.applicant === 'charging' ? 'charging' : 'customer'];
  const hasPowerLimit = work === 'new' && !!rules.shares[choices.applicant ?? 'customer'].upToKW;
  const applies: Partial<Record<ConnectionField, boolean>> = {
    kW: basis === 'per-kW' || hasPowerLimit || (work.endsWith('more-power') && basis !== 'quoted'),
    line: basis === 'per-kW',
    lengthM: isBuilt,
    actualCost: basis === 'share' || basis === 'cost' || (work === 'rebuild-more-power' && basis !== 'quoted'),
    includedM: isBuilt && !!rules.includedMAssumed,
    perMetre: isBuilt && !rates.perMetre,
    perKW: basis === 'typed-rate',
    quotedFee: basis === 'quoted',
  };
  return (Object.keys(applies) as ConnectionField[]).filter((field) => applies[field]);
}

/** The rates of em groups and of the fire service, which are percentages of their base group's. */
import { decimal, ONE, percent } from '../../base/decimal';
import { fitsPower } from '../eligibility';
import type { Group } from '../group-schema';
import { defaultVoltage } from '../groups';
import type { Rate, RatedCharge, RateUnit } from '../rate-schema';
import type { Tariff } from '../schema';
import { fieldOf, type Finding, type RateAt } from './finding';
import { neighboursOf } from './names';
import { overlap } from './rate-cases';
import { converted, kiloUnitOf, printedPlaces } from './units';

export interface Share {
  charge: RatedCharge;
  utilisation?: Rate['utilisation'];
  percent: string;
}

export interface Derivation {
  base: Group;
  shares: Share[];
}

/** Where the tariff prints one row for the fire service and does not say whose, it is that of the smallest sites. */
function fireServiceBase(neighbours: readonly Group[], group: Group): Group | undefined {
  const printedFor = group.borrows?.printedFor;
  if (printedFor) return neighbours.find(({ id }) => id === printedFor);
  const voltage = defaultVoltage(neighbours, group);
  const { over, from } = group.criteria.kW ?? {};
  const smallestKW = ONE.plus(over ?? from ?? 0);
  const bases = neighbours.filter(({ base, criteria }) => base && criteria.voltage === voltage);
  return bases.find(({ criteria }) => fitsPower(criteria, smallestKW, undefined)) ?? bases[0];
}

export function derivationOf(tariff: Tariff, group: Group): Derivation | undefined {
  const { em, fireServicePercent = group.borrows?.variablePercent } = tariff.rules;
  if (em && group.emOf) {
    const base = neighboursOf(tariff, group).find(({ id }) => id === group.emOf);
    const shares: Share[] = [
      { charge: 'network-fixed', utilisation: 'low', percent: em.lowFixedPercent },
      { charge: 'network-fixed', utilisation: 'high', percent: '100' },
      { charge: 'network-variable', utilisation: 'low', percent: em.lowVariablePercent },
      { charge: 'network-variable', utilisation: 'high', percent: em.highVariablePercent },
    ];
    return base && { base, shares };
  }
  if (!fireServicePercent || group.criteria.audience !== 'fire-service') return undefined;
  const base = fireServiceBase(neighboursOf(tariff, group), group);
  const shares: Share[] = [
    { charge: 'network-fixed', percent: '100' },
    { charge: 'network-variable', percent: fireServicePercent },
  ];
  return base && { base, shares };
}

/** Rounded as a tariff would print it, and to no fewer than `leastPlaces`. */
export function shareOf(value: string, from: RateUnit, share: Share, to = from, leastPlaces = 0): string {
  const whole = converted(value, from, to);
  const places = Math.max(leastPlaces, printedPlaces(from === to ? value : '', to));
  return whole.times(percent(share.percent)).toFixed(places);
}

function* mismatchesOf(tariff: Tariff, { base, shares }: Derivation, rate: Rate, at: RateAt): Generator<Finding> {
  const { value, unit } = rate;
  if (value === null) return;
  for (const share of shares.filter((candidate) => overlap(tariff, candidate, { ...rate, remoteReading: false }))) {
    for (const model of base[at.list ?? 'rates'] ?? []) {
      if (!model.value || !overlap(tariff, model, rate) || kiloUnitOf(model.unit) !== kiloUnitOf(unit)) continue;
      const expected = shareOf(model.value, model.unit, share, unit, printedPlaces(value, unit));
      if (decimal(expected).eq(value)) continue;
      yield {
        code: 'derived-mismatch',
        severity: 'warning',
        field: fieldOf(at, 'value'),
        values: { value, unit, expected, percent: share.percent, base: base.id },
        fix: share.utilisation === rate.utilisation ? { kind: 'set-value', at, value: expected, unit } : undefined,
      };
    }
  }
}

export function* derivationFindings(tariff: Tariff, group: Group, rate: Rate, at: RateAt): Generator<Finding> {
  const derivation = derivationOf(tariff, group);
  const [mismatch] = derivation ? mismatchesOf(tariff, derivation, rate, at) : [];
  if (mismatch && !rate.exception) yield mismatch;
  const cannotTell = rate.value === null || derivation?.base.rates.some(({ value }) => value === null);
  if (rate.exception && !mismatch && !cannotTell) {
    const fix = { kind: 'drop-exception', at } as const;
    yield { code: 'needless-exception', severity: 'warning', field: fieldOf(at, 'exception'), fix };
  }
}

/** A fire service that borrows its rates names its percentage again, and the engine uses that one. */
export function* borrowedPercentFindings({ rules }: Tariff, group: Group, groupIndex: number): Generator<Finding> {
  const expected = rules.fireServicePercent;
  const value = group.borrows?.variablePercent ?? '100';
  if (group.borrows && group.criteria.audience === 'fire-service' && expected && !decimal(expected).eq(value)) {
    const field = `groups[${groupIndex}].borrows.variablePercent`;
    yield { code: 'percent-mismatch', severity: 'warning', field, values: { value, expected } };
  }
}

/** Puts pasted figures into a tariff's rates, and keeps a list of what it could not place. */
import type { Values } from '../../../base/problem';
import { readTypedNumber } from '../../../base/typed-number';
import { caseKey, caseOf } from '../../checks/rate-cases';
import { declaredTable } from '../../checks/rate-faults';
import { converted, unitsFor } from '../../checks/units';
import type { Group } from '../../group-schema';
import type { Rate, RateUnit } from '../../rate-schema';
import type { Tariff } from '../../schema';
import { isFigure, withFigure } from '../edit-rates';
import type { Label } from './labels';
import type { Line } from './lines';

export type PasteIssueCode =
  | 'too-long'
  | 'nothing-read'
  | 'unread'
  | 'not-a-rate'
  | 'unknown-group'
  | 'no-such-rate'
  | 'which-rate'
  | 'which-column'
  | 'wrong-count'
  | 'order-unknown'
  | 'not-a-number'
  | 'ambiguous-number'
  | 'wrong-unit'
  | 'conflict';

export interface PasteIssue {
  code: PasteIssueCode;
  /** The pasted line, from 1, and its text; absent for the text as a whole. */
  line?: number;
  text?: string;
  values?: Values;
}

export interface PastedRate {
  groupIndex: number;
  /** Absent for the subscription of a cycle that the group had none for. */
  rateIndex?: number;
  /** As it will be. */
  rate: Rate;
  line: number;
}

/** A figure that waits for the end of the text, since its unit may be printed below it. */
export interface Placement {
  line: Line;
  group: Group;
  rate: Rate;
  figure: string;
  unit?: RateUnit;
  /** Of the whole block of rows. */
  block?: { unit?: RateUnit };
}

export function issueAt({ number, text }: Line, code: PasteIssueCode, values?: Values): PasteIssue {
  return { code, line: number, text: text.slice(0, 120), values };
}

/** The group's rates that a label may mean. */
export function ratesNamed(tariff: Tariff, group: Group, label: Label): Rate[] {
  const zones = declaredTable(tariff, group)?.zones ?? [];
  const inZone = ({ zone }: Rate): boolean => {
    if (!label.zones) return true;
    if (zone) return label.zones.includes(zone);
    return label.zones.length === 0 || label.zones.some((name) => zones.includes(name));
  };
  const agrees = (rate: Rate): boolean =>
    (['season', 'days', 'phases', 'cycle', 'utilisation'] as const).every(
      (name) => !label[name] || !rate[name] || label[name] === rate[name],
    );
  return group.rates.filter(
    (rate) =>
      rate.charge === label.charge && inZone(rate) && agrees(rate) && !rate.remoteReading === !label.remoteReading,
  );
}

/** The one rate that a label means, which for a cycle that the group lacks is a new one; or else why there is none. */
export function rateNamed(tariff: Tariff, group: Group, label: Label): Rate | PasteIssueCode {
  if (label.charge === 'other') return 'not-a-rate';
  const [rate, another] = ratesNamed(tariff, group, label);
  if (rate) return another ? 'which-rate' : rate;
  const { charge, cycle, remoteReading } = label;
  const isNewCycle = charge === 'subscription' && cycle && group.rates.some((other) => other.cycle);
  return isNewCycle ? { ...caseOf({ charge, cycle, remoteReading }), value: null, unit: 'zł/month' } : 'no-such-rate';
}

export function resolve(tariff: Tariff, placement: Placement, decimalMark: ',' | '.'): PastedRate | PasteIssue {
  const { line, group, rate, figure, block } = placement;
  const number = readTypedNumber(figure, decimalMark);
  if (number.kind === 'ambiguous') {
    return issueAt(line, 'ambiguous-number', { value: figure, whole: number.whole, fraction: number.fraction });
  }
  if (number.kind !== 'number' || !isFigure(number.value)) return issueAt(line, 'not-a-number', { value: figure });
  const units = unitsFor(rate.charge, group);
  const unit = placement.unit ?? units.find((fitting) => fitting === block?.unit) ?? rate.unit;
  if (!units.includes(unit)) return issueAt(line, 'wrong-unit', { options: units.join(', ') });
  const rateIndex = group.rates.indexOf(rate);
  return {
    groupIndex: tariff.groups.indexOf(group),
    rateIndex: rateIndex < 0 ? undefined : rateIndex,
    rate: withFigure(tariff, rate, number.value, unit),
    line: line.number,
  };
}

/** A rate that was given twice counts once, and not at all if the figures differ. */
export function withoutConflicts(tariff: Tariff, all: readonly PastedRate[]): [PastedRate[], PasteIssue[]] {
  const firsts = new Map<string, PastedRate>();
  const conflicts = new Map<string, PasteIssue>();
  for (const pasted of all) {
    const { groupIndex, rate, line } = pasted;
    const key = `${groupIndex} ${caseKey(rate)}`;
    const first = firsts.get(key);
    if (!first) firsts.set(key, pasted);
    else if (!converted(first.rate.value ?? '0', first.rate.unit, rate.unit).eq(rate.value ?? 0)) {
      const values = { group: tariff.groups[groupIndex]?.id ?? '', other: first.line };
      conflicts.set(key, { code: 'conflict', line, values });
    }
  }
  return [[...firsts].flatMap(([key, pasted]) => (conflicts.has(key) ? [] : pasted)), [...conflicts.values()]];
}

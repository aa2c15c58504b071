import { InputError, type Problem, type ProblemCode } from '../../base/problem';
import type { Group } from '../group-schema';
import { isComplete } from '../groups';
import { RATED_CHARGES } from '../rate-schema';
import { readTariffShape } from '../read-tariff';
import type { Tariff } from '../schema';
import { emptyRate } from './charges-due';
import { coverageFindings } from './coverage';
import { borrowedPercentFindings, derivationFindings } from './derived';
import { faultsIn } from './faults';
import type { Finding, Fix, RateAt } from './finding';
import { neighboursOf } from './names';
import { qualityFindings } from './national-quality';
import { likelyUnit, plausibilityOf } from './plausible';
import { caseOf } from './rate-cases';
import { unitsFor } from './units';

type Place = Pick<Finding, 'groupIndex' | 'at'>;

function placeOf(field: string): Place {
  const [, group, list, rate] = /^groups\[(\d+)\](?:\.(rates|frozenRates)\[(\d+)\])?/.exec(field) ?? [];
  if (!group) return {};
  const groupIndex = Number(group);
  return { groupIndex, at: rate ? { groupIndex, rateIndex: Number(rate), list: list as RateAt['list'] } : undefined };
}

function fixOf({ code, values }: Problem<ProblemCode>, group: Group, { groupIndex = 0, at }: Place): Fix | undefined {
  const charge = RATED_CHARGES.find((name) => name === values?.charge);
  if (code === 'charge-missing' && charge) return { kind: 'add-rate', groupIndex, rate: emptyRate(group, charge) };
  const rate = at && group[at.list ?? 'rates']?.[at.rateIndex];
  if (code !== 'wrong-unit' || !rate) return undefined;
  const allowed = String(values?.options).split(', ');
  const units = unitsFor(rate.charge, group).filter((unit) => allowed.includes(unit));
  const unit = likelyUnit(rate, units);
  return unit && { kind: 'set-unit', at, unit };
}

function* emptinessOf(tariff: Tariff, group: Group, groupIndex: number): Generator<Finding> {
  const borrowsAll = group.borrows && group.rates.length === 0;
  const rows = borrowsAll ? neighboursOf(tariff, group).filter(({ base }) => base) : [group];
  if (rows.some(({ rates }) => isComplete(rates))) return;
  const values = { empty: group.rates.filter(({ value }) => value === null).length };
  yield { code: 'group-left-out', severity: 'note', field: `groups[${groupIndex}].rates`, values };
}

function* doubtsAbout(tariff: Tariff, group: Group, groupIndex: number): Generator<Finding> {
  for (const list of ['rates', 'frozenRates'] as const) {
    for (const [rateIndex, rate] of (group[list] ?? []).entries()) {
      const at = { groupIndex, rateIndex, list };
      // One finding a rate: a figure in the wrong unit fails the later checks too.
      const [finding] = [
        ...plausibilityOf(group, rate, at),
        ...derivationFindings(tariff, group, rate, at),
        ...qualityFindings(tariff, rate, at),
      ];
      if (finding) yield finding;
    }
  }
  yield* borrowedPercentFindings(tariff, group, groupIndex);
  yield* coverageFindings(tariff, group, groupIndex);
  yield* emptinessOf(tariff, group, groupIndex);
}

function findingsIn(tariff: Tariff): Finding[] {
  const errors = faultsIn(tariff).map((fault): Finding => {
    const place = placeOf(fault.field);
    const group = tariff.groups[place.groupIndex ?? -1];
    return { ...fault, ...place, severity: 'error', fix: group && fixOf(fault, group, place) };
  });
  // The doubts about a group that is wrongly built would only repeat its faults.
  const doubts = tariff.groups.flatMap((group, index) =>
    errors.some(({ groupIndex }) => groupIndex === index) ? [] : [...doubtsAbout(tariff, group, index)],
  );
  return [...errors, ...doubts].map((finding) => {
    const { groupIndex = -1, at } = placeOf(finding.field);
    const group = tariff.groups[groupIndex];
    const rate = at && group?.[at.list ?? 'rates']?.[at.rateIndex];
    return group ? { ...finding, group: group.id, groupIndex, at, rate: rate ? caseOf(rate) : finding.rate } : finding;
  });
}

/** All the checks, on a file's content or an editor's draft. It never throws: a wrong shape is findings too. */
export function checkTariff(input: unknown): Finding[] {
  try {
    return findingsIn(readTariffShape(input));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.problems.map((problem) => ({ ...problem, ...placeOf(problem.field), severity: 'error' }));
  }
}

/** The findings that fail the build and `taryfy check`. */
export function failures(findings: readonly Finding[]): Finding[] {
  return findings.filter(({ severity }) => severity !== 'note');
}

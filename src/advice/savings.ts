/** The largest savings, for the first screen. */
import type { Prepared } from '../billing/prepare';
import type { Changes, Outcome, Saving, SavingKind, Savings } from './advice-types';
import type { Cheapest } from './best-power';
import { chargedFor, paysForReactive } from './charged';
import { TIE_ZL, verdictOf, type Comparison } from './compare';
import { demandCaveats, mayCutPower } from './demand';
import { advisedPowers, changeTo, isOpen, safeKW } from './power-options';
import { withTerms } from './terms';
import { outcomeOf, whatIf } from './what-if';
import { yearScaleOf } from './yearly';

function groupSwitch(prepared: Prepared, comparison: Comparison): Outcome | undefined {
  const verdict = verdictOf(comparison);
  if (verdict.kind !== 'switch' && verdict.kind !== 'unranked') return undefined;
  return outcomeOf(prepared, comparison.current, { group: verdict.best.group }, verdict.best);
}

/** Ever more changes, each of which must earn its place: the last that saves a złoty more than those before it. */
function worthwhile(outcomes: readonly (Outcome | undefined)[]): Outcome | undefined {
  return outcomes.reduce((best, next) => (next?.saving.minus(best?.saving ?? 0).gte(TIE_ZL) ? next : best), undefined);
}

/** The change of group, of power and of both. `best` is nothing if none saves a złoty a year. */
export function contractChanges(
  prepared: Prepared,
  comparison: Comparison,
): Partial<Record<'group' | 'power' | 'best', Outcome>> {
  // A group for less power than the site really draws may be cheaper on paper, but its fuse would not hold.
  const powers = advisedPowers(prepared, comparison).filter(
    ({ group }) => isOpen(comparison, group) || !mayCutPower(prepared) || safeKW(prepared, group),
  );
  const outcomeAt = (cheapest: Cheapest | undefined): Outcome | undefined =>
    cheapest?.net.lt(comparison.current.net)
      ? whatIf(prepared, comparison, changeTo(prepared, cheapest.group, cheapest.kW))
      : undefined;
  const own = powers.find(({ group }) => group === prepared.group);
  const group = groupSwitch(prepared, comparison);
  const power = outcomeAt(own);
  const isBoth = powers[0] !== own && powers[0]?.net.lt(group?.priced.net ?? Infinity);
  return { group, power, best: worthwhile([group, power, isBoth ? outcomeAt(powers[0]) : undefined]) };
}

function withoutOverrun(prepared: Prepared, comparison: Comparison, { changes, priced }: Outcome): Outcome | undefined {
  if (!changes.contractedKW || chargedFor(priced.bills, 'overrun').isZero()) return undefined;
  const kW = safeKW(prepared, priced.group);
  if (!kW) return undefined;
  return whatIf(prepared, comparison, { ...changeTo(prepared, priced.group, kW), compensated: changes.compensated });
}

export function savingsOf(prepared: Prepared, comparison: Comparison): Savings {
  const { group, power, best } = contractChanges(prepared, comparison);
  const compensating = (changes: Changes): Outcome | undefined =>
    paysForReactive(comparison.current) ? whatIf(prepared, comparison, { ...changes, compensated: true }) : undefined;
  // A group and a power that each save alone are their joint effect. Otherwise the pair is a saving of its own.
  const isPair = !!best?.changes.group && !!best.changes.contractedKW;
  const isJoint = isPair && isOpen(comparison, best.priced.group) && !!worthwhile([group]) && !!worthwhile([power]);
  const outcomes: [SavingKind, Outcome | undefined][] = [
    ['group', group],
    ['power', power],
    ['group-and-power', isPair && !isJoint ? best : undefined],
    ['reactive', compensating({})],
  ];
  const advised = (outcome: Outcome): Omit<Saving, 'kind'> => ({
    ...withTerms(prepared, comparison, outcome),
    withoutOverrun: withoutOverrun(prepared, comparison, outcome),
  });
  const items = outcomes
    .flatMap(([kind, outcome]) => (outcome?.saving.gte(TIE_ZL) ? { kind, ...advised(outcome) } : []))
    .sort((one, other) => other.saving.comparedTo(one.saving));
  const joint = worthwhile([items[0], best, best && compensating(best.changes)]);
  return {
    items,
    joint: joint && joint !== items[0] ? advised(joint) : undefined,
    caveats: demandCaveats(prepared),
    year: yearScaleOf(prepared),
  };
}

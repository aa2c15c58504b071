/** The tariff's conditions for a change of group or power. */
import { optionalDecimal, type Decimal } from '../base/decimal';
import type { Prepared } from '../billing/prepare';
import type { Group } from '../tariff/group-schema';
import type { Advice, Outcome, Term } from './advice-types';
import { chargedFor } from './charged';
import type { Comparison } from './compare';
import { isTodaysPower, todayKWOf } from './demand';
import { emStepsKW } from './power-steps';
import { whatIf } from './what-if';
import { perYear, yearScaleOf } from './yearly';

type MaybeTerm = Term | false | undefined;

function easyExit({ id, exit }: Group): MaybeTerm {
  return exit && { code: 'easy-exit', group: id, clause: exit.clause, terms: exit.terms };
}

function groupTerms({ tariff: { rules, clauses }, group: own, site }: Prepared, group: Group): MaybeTerm[] {
  const { branches, maxFuseA, clause } = group.criteria;
  const binding = rules.em?.bindingClause;
  const mayNeedSmallerFuse = site.fuseA === undefined && own.criteria.maxFuseA === undefined;
  return [
    own.emOf !== undefined && { code: 'em-bound', group: own.id, clause: binding },
    group.emOf !== undefined && { code: 'em-binds', group: group.id, clause: binding },
    { code: rules.beforeNationalCharges ? 'group-change-yearly' : 'group-change', clause: clauses['group-change'] },
    easyExit(own),
    easyExit(group),
    branches && { code: 'branches-only', group: group.id, branches, clause },
    maxFuseA !== undefined && mayNeedSmallerFuse && { code: 'fuse-limit', group: group.id, maxFuseA, clause },
  ];
}

function cutTerms(prepared: Prepared, comparison: Comparison, outcome: Outcome): MaybeTerm[] {
  const { tariff, site } = prepared;
  const rule = tariff.special.reducedPower;
  const minimum: Term = { code: 'meter-minimum', clause: tariff.clauses['connection-power'] };
  if (!rule || site.powerReduced) return [minimum];
  const surcharged = whatIf({ ...prepared, site: { ...site, powerReduced: true } }, comparison, outcome.changes);
  return [{ code: 'cut-within-year', ...rule, yearlyCost: surcharged.yearlyNet.minus(outcome.yearlyNet) }, minimum];
}

function powerTerms(prepared: Prepared, comparison: Comparison, outcome: Outcome, kW: Decimal): MaybeTerm[] {
  const { clauses, rules } = prepared.tariff;
  const todayKW = todayKWOf(prepared) ?? kW;
  const connectionKW = optionalDecimal(prepared.site.connectionKW);
  const clause = clauses['connection-power'];
  const overruns = perYear(yearScaleOf(prepared), chargedFor(outcome.priced.bills, 'overrun'));
  const crossesEmStep =
    outcome.priced.group.emOf !== undefined && emStepsKW(prepared).some((step) => todayKW.lt(step) !== kW.lt(step));
  return [
    overruns.gt(0) && { code: 'planned-overruns', yearlyCost: overruns, clause: rules.overrun?.clause },
    { code: 'power-change', clause: clauses['power-change'] },
    ...(kW.lt(todayKW) ? cutTerms(prepared, comparison, outcome) : []),
    connectionKW?.lt(kW) && { code: 'above-connection', connectionKW, clause },
    !connectionKW && kW.gt(todayKW) && { code: 'connection-unknown', clause },
    crossesEmStep && { code: 'em-mean-power', clause: rules.em?.clause },
  ];
}

export function withTerms(prepared: Prepared, comparison: Comparison, outcome: Outcome): Advice {
  const { group = prepared.group, contractedKW } = outcome.changes;
  const changesPower = contractedKW && !isTodaysPower(prepared, contractedKW);
  const terms = [
    ...(group === prepared.group ? [] : groupTerms(prepared, group)),
    ...(changesPower ? powerTerms(prepared, comparison, outcome, contractedKW) : []),
  ];
  return { ...outcome, terms: terms.filter((term) => !!term) };
}

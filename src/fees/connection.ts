import { decimal } from '../base/decimal';
import { refuse } from '../base/problem';
import { figure, formula, printed, step, type Figure } from '../billing/line';
import type { Applicant, ConnectionRules } from '../tariff/fees-schema';
import type { Tariff } from '../tariff/schema';
import { connectionCase, connectionFields, type ConnectionCase } from './connection-case';
import { feeLine, money, ONCE, type FeeLine, type FeeNotice, type FeeStep, type Priced } from './fee-line';
import type { RequestFor } from './request';
import { chosenCase, givenFields, needed, refuseGiven, refuseOthers } from './request-checks';

type Request = RequestFor<'connection'>;

interface Job extends ConnectionCase {
  request: Request;
  rules: ConnectionRules;
  applicant: Applicant;
}

const WHOLE = figure(1);

function costOf({ actualCost }: Request): Figure {
  return money(needed(actualCost, 'actualCost'));
}

function powers({ kW, previousKW = '0' }: Request): { next: Figure; previous: Figure; added: Figure } {
  const next = printed(needed(kW, 'kW'), 'kW');
  return { next, previous: printed(previousKW, 'kW'), added: figure(next.value.minus(previousKW), 'kW') };
}

function addedPower(request: Request): { quantity: Figure; steps: FeeStep[] } {
  const { next, previous, added } = powers(request);
  return { quantity: added, steps: [step('added-power', formula`${next} − ${previous}`, added)] };
}

/** The part of a rebuild's cost that falls to `power`. */
function costFor(request: Request, power: Figure): { quantity: Figure; steps: FeeStep[] } {
  const cost = costOf(request);
  const { next } = powers(request);
  const quantity = money(cost.value.times(power.value).div(next.value));
  return { quantity, steps: [step('cost-part', formula`${cost} × ${power} ÷ ${next}`, quantity)] };
}

/** Refuses `field` unless the request gives, in `supply`, the figure that the text lacks. */
function supplied({ request, rules }: Job, field: string, supply: 'perMetre' | 'perKW' | 'quotedFee'): string {
  return request[supply] ?? refuse('missing-from-text', field, { clause: rules.gap ?? '', supply });
}

function metreLines(job: Job, kind: 'cable' | 'overhead'): FeeLine[] {
  const { request, rules, applicant } = job;
  const { perMetre, metreClause } = rules.lowVoltage[applicant === 'charging' ? applicant : 'customer'];
  const length = printed(request.lengthM ?? '0', 'm');
  const included = printed(request.includedM ?? rules.includedM, 'm');
  if (length.value.lte(included.value)) return [];
  const quantity = figure(length.value.minus(included.value), 'm');
  return [
    feeLine('connection-length', {
      quantity,
      rate: printed(perMetre?.[kind] ?? supplied(job, 'lengthM', 'perMetre'), 'zł/m'),
      clause: metreClause,
      steps: [step('extra-length', formula`${length} − ${included}`, quantity)],
      readings: perMetre && !request.includedM ? [] : ['figure-supplied'],
    }),
  ];
}

function perKWLines(job: Job): FeeLine[] {
  const { request, rules, applicant, work } = job;
  const rebuild = work === 'rebuild-more-power' ? rules.rebuild : undefined;
  const kind = needed(request.line, 'line');
  if (rebuild && kind === 'existing') refuse('not-one-of', 'line', { options: 'cable, overhead' });
  const isCharging = applicant === 'charging';
  const rates = rules.lowVoltage[isCharging && !rebuild?.ordinaryRate ? applicant : 'customer'];
  const priced = { rate: printed(rates.perKW[kind], 'zł/kW'), doubt: rates.doubts?.[kind] ?? rebuild?.doubt };
  if (work === 'new') {
    const power = feeLine('connection-power', { ...priced, quantity: powers(request).next, clause: rates.clause });
    return kind === 'existing' ? [power] : [power, ...metreLines(job, kind)];
  }
  return [
    feeLine('more-power', {
      ...priced,
      ...addedPower(request),
      clause: rebuild?.morePowerLowClause ?? rules.morePowerLow?.clause,
      readings: applicant === 'storage' || (isCharging && rebuild?.ordinaryRate) ? ['ordinary-rate'] : [],
    }),
  ];
}

function shareLine({ request, rules, applicant, work }: Job): FeeLine {
  const own = rules.shares[applicant];
  const isLow = request.voltage === 'nN';
  if (work === 'new') {
    const readings = applicant === 'storage' && isLow ? (['storage-any-voltage'] as const) : [];
    const quantity = costOf(request);
    return feeLine('connection-cost', { quantity, rate: printed(own.share), clause: own.clause, readings });
  }
  const isCovered = !isLow && rules.morePower.for.includes(applicant);
  const { share, clause } = isCovered ? rules.morePower : own;
  return feeLine('more-power', {
    ...(work === 'more-power' ? { quantity: costOf(request) } : costFor(request, powers(request).added)),
    rate: printed(share),
    clause,
    readings: isCovered ? (applicant === 'customer' ? [] : ['ordinary-rate']) : ['own-share'],
  });
}

function powerLines(job: Job): FeeLine[] {
  const { request, rules, applicant, work, basis } = job;
  const typed = { clause: rules.gap, readings: ['figure-supplied'] } as const;
  switch (basis) {
    case 'per-kW':
      return perKWLines(job);
    case 'share':
      return [shareLine(job)];
    case 'free':
      return [feeLine('connection-free', { quantity: ONCE, rate: money('0'), clause: rules.shares[applicant].clause })];
    case 'cost': {
      const [charge, clause] =
        work === 'reserve'
          ? (['reserve-supply', rules.reserveClause] as const)
          : (['rebuild', rules.rebuild?.clause] as const);
      return [feeLine(charge, { quantity: costOf(request), rate: WHOLE, clause })];
    }
    case 'typed-rate': {
      const rate = printed(supplied(job, 'previousKW', 'perKW'), 'zł/kW');
      return [feeLine('more-power', { ...typed, ...addedPower(request), rate })];
    }
    case 'quoted':
      return [feeLine('rebuild', { ...typed, quantity: ONCE, rate: money(supplied(job, 'rebuild', 'quotedFee')) })];
  }
}

function rebuildLines({ request, rules: { rebuild }, work, basis }: Job): FeeLine[] {
  if (work !== 'rebuild-more-power' || !rebuild) return [];
  return [
    feeLine('rebuild', {
      ...costFor(request, powers(request).previous),
      rate: WHOLE,
      clause: request.voltage === 'nN' ? rebuild.morePowerLowClause : rebuild.morePowerClause,
      readings: [basis === 'per-kW' ? 'rebuild-no-metres' : 'rebuild-split'],
    }),
  ];
}

function lengthNotices({ request, rules }: Job): FeeNotice[] {
  const { lengthM, perMetre, includedM: metres = rules.includedM } = request;
  const assumed = request.includedM === undefined && rules.includedMAssumed;
  const notices: FeeNotice[] = assumed ? [{ code: 'not-printed', values: assumed }] : [];
  if (lengthM === undefined) notices.push({ code: 'length-assumed', values: { metres } });
  if (perMetre && decimal(lengthM ?? 0).lte(metres))
    notices.push({ code: 'not-counted', values: { field: 'perMetre' } });
  return notices;
}

function noticesOf(job: Job, used: readonly string[]): FeeNotice[] {
  const { request, rules, applicant, work } = job;
  // These describe any connection truthfully, so they are not refused where the tariff puts no price on them.
  const notices = givenFields(request, ['line', 'lengthM', 'actualCost'])
    .filter((field) => !used.includes(field))
    .map((field): FeeNotice => ({ code: 'not-counted', values: { field } }));
  if (used.includes('lengthM')) notices.push(...lengthNotices(job));
  const { upToKW } = rules.shares[applicant];
  const kW = decimal(request.kW ?? '0');
  if (upToKW && kW.gt(upToKW)) notices.push({ code: 'above-source-limit', values: { kW: upToKW } });
  const isSource = !(applicant in rules.lowVoltage) && applicant !== 'micro';
  if (work === 'new' && isSource && request.voltage && request.voltage !== 'nN') {
    notices.push({ code: 'advance-due', values: { clause: rules.advanceClause } });
  }
  return notices;
}

export function priceConnection(request: Request, rules: ConnectionRules, tariff: Tariff): Priced {
  const { applicant = 'customer', voltage, kW, previousKW } = request;
  const job: Job = { request, rules, applicant, ...connectionCase(request, rules) };
  const dependsOnVoltage = job.work === 'new' ? applicant in rules.lowVoltage : job.work.endsWith('more-power');
  if (voltage || dependsOnVoltage) chosenCase(tariff, 'voltage', needed(voltage, 'voltage'), rules.voltages);
  if (job.work === 'reserve') refuseGiven(request, ['rebuild', 'previousKW']);
  if (job.work === 'more-power' && kW && previousKW && decimal(kW).lte(previousKW)) refuse('no-more-power', 'kW');

  const used = connectionFields(request, rules);
  refuseOthers(request, ['includedM', 'perMetre', 'perKW', 'quotedFee'], used);
  return { lines: [...rebuildLines(job), ...powerLines(job)], notices: noticesOf(job, used) };
}

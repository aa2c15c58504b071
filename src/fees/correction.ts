import { sum, type Decimal } from '../base/decimal';
import { refuse } from '../base/problem';
import type { Bill, BillLine } from '../billing/bill';
import { printed, step } from '../billing/line';
import { prepare, type Prepared } from '../billing/prepare';
import { price } from '../billing/price-scenario';
import { formatDay } from '../calendar/day';
import { countMonths } from '../calendar/months';
import { spanOfReading } from '../metering/typed-usage';
import type { FeeRules } from '../tariff/fees-schema';
import { groupNamed } from '../tariff/groups';
import type { Tariff } from '../tariff/schema';
import { preparedFrom, renamingFields } from './as-bills';
import {
  asGiven,
  fromReference,
  inReferenceZones,
  withoutError,
  type CorrectReading,
  type Reference,
} from './correct-readings';
import { feeLine, joinedClauses, type FeeLine, type FeeNotice, type FeeStep, type Priced } from './fee-line';
import type { RequestFor } from './request';
import { givenFields, needed, refuseGiven } from './request-checks';

type Request = RequestFor<'correction'>;
type Rules = FeeRules<'correction'>;

/** The ways of knowing the right energy. */
export const CORRECTION_BASES = ['correctReadings', 'errorPercent', 'reference'] as const;
const OWN_METER_FIELDS = ['demandUnknown', 'correctGroup'] as const;

function faultMonths({ readings }: Request): Decimal {
  return sum(readings.map((reading) => countMonths(spanOfReading(reading)).value));
}

function checkReference({ readings }: Request, { from, to }: Reference): void {
  if (to < from) refuse('ends-before-start', 'reference.to');
  const faulty = readings.find((reading) => reading.from <= to && reading.to >= from);
  if (faulty) refuse('overlap', 'reference.from', { from: faulty.from, to: faulty.to });
}

/** The right energy of each invoice, and the clause that allows it. */
function correctEnergy(request: Request, rules: Rules, tariff: Tariff): { correct: CorrectReading[]; clause?: string } {
  const { readings, correctReadings, errorPercent, reference, zonesUnknown } = request;
  const [basis, second] = givenFields(request, CORRECTION_BASES);
  if (basis && second) refuse('only-one-of', second, { other: basis });
  if (zonesUnknown && !reference) refuse('only-with', 'zonesUnknown', { other: 'reference' });
  if (correctReadings) return { correct: asGiven(readings, correctReadings), clause: rules.error };
  if (errorPercent)
    return { correct: readings.map((reading) => withoutError(reading, errorPercent)), clause: rules.error };
  if (!reference) {
    if (givenFields(request, OWN_METER_FIELDS).length === 0)
      refuse('one-required', '', { options: CORRECTION_BASES.join(', ') });
    return { correct: readings.map((reading) => ({ reading, steps: [] })) };
  }
  checkReference(request, reference);
  if (zonesUnknown) {
    refuseGiven(reference, ['seasonPercent'], 'reference.');
    const clause = rules.zoneShares ?? refuse('not-in-tariff', 'zonesUnknown', { operator: tariff.about.operator });
    return { correct: readings.map((reading) => inReferenceZones(reading, reference)), clause };
  }
  const own = request.ownMeter ? rules.ownMeter : undefined;
  const ordinary = readings.some(({ from }) => reference.to < from) ? rules.previous : rules.next;
  return {
    correct: readings.map((reading) => fromReference(reading, reference)),
    clause: own && faultMonths(request).gt(own.months) ? own.energy : ordinary,
  };
}

/** The clauses by which a long fault in the customer's own meter changes the demand or the group. */
function ownMeterClauses(request: Request, rules: Rules, tariff: Tariff): string[] {
  const asked = givenFields(request, OWN_METER_FIELDS);
  if (!request.ownMeter) return asked.map((field) => refuse('only-with', field, { other: 'ownMeter' }));
  const own = rules.ownMeter ?? refuse('not-in-tariff', 'ownMeter', { operator: tariff.about.operator });
  return asked.map((field) => {
    const [clause, months] =
      field === 'demandUnknown' ? [own.demand, own.months] : [own.zones, request.site.billingMonths ?? 1];
    return faultMonths(request).gt(months) ? clause : refuse('fault-too-short', field, { clause, months });
  });
}

function preparedCorrect(request: Request, { scenario, tariff }: Prepared, correct: CorrectReading[]): Prepared {
  const demand = request.demandUnknown && { maxDemandKW: needed(request.site.connectionKW, 'site.connectionKW') };
  const readings = correct.map(({ reading }) => ({ ...reading, ...demand }));
  // Worked-out quantities have more places than a document may, so only typed ones go through its checks.
  return request.correctReadings
    ? renamingFields(/^readings/, 'correctReadings', () => preparedFrom({ ...request, readings }, tariff))
    : renamingFields(/^readings\[\d+\]/, 'reference', () => prepare({ ...scenario, readings }, tariff));
}

function keyOf({ charge, zone, days, tier, basis, span, amount }: BillLine): string {
  return JSON.stringify([charge, zone, days, tier, basis, span, amount.toFixed(2)]);
}

/** The lines of one bill that the other does not have. */
function linesOnlyIn(bill: Bill, other: Bill): FeeLine[] {
  const shared = new Set(other.lines.map(keyOf));
  return bill.lines
    .filter((line) => !shared.has(keyOf(line)))
    .map((line) => ({ ...line, span: line.span ?? bill.span }));
}

function takenBack(line: FeeLine): FeeLine {
  return feeLine(line.charge, {
    ...line,
    side: 'invoiced',
    quantity: { ...line.quantity, value: line.quantity.value.neg() },
  });
}

function charged(line: FeeLine, request: Request, steps: readonly FeeStep[]): FeeLine {
  const { errorPercent, demandUnknown, site } = request;
  const demand = demandUnknown && line.charge === 'overrun' && site.connectionKW;
  const origin = demand
    ? [step('connection-demand', [], printed(demand, 'kW'))]
    : line.quantity.unit.endsWith('Wh')
      ? steps
      : [];
  return {
    ...line,
    side: 'correct',
    steps: [...origin, ...line.steps],
    readings: errorPercent ? [...line.readings, 'error-in-active'] : line.readings,
  };
}

/** Prices each invoice twice. What is to be paid is positive, and what was overpaid negative. */
export function priceCorrection(request: Request, rules: Rules, tariff: Tariff): Priced {
  const prepared = preparedFrom(request, tariff);
  const invoiced = price(prepared);
  const ownClauses = ownMeterClauses(request, rules, tariff);
  const { correct, clause } = correctEnergy(request, rules, tariff);
  const group = groupNamed(prepared.groups, request.correctGroup ?? request.group, 'correctGroup');
  const right = price(preparedCorrect(request, prepared, correct), { group });

  const lines = invoiced.bills.flatMap((before, index) => {
    const after = right.bills[index] ?? before;
    const source = correct.find(({ reading }) => reading.from === formatDay(before.span.from));
    return [
      ...linesOnlyIn(before, after).map(takenBack),
      ...linesOnlyIn(after, before).map((line) => charged(line, request, source?.steps ?? [])),
    ];
  });
  const net = right.net.minus(invoiced.net);
  if (net.gt(0) && rules.overchargeOnly) refuse('overcharge-only', 'fee', { operator: tariff.about.operator });
  const verdict: FeeNotice[] = net.isZero() ? [] : [{ code: net.gt(0) ? 'underpaid' : 'overpaid' }];
  return {
    lines: lines.map((line) => ({ ...line, clause: joinedClauses(clause, ...ownClauses, line.clause) })),
    notices: [...verdict, ...invoiced.notices, ...right.notices],
    vat: right.vat.minus(invoiced.vat),
  };
}

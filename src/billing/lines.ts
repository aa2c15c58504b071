/** Turns a charge's quantities into lines: one for each rate that the bill meets. */
import { decimal, ONE, settled, sum, type Decimal } from '../base/decimal';
import { daysIn, type Span } from '../calendar/day';
import { shareByDays } from '../metering/typed-usage';
import { isPerThousand, type AppliedRate } from './applied-rate';
import type { BillLine, BillStep, Charge, LineLabel, ReadingName } from './bill';
import type { BillContext } from './context';
import { amountOf, figure, formula, step, type Figure } from './line';
import type { Slice } from './slices';

const THOUSANDTH = decimal('0.001');

export interface Part {
  span: Span;
  quantity: Decimal;
  rate: AppliedRate;
}

export interface LineSpec extends Pick<LineLabel, 'zone' | 'days' | 'tier' | 'basis'> {
  charge: Charge;
  /** Of the quantity, in kilo-units: it is shown in mega-units where the rate is printed for those. */
  unit: string;
  clause: string | undefined;
  steps?: readonly BillStep[];
  readings?: readonly ReadingName[];
  estimated?: boolean;
}

/** A slice's quantity at its rate, or shared between that and a frozen rate as the energy is. */
export function partsAt(slice: Slice, quantity: Decimal, rate: AppliedRate | undefined, frozen?: AppliedRate): Part[] {
  const { span, frozenShare } = slice;
  if (!rate) return [];
  if (!frozen) return [{ span, quantity, rate }];
  if (frozenShare.eq(1)) return [{ span, quantity, rate: frozen }];
  return [
    { span, quantity: quantity.times(frozenShare), rate: frozen },
    { span, quantity: quantity.times(ONE.minus(frozenShare)), rate },
  ];
}

/** A quantity of the whole bill, shared out among its slices by days. */
export function byDays({ span }: BillContext, slice: Slice, quantity: Decimal): Decimal {
  return shareByDays(quantity, slice.span, span);
}

function isSameRate(one: AppliedRate, other: AppliedRate): boolean {
  return (
    one.figure.unit === other.figure.unit &&
    one.figure.value.eq(other.figure.value) &&
    one.capacityClass === other.capacityClass
  );
}

interface Merged extends Part {
  days: number;
}

function merged(parts: readonly Part[]): Merged[] {
  const lines: Merged[] = [];
  for (const part of parts) {
    const line = lines.find(({ rate }) => isSameRate(rate, part.rate));
    if (!line) lines.push({ span: part.span, quantity: part.quantity, rate: part.rate, days: daysIn(part.span) });
    else {
      line.quantity = line.quantity.plus(part.quantity);
      line.days += part.span.from > line.span.to ? daysIn(part.span) : 0;
      line.span = { from: line.span.from, to: part.span.to };
    }
  }
  return lines;
}

/** Says how a line that has only a part of its charge's quantity came by it. */
function shareSteps(line: Merged, whole: Figure, billDays: number): BillStep[] {
  if (line.quantity === whole.value || line.rate.capacityClass) return [];
  if (settled(line.quantity).eq(settled(whole.value))) return [];
  const result = figure(line.quantity, whole.unit);
  const isByDays = settled(whole.value.times(line.days).div(billDays)).eq(settled(line.quantity));
  return isByDays
    ? [step('part-by-days', formula`${whole} × ${figure(line.days, 'day')} ÷ ${figure(billDays, 'day')}`, result)]
    : [step('part-by-energy', formula`${whole} × ${figure(line.quantity.times(100).div(whole.value), '%')}`, result)];
}

/** `whole` is the charge's quantity over all the bill's days, where the parts leave some of those out. */
export function linesOf(context: BillContext, spec: LineSpec, parts: readonly Part[], whole?: Decimal): BillLine[] {
  const { charge, zone, days, tier, basis, clause, unit, steps = [], readings = [], estimated = false } = spec;
  const lines = merged(parts);
  const billDays = daysIn(context.span);
  const total = figure(whole ?? sum(lines.map(({ quantity }) => quantity)), unit);
  const sharesFreeze = lines.length > 1 && lines.some(({ rate }) => rate.frozen);
  return lines.map((line) => {
    const { figure: rate, source, doubt, utilisation, frozen, capacityClass } = line.rate;
    const quantity = isPerThousand(rate.unit)
      ? figure(line.quantity.times(THOUSANDTH), unit.replace(/^k/, 'M'))
      : figure(line.quantity, unit);
    if (doubt) context.note('doubtful-rate', doubt);
    // Each field is named: adding fields after a spread is slow enough to take a quarter of a bill's time.
    return {
      charge,
      zone,
      days,
      tier,
      basis,
      clause,
      utilisation,
      frozen,
      capacityClass,
      span: line.days < billDays && line.days === daysIn(line.span) ? line.span : undefined,
      quantity,
      rate,
      amount: amountOf(quantity, rate),
      steps: [...steps, ...shareSteps(line, total, billDays), ...line.rate.steps],
      readings: sharesFreeze ? [...readings, 'freeze-shared'] : readings,
      rateSource: source,
      doubt,
      estimated,
    };
  });
}

/** Several clauses as one reference. Own tariffs may have none, and a line still has to say where it comes from. */
export function clauseOf({ row }: BillContext, ...clauses: (string | false | undefined)[]): string {
  const distinct = clauses.filter((clause, index) => clause && clauses.indexOf(clause) === index);
  return distinct.join(', ') || row.printedIn.ratesClause;
}

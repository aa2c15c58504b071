import { refuse } from '../base/problem';
import type { Bill } from '../billing/bill';
import { figure, formula, step } from '../billing/line';
import { price } from '../billing/price-scenario';
import { daysIn, parseDay, type Span } from '../calendar/day';
import { shareByDays } from '../metering/typed-usage';
import { totalOf } from '../scenario/zoned';
import type { IllegalUseRules } from '../tariff/fees-schema';
import type { Group } from '../tariff/group-schema';
import { groupsOf, isUnmetered } from '../tariff/groups';
import { changeDaysOf, NATIONAL } from '../tariff/national-rates';
import type { Tariff } from '../tariff/schema';
import type { Remark } from '../tariff/schema-parts';
import { monthAt, preparedFrom, renamingFields } from './as-bills';
import { marketPrice } from './credit-price';
import { feeLine, joinedClauses, multipleOf, type FeeLine, type FeeStep, type Priced } from './fee-line';
import { LUMP_FIELDS, lumpEnergy } from './lump-energy';
import type { Draft, RequestFor } from './request';
import { chosenCase, needed, refuseGiven } from './request-checks';

type Request = RequestFor<'illegal-use'>;

/** The groups whose rates may be multiplied. */
export function illegalUseGroups(
  { kind, area }: Draft<'illegal-use'>,
  rules: IllegalUseRules,
  tariff: Tariff,
): Group[] {
  const oneZone = kind === 'no-contract' && rules['no-contract'].oneZone;
  return groupsOf(tariff, area).filter((group) => !isUnmetered(group) && !(oneZone && group.zones));
}

function splitAtPriceChanges(span: Span): Span[] {
  const cuts = changeDaysOf(NATIONAL.marketPerMWh).filter((day) => day > span.from && day <= span.to);
  const starts = [span.from, ...new Set(cuts)];
  return starts.map((from, index) => ({ from, to: (starts[index + 1] ?? span.to + 1) - 1 }));
}

/** A bill's energy at the market price: that of `date`, or else of each of its days. */
function atMarketPrice({ span, kWh }: Bill, { date, marketPerMWh }: Request): Priced {
  const parts = date === undefined && marketPerMWh === undefined ? splitAtPriceChanges(span) : [span];
  const priced = parts.map((part) => {
    const { notices, ...rate } = marketPrice(marketPerMWh, date === undefined ? part.from : parseDay(date));
    const quantity = figure(shareByDays(kWh, part, span), 'kWh');
    const share = formula`${figure(kWh, 'kWh')} × ${figure(daysIn(part), 'day')} ÷ ${figure(daysIn(span), 'day')}`;
    const label = parts.length > 1 && { span: part, steps: [step('part-by-days', share, quantity)] };
    return { notices, line: feeLine('illegal-energy', { quantity, ...rate, ...label }) };
  });
  return { lines: priced.map(({ line }) => line), notices: priced.flatMap(({ notices }) => notices) };
}

/** Each bill's lines and its energy, at the plain rates. */
function plainLines(request: Request, periods: ReturnType<typeof monthAt>, tariff: Tariff): Priced {
  const buysEnergy = tariff.fees?.ownEnergyPrice;
  if (buysEnergy) refuseGiven(request, ['marketPerMWh']);
  // A bypass may take one phase of three. In the other cases the phases are the site's own.
  const phases = request.kind !== 'bypass' && request.phases === 1 ? 1 : undefined;
  const site = { phases, ...request.site, buysEnergy } as const;
  const { bills, notices } = price(preparedFrom({ ...request, ...periods, site }, tariff));
  const priced = bills.map((bill) => {
    const energy = buysEnergy ? { lines: [], notices: [] } : atMarketPrice(bill, request);
    const rated = bill.lines.map((line): FeeLine => ({ ...line, readings: [...line.readings, 'every-rate'] }));
    const span = request.readings && bill.span;
    return { ...energy, lines: [...rated, ...energy.lines].map((line) => ({ ...line, span: line.span ?? span })) };
  });
  return {
    lines: priced.flatMap(({ lines }) => lines),
    notices: [...notices, ...priced.flatMap((bill) => bill.notices)],
  };
}

function provenUse(request: Request, tariff: Tariff): Priced {
  if (request.kind === 'no-contract') refuseGiven(request, ['readings']);
  refuseGiven(request, ['date', 'kWh', ...LUMP_FIELDS]);
  return plainLines(request, { readings: request.readings }, tariff);
}

function withLump(line: FeeLine, lump: FeeStep, doubt: Remark | undefined): FeeLine {
  return line.quantity.unit.endsWith('Wh')
    ? { ...line, steps: [lump, ...line.steps], doubt: line.doubt ?? doubt }
    : { ...line, readings: [...line.readings, 'one-month'] };
}

function unprovenUse(request: Request, rules: IllegalUseRules, tariff: Tariff): Priced {
  const lump = lumpEnergy(request, rules, tariff);
  const most = lump.result.value.toFixed();
  const { kWh = most } = request;
  if (totalOf(kWh).gt(most)) refuse('above-lump', 'kWh', { kWh: most });
  const month = monthAt(needed(request.date, 'date'), kWh);
  const { lines, notices } = renamingFields(/^readings\[0\]\./, '', () => plainLines(request, month, tariff));
  const doubt = request.metering === 'semi-direct' ? rules.semiDirectDoubt : undefined;
  const values = { kWh: most, clause: rules.maximumClause ?? rules[request.kind].clause };
  return {
    lines: lines.map((line) => withLump(line, lump, doubt)),
    notices: request.kWh === undefined ? [{ code: 'lump-maximum', values }, ...notices] : notices,
  };
}

export function priceIllegalUse(request: Request, rules: IllegalUseRules, tariff: Tariff): Priced {
  const groups = illegalUseGroups(request, rules, tariff).map(({ id }) => id);
  chosenCase(tariff, 'group', request.group, groups);
  const { clause, multiple } = rules[request.readings ? 'proven' : request.kind];
  const { lines, notices } = request.readings ? provenUse(request, tariff) : unprovenUse(request, rules, tariff);
  return {
    lines: lines.map((line) => multipleOf({ ...line, clause: joinedClauses(clause, line.clause) }, multiple)),
    notices: rules.ceiling ? [{ code: 'ceiling', values: { clause } }, ...notices] : notices,
  };
}

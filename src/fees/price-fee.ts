import { refuse } from '../base/problem';
import { printed, type Figure } from '../billing/line';
import { distinctNotices } from '../billing/price-scenario';
import { totalsOf, type Totals } from '../billing/totals';
import { parseDay } from '../calendar/day';
import type { FeeRules } from '../tariff/fees-schema';
import { nationalRatesWith, nearestEntry } from '../tariff/national-rates';
import type { Tariff } from '../tariff/schema';
import { possibleTerm } from '../tariff/term';
import { priceConnection } from './connection';
import { priceCorrection } from './correction';
import { priceOutageCredit, priceServiceCredit, priceVoltageCredit } from './credits';
import type { FeeLine, FeeNotice, Priced } from './fee-line';
import { priceIllegalUse } from './illegal-use';
import { priceMeterDamage } from './meter-damage';
import { FEE_PARTS, feesOf } from './offer';
import type { FeeKind, FeeRequest } from './request';
import { refuseCase } from './request-checks';
import { priceReconnection, priceServices } from './services';

export interface FeeResult extends Totals {
  fee: FeeKind;
  lines: FeeLine[];
  /** The amount is owed to the customer. A correction is not a credit: its sign says who pays. */
  credit: boolean;
  /** Absent where the amount is shown net, and for a correction, whose invoices each have their own. */
  vatRate?: Figure;
  /** A load shape supplied some quantity. */
  estimated: boolean;
  notices: FeeNotice[];
}

const CREDITS: readonly FeeKind[] = ['voltage-credit', 'outage-credit', 'service-credit'];
const SHOWN_NET: readonly FeeKind[] = [...CREDITS, 'illegal-use'];

function pricedBy(request: FeeRequest, tariff: Tariff): Priced {
  const offered = feesOf(tariff);
  if (offered.length === 0) refuse('no-fee-data', 'fee', { operator: tariff.about.operator });
  const rulesOf = <Kind extends FeeKind>(fee: Kind): FeeRules<(typeof FEE_PARTS)[Kind]> =>
    tariff.fees?.[FEE_PARTS[fee]] ?? refuseCase(tariff, 'fee', fee, offered);
  switch (request.fee) {
    case 'connection':
      return priceConnection(request, rulesOf(request.fee), tariff);
    case 'reconnection':
      return priceReconnection(request, rulesOf(request.fee), tariff);
    case 'services':
      return priceServices(request, rulesOf(request.fee), tariff);
    case 'voltage-credit':
      return priceVoltageCredit(request, rulesOf(request.fee), tariff);
    case 'outage-credit':
      return priceOutageCredit(request, rulesOf(request.fee), tariff);
    case 'service-credit':
      return priceServiceCredit(request, rulesOf(request.fee), tariff);
    case 'illegal-use':
      return priceIllegalUse(request, rulesOf(request.fee), tariff);
    case 'meter-damage':
      return priceMeterDamage(request, rulesOf(request.fee), tariff);
    case 'correction':
      return priceCorrection(request, rulesOf(request.fee), tariff);
  }
}

function dateOf(request: FeeRequest): string | undefined {
  return request.fee === 'correction' ? undefined : request.date;
}

function tariffNotices(request: FeeRequest, { about }: Tariff, lines: readonly FeeLine[]): FeeNotice[] {
  const date = dateOf(request);
  const { from, to } = possibleTerm(about);
  const notices: (FeeNotice | false | undefined)[] = [
    date !== undefined && (parseDay(date) < from || parseDay(date) > to) && { code: 'tariff-out-of-date' },
    request.ownTariff && { code: 'own-tariff' },
    ...lines.map(({ doubt }): FeeNotice | undefined => doubt && { code: 'doubtful-rate', values: doubt }),
  ];
  return notices.filter((notice) => !!notice);
}

function withVat(
  request: FeeRequest,
  tariff: Tariff,
  { lines, notices, vat }: Priced,
): Totals & Pick<FeeResult, 'vatRate' | 'notices'> {
  const untaxed = totalsOf(lines, '0');
  if (vat) return { net: untaxed.net, vat, gross: untaxed.net.plus(vat), notices };
  if (SHOWN_NET.includes(request.fee)) {
    return {
      ...untaxed,
      notices: [...notices.filter(({ code }) => code !== 'vat-unconfirmed'), { code: 'shown-net' }],
    };
  }
  const day = parseDay(dateOf(request) ?? tariff.about.approved);
  const { value, unconfirmed } = nearestEntry(nationalRatesWith(request.nationalRates).vatPercent, day);
  return {
    ...totalsOf(lines, value),
    vatRate: printed(value, '%'),
    notices: unconfirmed ? [...notices, { code: 'vat-unconfirmed', values: { percent: value } }] : notices,
  };
}

/** Throws an `InputError` where the request does not fit the tariff. */
export function priceFee(request: FeeRequest, tariff: Tariff): FeeResult {
  const priced = pricedBy(request, tariff);
  const { lines } = priced;
  const { notices, ...totals } = withVat(request, tariff, priced);
  return {
    fee: request.fee,
    lines,
    credit: CREDITS.includes(request.fee),
    estimated: lines.some((line) => line.estimated),
    ...totals,
    notices: distinctNotices([...notices, ...tariffNotices(request, tariff, lines)]),
  };
}

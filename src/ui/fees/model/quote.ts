import type { Decimal } from '../../../base/decimal';
import { InputError, type Problem, type ProblemCode } from '../../../base/problem';
import type { Day } from '../../../calendar/day';
import { priceFee, type FeeResult } from '../../../fees/price-fee';
import type { FeeRequest } from '../../../fees/request';
import type { Tariff } from '../../../tariff/schema';
import type { Problems } from '../../calculation/calculate';
import type { FeeRates } from './entries';
import type { FeeCase } from './fee-case';
import { requestOf } from './to-request';

export interface Quote {
  tariff: Tariff;
  request: FeeRequest;
  result: FeeResult;
}

/** A figure that the text lacks is asked for at the field that takes it. */
function atItsField(problem: Problem<ProblemCode>): Problem<ProblemCode> {
  return problem.code === 'missing-from-text' ? { ...problem, field: String(problem.values?.supply) } : problem;
}

export function quoteOf(feeCase: FeeCase, rates: FeeRates, today: Day): { quote?: Quote; problems: Problems } {
  const { tariff } = feeCase;
  try {
    const request = requestOf(feeCase, rates, today);
    return { quote: { tariff, request, result: priceFee(request, tariff) }, problems: [] };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems.map(atItsField) };
    // A fault of ours must still leave the form, where the user can undo what led to it.
    console.error(error);
    return { problems: [{ code: 'cannot-calculate', field: '' }] };
  }
}

export type Direction = 'due' | 'at-most' | 'credit' | 'overpaid' | 'underpaid' | 'nothing';

/** Who pays, and the totals without their sign. */
export function balanceOf(result: FeeResult): { direction: Direction } & Record<'net' | 'vat' | 'gross', Decimal> {
  const { net, vat, gross } = result;
  if (net.isZero()) return { direction: 'nothing', net, vat, gross };
  if (net.isNegative()) return { direction: 'overpaid', net: net.neg(), vat: vat.neg(), gross: gross.neg() };
  const charge = result.notices.some(({ code }) => code === 'ceiling') ? 'at-most' : 'due';
  return { direction: result.credit ? 'credit' : result.fee === 'correction' ? 'underpaid' : charge, net, vat, gross };
}

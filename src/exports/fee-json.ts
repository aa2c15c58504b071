/** The public JSON of a one-off amount. Names here are released: add to them, never change them. */
import type { FeeLine } from '../fees/fee-line';
import type { FeeResult } from '../fees/price-fee';
import { feeLineName } from '../text/fee-names.text';
import { feeNoticeSentence } from '../text/fee-notices.text';
import { figureJson, lineJson, totalsJson } from './line-json';
import { labelJson } from './result-json';

function feeLineJson(line: FeeLine): object {
  const { charge, point, side, rateSource, estimated = false } = line;
  return {
    charge,
    name: feeLineName(line, 'en'),
    point,
    side,
    ...labelJson(line),
    ...lineJson(line),
    rateSource,
    estimated,
  };
}

export function feeJson(result: FeeResult): object {
  const { fee, credit, lines, vatRate, estimated, notices } = result;
  return {
    fee,
    credit,
    lines: lines.map(feeLineJson),
    vatPercent: vatRate && figureJson(vatRate),
    ...totalsJson(result),
    estimated,
    notices: notices.map((notice) => ({
      ...notice.values,
      code: notice.code,
      message: feeNoticeSentence(notice, 'en'),
    })),
  };
}

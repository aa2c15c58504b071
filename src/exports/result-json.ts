/** The public JSON of a bill and of a comparison. Names here are released: add to them, never change them. */
import type { BestPower } from '../advice/best-power';
import type { Comparison } from '../advice/compare';
import type { Bill, BillLine, LineLabel, Notice, Priced } from '../billing/bill';
import { formatDay, type Span } from '../calendar/day';
import type { Group } from '../tariff/group-schema';
import { exclusionSentence } from '../text/groups.text';
import { noticeSentence } from '../text/notices.text';
import { decimalJson, figureJson, lineJson, totalsJson } from './line-json';

function spanJson({ from, to }: Span): object {
  return { from: formatDay(from), to: formatDay(to) };
}

function noticeJson(notice: Notice): object {
  return { ...notice.values, code: notice.code, message: noticeSentence(notice, 'en') };
}

export function labelJson({ zone, days, tier, capacityClass, utilisation, frozen, basis, span }: LineLabel): object {
  return { zone, days, tier, capacityClass, utilisation, frozen, basis, ...(span && spanJson(span)) };
}

function billLineJson(line: BillLine): object {
  const { charge, rateSource, estimated, peaks } = line;
  return {
    charge,
    ...labelJson(line),
    ...lineJson(line),
    rateSource,
    estimated,
    peaks: peaks?.map(({ startMs, kW }) => ({ start: new Date(startMs).toISOString(), kW: decimalJson(kW) })),
  };
}

function billJson(bill: Bill): object {
  return {
    ...spanJson(bill.span),
    kWh: decimalJson(bill.kWh),
    lines: bill.lines.map(billLineJson),
    vatPercent: figureJson(bill.vatRate),
    ...totalsJson(bill),
    notices: bill.notices.map(noticeJson),
  };
}

export function pricedJson(priced: Priced): object {
  return {
    group: priced.group.id,
    bills: priced.bills.map(billJson),
    kWh: decimalJson(priced.kWh),
    ...totalsJson(priced),
    estimated: priced.estimated,
    notices: priced.notices.map(noticeJson),
  };
}

function bestPowerJson(best: BestPower | undefined): object | undefined {
  return best && { bestKW: String(best.kW), netAtBest: best.priced.net.toFixed(2) };
}

/** A group that only the site's power rules out has a best power too. */
export function comparisonJson(comparison: Comparison, best?: ReadonlyMap<Group, BestPower>): object {
  const { ranked, excluded, current, distributionOnly } = comparison;
  const figures = (option: Priced): object => ({
    estimated: option.estimated,
    ...totalsJson(option),
    saving: current.net.minus(option.net).toFixed(2),
    notices: option.notices.map(noticeJson),
  });
  return {
    group: current.group.id,
    distributionOnly,
    options: [
      ...ranked.map((option) => ({
        group: option.group.id,
        eligible: true,
        ...figures(option),
        ...bestPowerJson(best?.get(option.group)),
      })),
      ...excluded.map((entry) => ({
        group: entry.group.id,
        eligible: false,
        reason: entry.reason,
        message: exclusionSentence(entry, 'en'),
        ...(entry.group === current.group && figures(current)),
        ...bestPowerJson(best?.get(entry.group)),
      })),
    ],
    notices: current.notices.map(noticeJson),
  };
}

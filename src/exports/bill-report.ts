import type { Bill, Priced } from '../billing/bill';
import type { Prepared } from '../billing/prepare';
import { sumOfTotals } from '../billing/totals';
import { lineName } from '../text/bill-names.text';
import type { Language } from '../text/language';
import { noticeSentence } from '../text/notices.text';
import { aboutTable, lineCells, lineHeader, lineTotals, siteFacts, yesOrNo } from './report-parts';
import { reportText } from './report.text';
import { moneyCell, type Report, type Table } from './table';

function linesTable(priced: Priced, language: Language): Table {
  const text = reportText[language];
  return {
    name: text.lines,
    header: [text.from, text.to, ...lineHeader(language)],
    rows: priced.bills.flatMap(({ span, lines }) =>
      lines.map((line) => {
        const { from, to } = line.span ?? span;
        const name = lineName({ ...line, span: undefined }, language);
        return [{ day: from }, { day: to }, ...lineCells(name, line, language)];
      }),
    ),
    foot: lineTotals(priced, language).map((row) => ['', '', ...row]),
  };
}

function billsTable({ bills, kWh, net, vat, gross }: Priced, language: Language): Table {
  const text = reportText[language];
  return {
    name: text.bills,
    header: [text.from, text.to, text.contractedKW, text.kWh, text.vatPercent, text.net, text.vat, text.gross],
    rows: bills.map((bill) => [
      { day: bill.span.from },
      { day: bill.span.to },
      bill.contractedKW && { value: bill.contractedKW },
      { value: bill.kWh },
      bill.vatRate,
      ...[bill.net, bill.vat, bill.gross].map(moneyCell),
    ]),
    foot: bills.length > 1 ? [[text.total, '', '', { value: kWh }, '', ...[net, vat, gross].map(moneyCell)]] : [],
  };
}

/** The notices stay those of the whole, since a bill rests on the year around it. */
function narrowedTo(bill: Bill, priced: Priced): Priced {
  return { ...priced, ...sumOfTotals([bill]), bills: [bill], kWh: bill.kWh };
}

/** Every line, each bill's totals, and what the figures rest on. With `only`, that one of the bills. */
export function billReport(prepared: Prepared, all: Priced, language: Language, only?: Bill): Report {
  const text = reportText[language];
  const priced = only ? narrowedTo(only, all) : all;
  const about = aboutTable(
    [...siteFacts(prepared, priced, language), [text.estimated, yesOrNo(priced.estimated, language)]],
    priced.notices.map((notice) => noticeSentence(notice, language)),
    language,
  );
  return {
    title: `${text.bill} ${priced.group.id} ${prepared.scenario.name ?? prepared.tariff.about.operator}`,
    tables: [linesTable(priced, language), billsTable(priced, language), about],
  };
}

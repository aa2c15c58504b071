/** What the reports of a bill, a comparison and a one-off amount share. */
import type { Priced } from '../billing/bill';
import type { PricedLine } from '../billing/line';
import type { Prepared } from '../billing/prepare';
import type { Totals } from '../billing/totals';
import { parseDay } from '../calendar/day';
import type { Tariff } from '../tariff/schema';
import { possibleTerm } from '../tariff/term';
import { billNames, clauseName } from '../text/bill-names.text';
import { FORMATS } from '../text/formats';
import type { Language } from '../text/language';
import { reportText } from './report.text';
import { moneyCell, type Cell, type Row, type Table } from './table';

export type Fact = readonly [name: string, value: Cell];

export function lineHeader(language: Language): string[] {
  const { charge, quantity, unit, rate, rateUnit, amount, clause, estimated } = reportText[language];
  return [charge, quantity, unit, rate, rateUnit, amount, clause, estimated];
}

export function lineCells(name: string, line: PricedLine & { estimated?: boolean }, language: Language): Cell[] {
  const { quantity, rate, amount, clause, estimated } = line;
  const { unit } = FORMATS[language];
  return [
    name,
    quantity,
    unit(quantity.unit),
    rate,
    unit(rate.unit),
    moneyCell(amount),
    clause && clauseName(clause, language),
    estimated ? reportText[language].yes : undefined,
  ];
}

/** Net, VAT and gross, under the lines' names and amounts. */
export function lineTotals({ net, vat, gross }: Totals, language: Language): Row[] {
  const { totalNet, totalGross } = reportText[language];
  const totals = [
    [totalNet, net],
    [billNames[language].vat, vat],
    [totalGross, gross],
  ] as const;
  return totals.map(([name, amount]) => [name, '', '', '', '', moneyCell(amount)]);
}

export function yesOrNo(holds: boolean, language: Language): string {
  return reportText[language][holds ? 'yes' : 'no'];
}

export function tariffFacts({ about }: Tariff, language: Language): Fact[] {
  const text = reportText[language];
  return [
    [text.operator, about.company ?? about.operator],
    [text.tariffApproved, { day: parseDay(about.approved) }],
    [text.tariffEnds, { day: possibleTerm(about).to }],
  ];
}

export function siteFacts({ scenario, tariff }: Prepared, { group, bills, kWh }: Priced, language: Language): Fact[] {
  const text = reportText[language];
  const [first, last] = [bills[0], bills.at(-1)];
  const withEnergy = bills.some(({ lines }) => lines.some(({ charge }) => charge === 'energy'));
  return [
    [text.name, scenario.name],
    ...tariffFacts(tariff, language),
    [text.area, tariff.areas?.find(({ id }) => id === scenario.area)?.name],
    [text.ratesAsOf, scenario.ratesAsOf && { day: parseDay(scenario.ratesAsOf) }],
    [text.group, group.id],
    [text.period, first && last && FORMATS[language].span({ from: first.span.from, to: last.span.to })],
    [text.kWh, { value: kWh }],
    [text.scope, withEnergy ? text.withEnergy : text.distribution],
  ];
}

/** A fact without a value is left out. */
export function aboutTable(facts: readonly Fact[], notices: readonly string[], language: Language): Table {
  const text = reportText[language];
  return {
    name: text.about,
    header: [text.fact, text.value],
    rows: [...facts.filter(([, value]) => value), ...notices.map((notice) => [text.notice, notice])],
  };
}

import type { BestPower } from '../advice/best-power';
import type { Comparison } from '../advice/compare';
import { decimal, ZERO } from '../base/decimal';
import { CHARGES, type Priced } from '../billing/bill';
import type { Prepared } from '../billing/prepare';
import { amountsByCharge } from '../billing/summed-lines';
import type { Group } from '../tariff/group-schema';
import { billNames } from '../text/bill-names.text';
import { exclusionSentence, groupSummary } from '../text/groups.text';
import type { Language } from '../text/language';
import { noticeSentence } from '../text/notices.text';
import { verdictWords } from '../text/verdict.text';
import { aboutTable, siteFacts, yesOrNo, type Fact } from './report-parts';
import { reportText } from './report.text';
import { moneyCell, type Cell, type Report, type Row, type Table } from './table';

type BestPowers = ReadonlyMap<Group, BestPower>;

function rankingTable({ tariff }: Prepared, comparison: Comparison, language: Language, best?: BestPowers): Table {
  const text = reportText[language];
  const { ranked, excluded, current } = comparison;
  const atBest = (power?: BestPower): Cell[] => [
    power && { value: decimal(power.kW) },
    power && moneyCell(power.priced.net),
  ];
  const rowOf = (group: Group, option: Priced | undefined, remark: string): Row => [
    group.id,
    ...[option?.net, option?.vat, option?.gross, option && current.net.minus(option.net)].map(
      (amount) => amount && moneyCell(amount),
    ),
    ...(best ? atBest(best.get(group)) : []),
    option && yesOrNo(option.estimated, language),
    group === current.group ? `${text.own}: ${remark}` : remark,
  ];
  return {
    name: text.comparison,
    header: [
      ...[text.group, text.net, text.vat, text.gross, text.saving],
      ...(best ? [text.bestKW, text.netAtBest] : []),
      ...[text.estimated, text.remarks],
    ],
    rows: [
      ...ranked.map((option) => rowOf(option.group, option, groupSummary(tariff, option.group, language))),
      ...excluded.map((entry) =>
        rowOf(
          entry.group,
          entry.group === current.group ? current : undefined,
          text.closed(exclusionSentence(entry, language)),
        ),
      ),
    ],
  };
}

function chargesTable(options: readonly Priced[], language: Language): Table {
  const text = reportText[language];
  const amounts = options.map(({ bills }) => amountsByCharge(bills));
  return {
    name: text.byCharge,
    header: [text.charge, ...options.map(({ group }) => `${group.id} (zł)`)],
    rows: CHARGES.filter((charge) => amounts.some((byCharge) => byCharge.has(charge))).map((charge) => [
      billNames[language].charges[charge],
      ...amounts.map((byCharge) => moneyCell(byCharge.get(charge) ?? ZERO)),
    ]),
    foot: [[text.totalNet, ...options.map(({ net }) => moneyCell(net))]],
  };
}

function billsTable(current: Priced, options: readonly Priced[], language: Language): Table {
  const text = reportText[language];
  return {
    name: text.byBill,
    header: [text.from, text.to, ...options.map(({ group }) => `${group.id} (zł)`)],
    rows: current.bills.map(({ span }, index) => [
      { day: span.from },
      { day: span.to },
      ...options.map(({ bills }) => bills[index] && moneyCell(bills[index].net)),
    ]),
    foot: [[text.totalNet, '', ...options.map(({ net }) => moneyCell(net))]],
  };
}

/** Each once. One that holds for only some of the groups names them. */
function noticesOf(options: readonly Priced[], language: Language): string[] {
  const groups = new Map<string, Set<string>>();
  for (const { group, notices } of options) {
    for (const sentence of notices.map((notice) => noticeSentence(notice, language))) {
      groups.set(sentence, (groups.get(sentence) ?? new Set<string>()).add(group.id));
    }
  }
  return [...groups].map(([sentence, ids]) =>
    ids.size < options.length ? `${[...ids].join(', ')}: ${sentence}` : sentence,
  );
}

/** The ranking, each group's cost by charge and by bill, and what the figures rest on. */
export function comparisonReport(
  prepared: Prepared,
  comparison: Comparison,
  language: Language,
  best?: BestPowers,
): Report {
  const text = reportText[language];
  const { ranked, current } = comparison;
  const options = ranked.includes(current) ? ranked : [...ranked, current];
  const { headline, detail } = verdictWords(prepared, comparison, language);
  const facts: Fact[] = [...siteFacts(prepared, current, language), [text.verdict, `${headline}. ${detail}`]];
  return {
    title: `${text.comparison} ${prepared.scenario.name ?? prepared.tariff.about.operator}`,
    tables: [
      rankingTable(prepared, comparison, language, best),
      chargesTable(options, language),
      ...(current.bills.length > 1 ? [billsTable(current, options, language)] : []),
      aboutTable(facts, noticesOf(options, language), language),
    ],
  };
}

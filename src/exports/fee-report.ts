import type { FeeResult } from '../fees/price-fee';
import type { Tariff } from '../tariff/schema';
import { feeLineName, feeNames } from '../text/fee-names.text';
import { feeNoticeSentence } from '../text/fee-notices.text';
import type { Language } from '../text/language';
import { aboutTable, lineCells, lineHeader, lineTotals, tariffFacts, yesOrNo, type Fact } from './report-parts';
import { reportText } from './report.text';
import type { Report } from './table';

export function feeReport(tariff: Tariff, result: FeeResult, language: Language): Report {
  const text = reportText[language];
  const title = feeNames[language].fees[result.fee];
  const facts: Fact[] = [
    [text.charge, title],
    ...tariffFacts(tariff, language),
    [text.vatPercent, result.vatRate],
    [text.credit, result.credit ? text.yes : undefined],
    [text.estimated, yesOrNo(result.estimated, language)],
  ];
  const notices = result.notices.map((notice) => feeNoticeSentence(notice, language));
  return {
    title,
    tables: [
      {
        name: text.lines,
        header: lineHeader(language),
        rows: result.lines.map((line) => lineCells(feeLineName(line, language), line, language)),
        foot: lineTotals(result, language),
      },
      aboutTable(facts, notices, language),
    ],
  };
}

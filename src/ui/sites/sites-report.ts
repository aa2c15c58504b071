import type { SitesTotal } from '../../advice/site-summary';
import { decimal } from '../../base/decimal';
import { formatDay, type Day } from '../../calendar/day';
import { aboutTable, yesOrNo } from '../../exports/report-parts';
import { reportText } from '../../exports/report.text';
import { moneyCell, type Cell, type Report, type Row } from '../../exports/table';
import type { Language } from '../../text/language';
import type { SiteRow } from './outcomes';
import { nameOf } from './site-name';
import { excuseOf, marksOf, operatorOf, totalOfRows } from './site-table';
import { sitesText } from './sites.text';

const numberCell = (value: string | undefined): Cell => value && { value: decimal(value) };

export function sitesReport(rows: readonly SiteRow[], language: Language, today: Day): Report {
  const text = sitesText[language];
  const words = reportText[language];
  const figures = (amounts: SitesTotal, best: Cell[], estimated: boolean): Cell[] => [
    numberCell(amounts.yearlyKWh),
    moneyCell(decimal(amounts.yearlyNet)),
    ...best,
    moneyCell(decimal(amounts.bestYearlyNet)),
    moneyCell(decimal(amounts.saving)),
    yesOrNo(estimated, language),
  ];
  const rowOf = (row: SiteRow): Row => {
    const { site, outcome: { summary } = {} } = row;
    const start = [nameOf(site, language), operatorOf(site), site.form.group];
    if (!summary) return [...start, ...Array<Cell>(8), excuseOf(row, language)];
    const marks = marksOf(row);
    return [
      ...start,
      numberCell(summary.contractedKW),
      ...figures(summary, [summary.bestGroup, numberCell(summary.bestKW)], marks.includes('estimated')),
      marks.map((mark) => text.marks[mark].label).join(', '),
    ];
  };
  const total = totalOfRows(rows);
  const marks = [...new Set(rows.flatMap(marksOf))];
  return {
    title: `${text.title} ${formatDay(today)}`,
    tables: [
      {
        name: text.title,
        header: [
          ...[words.name, words.operator, words.group, words.contractedKW],
          ...text.yearlyHeaders,
          ...[words.estimated, words.remarks],
        ],
        rows: rows.map(rowOf),
        foot: [
          [
            text.total(total.counted, rows.length),
            '',
            '',
            '',
            ...figures(total, ['', ''], marks.includes('estimated')),
          ],
        ],
      },
      aboutTable(
        [],
        [text.basis, ...marks.map((mark) => `${text.marks[mark].label}: ${text.marks[mark].meaning}`)],
        language,
      ),
    ],
  };
}

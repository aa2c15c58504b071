import { memo, type ReactNode } from 'react';
import { feeReport } from '../../exports/fee-report';
import { billNames } from '../../text/bill-names.text';
import { feeLineWords } from '../../text/fee-names.text';
import { feeWorkingText } from '../../text/fee-working.text';
import { Card } from '../controls/Card';
import { ExportButtons } from '../exporting/ExportButtons';
import { notesOf } from '../result/BillWorking';
import { LinesTable, shortQuantity, type FootRow, type LineRow } from '../result/LinesTable';
import { resultText } from '../result/result.text';
import { Working } from '../result/Working';
import { useFormats, useText } from '../shell/language';
import { feesText } from './fees.text';
import type { Quote } from './model/quote';

interface Props {
  quote: Quote;
  /** A stale result is not exported: its file would not say so. */
  stale: boolean;
}

export const FeeLines = memo(function FeeLines({ quote: { tariff, result }, stale }: Props): ReactNode {
  const text = useText(feesText);
  const { billHint, estimated } = useText(resultText);
  const names = useText(billNames);
  const words = useText(feeWorkingText);
  const formats = useFormats();
  const { language } = formats;
  const hasOnePeriod = new Set(result.lines.map(({ span }) => JSON.stringify(span))).size === 1;
  const rows = result.lines.map((line, index): LineRow => {
    const { quantity, rate, amount, doubt, readings } = line;
    const { name, detail } = feeLineWords(hasOnePeriod ? { ...line, span: undefined } : line, language);
    const multiple = line.steps.find((step) => step.name === 'multiple');
    const badges = [
      line.estimated && estimated,
      doubt && text.doubtful,
      readings.includes('figure-supplied') && text.supplied,
    ];
    return {
      key: `${index}${line.charge}`,
      name,
      detail: [detail, multiple && formats.formula(multiple.formula)].filter(Boolean).join(', '),
      badge: badges.find(Boolean) || undefined,
      quantity: shortQuantity(quantity),
      rate,
      amount,
      working: () => <Working line={line} words={words} notes={notesOf(line, language)} />,
    };
  });
  const { net, vat, gross, vatRate } = result;
  const foot: FootRow[] = [{ name: names.net, value: formats.money(net), strong: true }];
  if (!vat.isZero()) {
    foot.push(
      { name: vatRate ? `${names.vat} ${formats.figure(vatRate)}` : names.vat, value: formats.money(vat) },
      { name: names.gross, value: formats.money(gross), strong: true },
    );
  }
  return (
    <Card
      title={text.lines}
      actions={!stale && <ExportButtons report={(chosen) => feeReport(tariff, result, chosen)} />}
    >
      <p className="muted small">{rows.length > 0 ? billHint : text.noLines}</p>
      {rows.length > 0 && <LinesTable label={text.lines} rows={rows} foot={foot} />}
    </Card>
  );
});

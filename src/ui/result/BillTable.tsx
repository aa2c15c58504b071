import type { ReactNode } from 'react';
import { sum } from '../../base/decimal';
import type { Bill } from '../../billing/bill';
import { netPerKWh, summedLines } from '../../billing/summed-lines';
import { sumOfTotals } from '../../billing/totals';
import { billNames, lineDetail } from '../../text/bill-names.text';
import { chargeColour } from '../charts/chart-data';
import { useFormats, useText } from '../shell/language';
import { BillWorking } from './BillWorking';
import { LinesTable, shortQuantity, type LineRow } from './LinesTable';
import { resultText } from './result.text';

/** One bill, or several with their like lines added up. */
export function BillTable({ bills }: { bills: readonly Bill[] }): ReactNode {
  const text = useText(resultText);
  const names = useText(billNames);
  const formats = useFormats();
  const rows = summedLines(bills).map(({ key, line, quantity, amount, estimated, parts }): LineRow => ({
    key,
    name: names.charges[line.charge],
    detail: lineDetail(line, formats.language),
    colour: chargeColour(line.charge),
    badge: estimated ? text.estimated : undefined,
    quantity: shortQuantity(quantity),
    rate: line.rate,
    amount,
    working: () => <BillWorking parts={parts} />,
  }));
  const { net, vat, gross } = sumOfTotals(bills);
  const perKWh = netPerKWh({ net, kWh: sum(bills.map(({ kWh }) => kWh)) });
  const vatRates = [...new Set(bills.map(({ vatRate }) => formats.figure(vatRate)))].join(', ');
  const foot = [
    { name: names.net, value: formats.money(net), strong: true },
    { name: `${names.vat} ${vatRates}`, value: formats.money(vat) },
    { name: names.gross, value: formats.money(gross), strong: true },
    ...(perKWh ? [{ name: text.perKWh, value: `${formats.number(perKWh, 4)}\u00a0zł` }] : []),
  ];
  return <LinesTable label={text.bill} rows={rows} foot={foot} />;
}

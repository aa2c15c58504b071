import { useMemo, type ReactNode } from 'react';
import type { Comparison } from '../../advice/compare';
import { Chart } from '../charts/Chart';
import { seriesLook } from '../charts/chart-data';
import { useFormats, useText } from '../shell/language';
import { periodName } from './period-name';
import { resultText } from './result.text';

/** The site's own group beside the best of the others, bill by bill. */
export function MonthChart({ comparison }: { comparison: Comparison }): ReactNode {
  const text = useText(resultText);
  const formats = useFormats();
  const { current } = comparison;
  const rival = comparison.ranked.find((option) => option !== current);
  const options = useMemo(() => (rival ? [current, rival] : [current]), [current, rival]);
  const plotted = useMemo(
    () => ({
      bars: {
        series: options.map(({ group }, index) => ({ label: group.id, ...seriesLook(1 - index) })),
        rows: current.bills.map(({ span }, index) => ({
          label: formats.shortMonth(span.to),
          values: options.map(({ bills }) => bills[index]?.net.toNumber() ?? 0),
        })),
        value: { label: text.netZl, format: (value: number) => formats.number(value) },
        exact: formats.money,
      },
    }),
    [options, current, formats, text],
  );

  const [cheaper, dearer] = rival?.net.lt(current.net) ? [rival, current] : [current, rival];
  const dearest = current.bills.reduce((highest, bill) => (bill.net.gt(highest.net) ? bill : highest));
  const wins = cheaper.bills.filter(({ net }, index) => dearer?.bills[index]?.net.gt(net)).length;
  return (
    <Chart
      title={
        wins > 0
          ? text.cheaperIn(cheaper.group.id, wins, current.bills.length)
          : text.dearest(periodName(dearest.span, formats), formats.money(dearest.net))
      }
      subtitle={text.overTimeSubtitle}
      plotted={plotted}
      height={220}
      table={() => ({
        head: [text.period, ...options.map(({ group }) => group.id)],
        rows: current.bills.map(({ span }, index) => [
          periodName(span, formats),
          ...options.map(({ bills }) => formats.money(bills[index]?.net ?? 0)),
        ]),
      })}
    />
  );
}

import { useMemo, type ReactNode } from 'react';
import { ZERO } from '../../base/decimal';
import { CHARGES, type Priced } from '../../billing/bill';
import { amountsByCharge } from '../../billing/summed-lines';
import { billNames } from '../../text/bill-names.text';
import { Chart } from '../charts/Chart';
import { chargeColour } from '../charts/chart-data';
import { useFormats, useText } from '../shell/language';
import { resultText } from './result.text';

const BAR_PX = 38;
const AXIS_PX = 56;

/** A bar for each group, the cheapest first. Keep `options` in `useMemo`. */
export function ChargeChart({ options }: { options: readonly Priced[] }): ReactNode {
  const text = useText(resultText);
  const names = useText(billNames);
  const formats = useFormats();
  const chart = useMemo(() => {
    const amounts = options.map(({ bills }) => amountsByCharge(bills));
    const charges = CHARGES.filter((charge) => amounts.some((byCharge) => byCharge.has(charge)));
    const bars = {
      series: charges.map((charge) => ({ label: names.shortCharges[charge], colour: chargeColour(charge) })),
      rows: options.map(({ group, net }, index) => ({
        label: group.id,
        total: formats.money(net),
        values: charges.map((charge) => amounts[index]?.get(charge)?.toNumber() ?? 0),
      })),
      stacked: true,
      horizontal: true,
      value: { label: text.netZl, format: (value: number) => formats.number(value) },
      exact: formats.money,
    };
    return { amounts, charges, plotted: { bars } };
  }, [options, names, formats, text]);

  const { amounts, charges, plotted } = chart;
  const [best, worst] = [options[0], options.at(-1)];
  const [largest] = [...(amounts[0] ?? [])].sort(([, one], [, other]) => other.comparedTo(one));
  if (!best || !worst || !largest) return null;
  const title =
    best === worst
      ? text.largestCharge(names.charges[largest[0]], formats.number(largest[1].times(100).div(best.net), 0))
      : text.byCharge(best.group.id, formats.money(best.net), worst.group.id, formats.money(worst.net));
  return (
    <Chart
      title={title}
      subtitle={text.byChargeSubtitle}
      plotted={plotted}
      height={AXIS_PX + BAR_PX * options.length}
      table={() => ({
        head: [text.charge, ...options.map(({ group }) => group.id)],
        rows: [
          ...charges.map((charge) => [
            names.charges[charge],
            ...amounts.map((byCharge) => formats.money(byCharge.get(charge) ?? ZERO)),
          ]),
          [names.net, ...options.map(({ net }) => formats.money(net))],
        ],
      })}
    />
  );
}

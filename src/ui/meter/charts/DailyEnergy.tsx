import { useMemo, type ReactNode } from 'react';
import type { Span } from '../../../calendar/day';
import type { Curve } from '../../../metering/curve';
import { drawnEnergies, highestOf } from '../../../metering/views/over-time';
import { isLong } from '../../../metering/views/periods';
import { Chart } from '../../charts/Chart';
import { seriesLook } from '../../charts/chart-data';
import { periodName } from '../../result/period-name';
import { useFormats, useText } from '../../shell/language';
import { chartsText } from './charts.text';

/** All that daily data can show. */
export function DailyEnergy({ curve, span }: { curve: Curve; span: Span }): ReactNode {
  const text = useText(chartsText);
  const formats = useFormats();
  const energies = useMemo(() => drawnEnergies(curve, span), [curve, span]);
  const plotted = useMemo(
    () => ({
      bars: {
        series: [{ label: text.drawn, ...seriesLook(0) }],
        rows: energies.map(({ part, value }) => ({
          label: isLong(span) ? formats.shortMonth(part.from) : formats.date(part.from),
          values: value ? [value.toNumber()] : [],
        })),
        value: { label: 'kWh', format: (kWh: number) => formats.number(kWh) },
        exact: (kWh: number) => `${formats.number(kWh)}\u00a0kWh`,
      },
    }),
    [energies, span, text, formats],
  );
  const highest = highestOf(energies);
  return (
    <Chart
      title={
        highest ? text.mostEnergy(periodName(highest.part, formats), formats.number(highest.value)) : text.nothingDrawn
      }
      subtitle={isLong(span) ? text.energyByMonth : text.energyByDay}
      plotted={plotted}
      height={240}
      table={() => ({
        head: [text.period, `${text.drawn}, kWh`],
        rows: energies.map(({ part, value }) => [
          periodName(part, formats),
          value ? formats.number(value, 3) : text.gap,
        ]),
      })}
    />
  );
}

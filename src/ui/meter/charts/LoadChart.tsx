import { memo, useMemo, type ReactNode } from 'react';
import { highestOf, highestPowers } from '../../../metering/views/over-time';
import { isLong } from '../../../metering/views/periods';
import { Chart } from '../../charts/Chart';
import { chargeColour, seriesLook, type Lines } from '../../charts/chart-data';
import { periodName } from '../../result/period-name';
import { useFormats, useText } from '../../shell/language';
import { dayAxis } from './axes';
import { billsIn, highestPeaksIn, overrunsOf, overrunTotals } from './billed-figures';
import type { BilledProps } from './MeterCharts';
import { chartsText } from './charts.text';
import { OverrunList } from './OverrunList';

/** The highest power of each day against the contracted power, with the overruns that the bills charge. */
export const LoadChart = memo(function LoadChart({ curve, span, calculation }: BilledProps): ReactNode {
  const text = useText(chartsText);
  const formats = useFormats();
  const { priced, prepared } = calculation;
  const contractedKW = priced.bills[0]?.contractedKW;
  const powers = useMemo(() => highestPowers(curve, span), [curve, span]);
  const overruns = useMemo(() => overrunsOf(billsIn(priced.bills, span)), [priced, span]);
  const plotted = useMemo(() => {
    const points = powers.map(({ part, value }) => ({ x: part.from, y: value?.toNumber() ?? NaN }));
    const level = points.map(({ x }) => ({ x, y: contractedKW?.toNumber() ?? 0 }));
    const parts = powers.map(({ part }) => part);
    // A line needs two points, so a day with no neighbour would not be drawn.
    const lone = points.filter((_, at) => powers[at]?.value && !powers[at - 1]?.value && !powers[at + 1]?.value);
    const charged = highestPeaksIn(overruns, parts).map(({ part, kW }) => ({ x: part.from, y: kW.toNumber() }));
    const lines: Lines = {
      series: [
        { label: text.highestPower, ...seriesLook(0), points },
        ...(contractedKW
          ? [
              {
                label: text.contracted(formats.number(contractedKW)),
                colour: 'var(--text)',
                dash: '7 4',
                points: level,
              },
            ]
          : []),
      ],
      x: dayAxis(span, formats),
      y: { label: 'kW', format: (kW) => formats.number(kW) },
      rules: contractedKW && points.length === 1 ? [{ y: contractedKW.toNumber(), label: '' }] : [],
      dots: [
        ...lone.map((at) => ({ ...at, colour: seriesLook(0).colour })),
        ...charged.map((at) => ({ ...at, colour: chargeColour('overrun') })),
      ],
    };
    return { lines };
  }, [powers, overruns, span, contractedKW, text, formats]);

  const highest = highestOf(powers);
  if (!highest) return <p>{text.nothingDrawn}</p>;
  const { hours, amount } = overrunTotals(overruns);
  const highestKW = formats.number(highest.value);
  const uncharged = contractedKW?.gte(highest.value)
    ? text.withinPower(highestKW, formats.number(contractedKW))
    : text.peakUncharged(highestKW, periodName(highest.part, formats));
  const remarks = [
    text.loadSubtitle(curve.stepMinutes === 15, isLong(span)),
    hours > 0 && text.dotsAreCharged,
    hours > 0 && !prepared.lossFactor.eq(1) && text.withLosses,
    curve.stepMinutes === 60 && text.hourlyHidesPeaks,
  ];
  return (
    <>
      <Chart
        title={hours > 0 ? text.overrunsCost(formats.money(amount), text.hours(hours), highestKW) : uncharged}
        subtitle={remarks.filter(Boolean).join(' ')}
        plotted={plotted}
        height={280}
        table={() => ({
          head: [text.period, `${text.highestPower}, kW`],
          rows: powers.map(({ part, value }) => [
            periodName(part, formats),
            value ? formats.number(value, 3) : text.gap,
          ]),
        })}
      />
      {hours > 0 && <OverrunList months={overruns} />}
    </>
  );
});

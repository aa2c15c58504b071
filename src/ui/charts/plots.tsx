/** The only file that knows recharts. It loads after the first result. */
import { memo, type ReactNode } from 'react';
import {
  Bar,
  BarChart,
  CartesianGrid,
  LabelList,
  Line,
  LineChart,
  ReferenceArea,
  ReferenceDot,
  ReferenceLine,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';
import type { Axis, Bars, Lines, Point } from './chart-data';
import { roundTicks } from './round-ticks';

// The figure around a plot gives the same figures as a table, so the plot itself takes no focus.
const FRAME = { responsive: true, width: '100%', height: '100%', accessibilityLayer: false } as const;
const TICKS = { tick: { fill: 'var(--muted)', fontSize: 12 }, tickLine: false, stroke: 'var(--line)' } as const;
const LABEL = { fill: 'var(--text)', fontSize: 12, fontWeight: 600, className: 'plot-label' } as const;
const TOOLTIP = {
  isAnimationActive: false,
  contentStyle: { background: 'var(--surface)', border: '1px solid var(--line)', borderRadius: 8, fontSize: 13 },
  itemStyle: { color: 'var(--text)', padding: 0 },
  labelStyle: { fontWeight: 600 },
  itemSorter: () => 0,
} as const;
const CHARACTER_PX = 7.2;
/** For the label under a point that lies at the foot of the plot. */
const LABEL_ROOM_PX = 22;

function numberAxis({ format, domain, ticks, withoutZero }: Axis, values: readonly number[]): object {
  const round = roundTicks(domain ?? values, withoutZero);
  const marks = domain ? round.filter((tick) => tick >= domain[0] && tick <= domain[1]) : round;
  return {
    ...TICKS,
    type: 'number',
    tickFormatter: (value: number) => format(value),
    domain: domain ?? [round[0], round.at(-1)],
    // A range far from zero has too few round marks of ours.
    ticks: ticks ?? (marks.length > 2 || !domain ? marks : undefined),
  };
}

function underAxis({ label }: Axis): object {
  return { height: 44, label: { value: label, position: 'insideBottom', fill: 'var(--muted)', fontSize: 12 } };
}

function BarPlot({ series, rows, stacked, horizontal, value, exact }: Bars): ReactNode {
  const categories = { ...TICKS, type: 'category', dataKey: 'label' } as const;
  const totalPx = CHARACTER_PX * Math.max(0, ...rows.map(({ total = '' }) => total.length)) + 8;
  const lengths = rows.flatMap(({ values }) => (stacked ? values.reduce((total, part) => total + part, 0) : values));
  const data = rows.map(({ label, values, total }) => ({ ...values, label, total, end: 0 }));
  return (
    <BarChart
      {...FRAME}
      data={data}
      layout={horizontal ? 'vertical' : 'horizontal'}
      margin={{ top: 8, right: totalPx }}
      barGap={1}
    >
      <CartesianGrid stroke="var(--line)" horizontal={!horizontal} vertical={!!horizontal} />
      {horizontal ? (
        <XAxis {...numberAxis(value, lengths)} {...underAxis(value)} />
      ) : (
        <XAxis {...categories} minTickGap={8} />
      )}
      {horizontal ? (
        <YAxis {...categories} tick={LABEL} width="auto" interval={0} />
      ) : (
        <YAxis {...numberAxis(value, lengths)} axisLine={false} width="auto" />
      )}
      <Tooltip {...TOOLTIP} cursor={{ fill: 'var(--surface-soft)' }} formatter={(amount) => exact(Number(amount))} />
      {series.map(({ label, colour }, index) => (
        <Bar
          key={index}
          dataKey={String(index)}
          name={label}
          fill={colour}
          stroke="var(--surface)"
          strokeWidth={stacked ? 0.75 : 0}
          stackId={stacked ? 'all' : undefined}
          maxBarSize={horizontal ? 26 : 40}
          isAnimationActive={false}
        />
      ))}
      {horizontal && stacked && (
        // Bars stack in the order in which they were mounted, so this one is mounted anew when a series is added.
        <Bar
          key={`end${series.length}`}
          dataKey="end"
          stackId="all"
          fill="none"
          minPointSize={1}
          tooltipType="none"
          isAnimationActive={false}
        >
          <LabelList
            dataKey="total"
            content={({ x, y, height, value: total }) => (
              <text {...LABEL} x={Number(x) + 6} y={Number(y) + Number(height) / 2} dominantBaseline="central">
                {total}
              </text>
            )}
          />
        </Bar>
      )}
    </BarChart>
  );
}

function LinePlot({ series, x, y, dots = [], rules = [], bands = [] }: Lines): ReactNode {
  const marked: Partial<Point>[] = [...series.flatMap(({ points }) => points), ...dots, ...rules];
  return (
    <LineChart {...FRAME} margin={{ top: 22, right: 18 }}>
      <CartesianGrid stroke="var(--line)" vertical={false} />
      <XAxis
        {...numberAxis(
          x,
          marked.flatMap((at) => at.x ?? []),
        )}
        {...underAxis(x)}
        dataKey="x"
        allowDuplicatedCategory={false}
      />
      <YAxis
        {...numberAxis(
          y,
          marked.flatMap((at) => at.y ?? []),
        )}
        padding={{ bottom: y.withoutZero ? LABEL_ROOM_PX : 0 }}
        axisLine={false}
        width="auto"
      />
      <Tooltip
        {...TOOLTIP}
        formatter={(amount) => y.format(Number(amount))}
        labelFormatter={(at) => x.format(Number(at))}
      />
      {bands.map(({ from, to, colour }, index) => (
        <ReferenceArea key={index} x1={from} x2={to} fill={colour} fillOpacity={0.14} />
      ))}
      {rules.map(({ label, ...at }) => (
        <ReferenceLine
          key={label}
          {...at}
          stroke="var(--muted)"
          strokeDasharray="3 3"
          ifOverflow="extendDomain"
          label={{ ...LABEL, value: label, position: at.x === undefined ? 'insideBottomRight' : 'top' }}
        />
      ))}
      {series.map(({ label, colour, dash, points, stepped }, index) => (
        <Line
          key={index}
          data={[...points]}
          dataKey="y"
          name={label}
          type={stepped ? 'stepAfter' : 'linear'}
          stroke={colour}
          strokeWidth={points.length > 200 ? 1.25 : 2.25}
          strokeDasharray={dash}
          dot={false}
          isAnimationActive={false}
        />
      ))}
      {dots.map(({ label, colour = 'var(--text)', side = 'top', ...at }, index) => (
        <ReferenceDot
          key={index}
          {...at}
          r={5}
          fill={colour}
          stroke="var(--surface)"
          strokeWidth={2}
          ifOverflow="extendDomain"
          label={label && { ...LABEL, value: label, position: side }}
        />
      ))}
    </LineChart>
  );
}

export type Plotted = { bars: Bars } | { lines: Lines };

export default memo(function Plot({ plotted }: { plotted: Plotted }): ReactNode {
  return 'bars' in plotted ? <BarPlot {...plotted.bars} /> : <LinePlot {...plotted.lines} />;
});

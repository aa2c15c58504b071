import { memo, useMemo, useState, type PointerEvent, type ReactNode } from 'react';
import { daysIn, partsOf, splitByMonth, type Span } from '../../../calendar/day';
import type { Curve } from '../../../metering/curve';
import {
  busiestHour,
  hourGridOf,
  meanByHour,
  scaleOf,
  type HourCell,
  type Scale,
} from '../../../metering/views/hour-grid';
import { calendarYearOf, isLong, splitByYear } from '../../../metering/views/periods';
import type { ChartTable, Series } from '../../charts/chart-data';
import { ChartFigure } from '../../charts/ChartFigure';
import { periodName } from '../../result/period-name';
import { useFormats, useText } from '../../shell/language';
import { dayTicks, hourName, hourRange, kWText } from './axes';
import { chartsText } from './charts.text';
import { heatPathsOf } from './heat-paths';

const MAX_TABLE_DAYS = 62;
const HOUR_TICKS = [0, 6, 12, 18, 24];
const GAP_STRIPES = 'repeating-linear-gradient(var(--danger) 0 2px, transparent 2px 4px)';

/** From faint to strong in either theme, and apart by lightness alone. */
function bandColour(band: number, { bands }: Scale): string {
  const strength = (band + (bands > 1 ? 0 : 1)) / Math.max(1, bands - 1);
  return strength <= 0.6
    ? `color-mix(in oklab, var(--series-1) ${Math.round(10 + strength * 150)}%, var(--surface))`
    : `color-mix(in oklab, var(--text) ${Math.round((strength - 0.6) * 200)}%, var(--series-1))`;
}

function useCellText(): (cell: HourCell) => string {
  const text = useText(chartsText);
  const formats = useFormats();
  return (cell) => (typeof cell === 'number' ? kWText(cell, formats) : cell ? text.gap : '–');
}

interface StripProps {
  curve: Curve;
  /** The days that it is wide, which the data need not fill. */
  frame: Span;
  scale: Scale;
  caption?: number;
}

function Strip({ curve, frame: { from, to }, scale, caption }: StripProps): ReactNode {
  const formats = useFormats();
  const cellText = useCellText();
  const [pointed, setPointed] = useState('');
  const days = useMemo(() => hourGridOf(curve, { from, to }), [curve, from, to]);
  const paths = useMemo(() => heatPathsOf(days, from, scale), [days, from, scale]);
  const width = daysIn({ from, to });
  const point = ({ currentTarget, clientX, clientY }: PointerEvent): void => {
    const box = currentTarget.getBoundingClientRect();
    const day = from + Math.floor(((clientX - box.left) / box.width) * width);
    const hour = Math.floor(((clientY - box.top) / box.height) * 24);
    const cell = days.find((candidate) => candidate.day === day)?.hours[hour];
    const figure = cellText(cell) + (cell === 'gap' ? '' : '\u00a0kW');
    setPointed(cell === undefined ? '' : `${formats.date(day)}, ${hourRange(hour)}: ${figure}`);
  };
  return (
    <div className="heat-strip">
      <div className="heat-caption">
        <strong>{caption}</strong>
        {pointed}
      </div>
      <div className="heat-hours">
        {HOUR_TICKS.map((hour) => (
          <span key={hour}>{hourName(hour)}</span>
        ))}
      </div>
      <svg
        viewBox={`0 0 ${width} 24`}
        preserveAspectRatio="none"
        shapeRendering="crispEdges"
        onPointerMove={point}
        onPointerDown={point}
        onMouseLeave={() => setPointed('')}
      >
        {paths.bands.map((path, band) => (
          <path key={band} d={path} style={{ fill: bandColour(band, scale) }} />
        ))}
        <path d={paths.gaps} className="heat-gaps" />
      </svg>
      <div className="heat-days">
        {dayTicks({ from, to }, formats).map(({ day, label }) => (
          <span key={day} style={{ left: `${((day - from) / width) * 100}%` }}>
            {label}
          </span>
        ))}
      </div>
    </div>
  );
}

/** Days across and hours down; a strip for each year of a long span. */
export const HeatMap = memo(function HeatMap({ curve, span }: { curve: Curve; span: Span }): ReactNode {
  const text = useText(chartsText);
  const formats = useFormats();
  const cellText = useCellText();
  const { days, scale, busiest } = useMemo(() => {
    const grid = hourGridOf(curve, span);
    return { days: grid, scale: scaleOf(grid), busiest: busiestHour(meanByHour(grid)) };
  }, [curve, span]);

  const title = busiest ? text.busiest(hourRange(busiest.hour), kWText(busiest.kW, formats)) : text.nothingDrawn;
  const edge = (band: number): string => formats.number(band * scale.stepKW);
  const legend: Series[] = Array.from({ length: scale.bands }, (_, band) => ({
    label: band < scale.bands - 1 ? `${edge(band)}–${edge(band + 1)}` : text.andMore(edge(band)),
    colour: bandColour(band, scale),
  }));
  if (days.some(({ hours }) => hours.includes('gap'))) legend.push({ label: text.gap, colour: GAP_STRIPES });
  const table = (): ChartTable => {
    const isByDay = days.length <= MAX_TABLE_DAYS;
    const parts = isByDay ? days.map(({ day }) => ({ from: day, to: day })) : splitByMonth(span);
    return {
      head: [isByDay ? text.dayKW : text.monthMeanKW, ...Array.from({ length: 24 }, (_, hour) => hourName(hour))],
      rows: parts.map((part) => [periodName(part, formats), ...meanByHour(hourGridOf(curve, part)).map(cellText)]),
    };
  };
  const byYear = isLong(span);
  return (
    <ChartFigure title={title} subtitle={text.heatSubtitle} legend={legend} table={table}>
      <div className="heat-map" data-by-year={byYear} role="img" aria-label={title}>
        {(byYear ? splitByYear(span).map(calendarYearOf) : [span]).map((frame) => (
          <Strip
            key={frame.from}
            {...{ curve, frame, scale }}
            caption={byYear ? partsOf(frame.from).year : undefined}
          />
        ))}
      </div>
    </ChartFigure>
  );
});

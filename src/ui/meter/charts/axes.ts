import { daysIn, partsOf, splitByMonth, type Day, type Span } from '../../../calendar/day';
import { scaleUpTo } from '../../../metering/views/hour-grid';
import { isLong, splitByYear } from '../../../metering/views/periods';
import type { Formats } from '../../../text/formats';
import type { Axis } from '../../charts/chart-data';
import { periodName } from '../../result/period-name';

const MAX_POWER_TICKS = 5;
const MAX_DAY_TICKS = 6;
/** Up to this many days, ticks are dates; beyond, months. */
const MAX_DAYS_BY_DATE = 100;

export function hourName(hour: number): string {
  return `${String(hour).padStart(2, '0')}:00`;
}

export function hourRange(hour: number): string {
  return `${hourName(hour)}–${hourName(hour + 1)}`;
}

export function kWText(kW: number, formats: Formats): string {
  return formats.number(kW, kW >= 100 ? 0 : kW >= 10 ? 1 : 2);
}

/** For charts that must share a scale. */
export function powerAxis(topKW: number, formats: Formats): Axis {
  const { stepKW, bands } = scaleUpTo(topKW || 1, MAX_POWER_TICKS);
  const ticks = Array.from({ length: bands + 1 }, (_, index) => index * stepKW);
  return { label: 'kW', format: (kW) => formats.number(kW), domain: [0, bands * stepKW], ticks };
}

export function dayTicks(span: Span, formats: Formats): { day: Day; label: string }[] {
  const startsOf = (parts: Span[]): Day[] =>
    parts.map(({ from }) => from).filter((day) => partsOf(day).dayOfMonth === 1);
  if (isLong(span)) return startsOf(splitByYear(span)).map((day) => ({ day, label: formats.shortMonth(day) }));
  if (daysIn(span) > MAX_DAYS_BY_DATE)
    return startsOf(splitByMonth(span)).map((day) => ({ day, label: formats.monthName(partsOf(day).month, 'short') }));
  const every = daysIn(span) > 2 * MAX_DAY_TICKS ? 7 * Math.ceil(daysIn(span) / 7 / MAX_DAY_TICKS) : 2;
  return Array.from({ length: Math.ceil(daysIn(span) / every) }, (_, index) => {
    const day = span.from + index * every;
    return { day, label: `${partsOf(day).dayOfMonth} ${formats.monthName(partsOf(day).month, 'short')}` };
  });
}

/** A day between the ticks goes by its whole date, for the tooltip. */
export function dayAxis(span: Span, formats: Formats): Axis {
  const ticks = dayTicks(span, formats);
  return {
    label: periodName(span, formats),
    domain: span.from < span.to ? [span.from, span.to] : [span.from - 1, span.to + 1],
    ticks: ticks.map(({ day }) => day),
    format: (at) => ticks.find(({ day }) => day === at)?.label ?? (isLong(span) ? formats.month(at) : formats.date(at)),
  };
}

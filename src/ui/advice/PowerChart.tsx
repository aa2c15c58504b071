import { useMemo, type ReactNode } from 'react';
import type { GroupPower, PowerAdvice } from '../../advice/power-advice';
import type { Formats } from '../../text/formats';
import { Chart } from '../charts/Chart';
import { seriesLook, type ChartTable, type Lines, type Point } from '../charts/chart-data';
import { useFormats, useText } from '../shell/language';
import { bestOf, isAdvisable } from './advisable';
import { powerText } from './power.text';

/** As many as there are looks for a line. */
const MAX_LINES = 6;

/** The cheapest, among them always the best, today's and the one that is shown. */
function chartedGroups(advice: PowerAdvice, best: GroupPower, shown: GroupPower): GroupPower[] {
  const { groups, today } = advice;
  const isKept = (option: GroupPower): boolean => option === best || option === shown || option.group === today.group;
  const others = groups
    .filter((option) => !isKept(option) && isAdvisable(advice, option))
    .slice(0, MAX_LINES - groups.filter(isKept).length);
  return groups.filter((option) => isKept(option) || others.includes(option));
}

/** Overruns soon dwarf all else, so a line starts where it comes down to the costs that matter. */
function withoutSteepStart(points: readonly Point[], ceiling: number): readonly Point[] {
  return points.slice(Math.max(0, points.findIndex(({ y }) => y <= ceiling) - 1));
}

function linesOf(advice: PowerAdvice, best: GroupPower, charted: readonly GroupPower[], formats: Formats): Lines {
  const text = powerText[formats.language];
  const today = { x: advice.today.kW.toNumber(), y: advice.today.yearlyNet.toNumber() };
  const cheapest = { x: best.cheapest.kW, y: best.cheapest.yearlyNet.toNumber() };
  const lines = charted.map(({ points }) => points.map(({ kW, yearlyNet }) => ({ x: kW, y: yearlyNet.toNumber() })));
  const highest = Math.max(today.y, ...lines.map((points) => points.at(-1)?.y ?? 0));
  const series = charted.map(({ group }, index) => ({
    label: group.id,
    ...seriesLook(index),
    points: withoutSteepStart(lines[index] ?? [], highest + (highest - cheapest.y) / 4),
  }));
  const peaks = advice.peakKW ? [advice.peakKW.toNumber()] : [];
  const format = (value: number): string => formats.number(value, 0);
  return {
    series,
    x: { label: text.axis, format, withoutZero: true },
    y: { label: '', format, withoutZero: true },
    rules: peaks.map((x) => ({ x, label: text.peakRule })),
    dots: [
      { ...today, label: text.todayDot },
      { ...cheapest, label: text.bestDot, side: 'bottom', colour: seriesLook(charted.indexOf(best)).colour },
    ],
  };
}

function tableOf({ groups }: PowerAdvice, formats: Formats): ChartTable {
  const powers = [...new Set(groups.flatMap(({ points }) => points.map(({ kW }) => kW)))];
  const costAt = ({ points }: GroupPower, kW: number): string => {
    const point = points.find((candidate) => candidate.kW === kW);
    return point ? formats.money(point.yearlyNet) : '–';
  };
  return {
    head: [powerText[formats.language].axis, ...groups.map(({ group }) => group.id)],
    rows: powers
      .sort((one, other) => one - other)
      .map((kW) => [formats.number(kW), ...groups.map((option) => costAt(option, kW))]),
  };
}

export function PowerChart({ advice, shown }: { advice: PowerAdvice; shown: GroupPower }): ReactNode {
  const text = useText(powerText);
  const formats = useFormats();
  const best = bestOf(advice) ?? shown;
  const plotted = useMemo(
    () => ({ lines: linesOf(advice, best, chartedGroups(advice, best, shown), formats) }),
    [advice, best, shown, formats],
  );
  return (
    <Chart
      title={text.finding(best.group.id, formats.number(best.cheapest.kW), formats.money(best.cheapest.yearlyNet))}
      subtitle={`${text.subtitle} ${advice.groups.length > plotted.lines.series.length ? text.othersInTable : ''}`}
      plotted={plotted}
      height={320}
      table={() => tableOf(advice, formats)}
    />
  );
}

import { useMemo, type ReactNode } from 'react';
import type { BreakEven, ZoneBreakEven } from '../../advice/break-even';
import { TIE_ZL } from '../../advice/compare';
import type { Sample } from '../../advice/crossings';
import { zoneName } from '../../text/bill-names.text';
import type { Formats } from '../../text/formats';
import { Chart } from '../charts/Chart';
import { seriesLook, type Lines, type Point } from '../charts/chart-data';
import { resultText } from '../result/result.text';
import { useFormats, useText } from '../shell/language';
import { breakEvenText } from './break-even.text';

type Curve = BreakEven | ZoneBreakEven;

const wayOf = (curve: Curve): 'zone' | 'consumption' => ('zone' in curve ? 'zone' : 'consumption');
const pointOf = ({ at, costs }: Sample, index: number): Point => ({ x: at.toNumber(), y: Number(costs[index]) });

function linesOf(curve: Curve, formats: Formats): Lines {
  const text = breakEvenText[formats.language];
  const { pair, points, crossings, today } = curve;
  const series = pair.map(({ id }, index) => ({
    label: id,
    ...seriesLook(1 - index),
    points: points.map((sample) => pointOf(sample, index)),
  }));
  const format = (value: number): string => formats.number(value, 0);
  return {
    series,
    x: { label: text.axes[wayOf(curve)], format },
    y: { label: '', format, withoutZero: true },
    rules: [{ x: today.at.toNumber(), label: text.todayDot }],
    dots: crossings.map((crossing) => ({ ...pointOf(crossing, 0), label: text.crossingDot })),
  };
}

function placeWords(curve: Curve, { at }: Sample, { number, language }: Formats): string {
  const text = breakEvenText[language];
  return 'zone' in curve ? text.share(number(at, 1)) : text.kWh(number(at, 0));
}

function findingOf(curve: Curve, formats: Formats): string {
  const text = breakEvenText[formats.language];
  const { pair, points, crossings } = curve;
  const words = crossings.map((crossing, index) =>
    (index === 0 ? text.cheaperAbove : text.thenCheaper)(
      crossing.cheaperAbove.id,
      placeWords(curve, crossing, formats),
    ),
  );
  if (words.length > 0) return words.join(', ');
  const gap = points.map(({ costs }) => costs[0].minus(costs[1])).find((difference) => difference.abs().gte(TIE_ZL));
  return gap ? text.neverDearer(pair[gap.lt(0) ? 0 : 1].id) : text.alike;
}

export function BreakEvenChart({ curve }: { curve: Curve }): ReactNode {
  const text = useText(breakEvenText);
  const { distributionAlone } = useText(resultText);
  const formats = useFormats();
  const plotted = useMemo(() => ({ lines: linesOf(curve, formats) }), [curve, formats]);
  const { pair, points, crossings, today } = curve;
  const notes = [
    text.today(placeWords(curve, today, formats)),
    'zone' in curve && text.cheapZone(curve.zonedGroup.id, zoneName(curve.zone, formats.language)),
    text.subtitles[wayOf(curve)],
    crossings.some(({ atStep }) => atStep) && text.atStep,
    points.some(({ estimated }) => estimated) && text.estimated,
    curve.distributionOnly && distributionAlone,
  ];
  return (
    <Chart
      title={findingOf(curve, formats)}
      subtitle={notes.filter(Boolean).join(' ')}
      plotted={plotted}
      height={280}
      table={() => ({
        head: [text.axes[wayOf(curve)], ...pair.map(({ id }) => id)],
        rows: points.map(({ at, costs }) => [formats.number(at), ...costs.map(formats.money)]),
      })}
    />
  );
}

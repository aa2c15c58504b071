import { lazy, type ReactNode } from 'react';
import { useSettled } from '../controls/use-settled';
import { Guard } from '../shell/Guard';
import { ChartFigure, type FigureProps } from './ChartFigure';
import type { Plotted } from './plots';

const Plot = lazy(() => import('./plots'));

interface Props extends FigureProps {
  /** Keep it in `useMemo`: each new object is drawn anew. */
  plotted: Plotted;
  /** In pixels. The room is kept from the start, so that nothing jumps when the plot comes. */
  height: number;
}

/** Bars or lines. The plot waits for a pause in typing, since drawing it takes longer than a keystroke may. */
export function Chart({ plotted, height, ...figure }: Props): ReactNode {
  const drawn = useSettled(plotted);
  const isLines = 'lines' in plotted;
  return (
    <ChartFigure {...figure} legend={isLines ? plotted.lines.series : plotted.bars.series} lineKeys={isLines}>
      <div className="plot" role="img" aria-label={figure.title} style={{ height }}>
        <Guard fallback={null} resetKey={drawn}>
          {drawn && <Plot plotted={drawn} />}
        </Guard>
      </div>
    </ChartFigure>
  );
}

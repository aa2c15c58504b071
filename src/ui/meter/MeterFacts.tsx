import type { ReactNode } from 'react';
import { SERIES } from '../../metering/curve';
import { meterNames } from '../../text/meter-names.text';
import { FactList } from '../controls/FactList';
import { useFormats, useText } from '../shell/language';
import type { MeterData } from '../workspace/saved-site';
import { summaryOfCurve, totalText } from './meter-summary';
import { meterText } from './meter.text';

const NAMED_FILES = 3;

export function MeterOrigin({ meter: { curve, fileNames } }: { meter: MeterData }): ReactNode {
  const text = useText(meterText);
  const more = fileNames.length - NAMED_FILES;
  return (
    <p className="meter-origin">
      {curve.madeUp ? text.madeUpYear : fileNames.slice(0, NAMED_FILES).join(', ')} {more > 0 && text.moreFiles(more)}
      {curve.madeUp && <span className="badge warning">{text.madeUp}</span>}
    </p>
  );
}

/** The period, the step, the totals and the gaps. `brief` leaves out all series but the import, and the peak. */
export function MeterFacts({ meter: { curve }, brief }: { meter: MeterData; brief?: boolean }): ReactNode {
  const text = useText(meterText);
  const { roles } = useText(meterNames);
  const formats = useFormats();
  const { span, stepMinutes, totals, peakKW, missingIntervals } = summaryOfCurve(curve);
  const figure = (value: string | undefined, unit: string): string | undefined =>
    value && totalText(value, unit, formats, brief ? 0 : undefined);
  const count = curve.filledIntervals ?? missingIntervals;
  const gaps = (curve.filledIntervals ? text.filledCount : text.missingCount)(formats.number(count));
  const facts = [
    [text.period, formats.span(span)],
    [text.step, text.steps[stepMinutes]],
    ...SERIES.filter((series) => !brief || series === 'import').map((series) => [
      roles[series],
      figure(totals[series], series === 'import' || series === 'export' ? 'kWh' : 'kvarh'),
    ]),
    [text.peak, brief ? undefined : figure(peakKW, 'kW')],
    [text.gaps, count > 0 ? <span className="badge warning">{gaps}</span> : text.noGaps],
  ] as [string, ReactNode][];
  return <FactList facts={facts} className="facts meter-facts" />;
}

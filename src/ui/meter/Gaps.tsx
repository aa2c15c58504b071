import type { ReactNode } from 'react';
import { gapText } from '../../text/meter-notes.text';
import { Callout } from '../controls/Callout';
import { Disclosure } from '../controls/Disclosure';
import { useFormats, useText } from '../shell/language';
import type { MeterData } from '../workspace/saved-site';
import { fillMeterGaps, restoreMeterGaps } from './meter-actions';
import { summaryOfCurve } from './meter-summary';
import { meterText } from './meter.text';
import { measuredCurveOf } from './reading/job';

const LISTED_GAPS = 50;

export function Gaps({ siteId, meter }: { siteId: string; meter: MeterData }): ReactNode {
  const text = useText(meterText);
  const { number, language } = useFormats();
  const { gaps, missingIntervals, stepMinutes } = summaryOfCurve(measuredCurveOf(meter));
  if (gaps.length === 0) return null;
  const isFilled = !!meter.unfilled;
  return (
    <Callout tone="warning">
      <div className="stack tight">
        <p>{(isFilled ? text.gapsFilled : text.gapsOpen)(number(missingIntervals))}</p>
        <Disclosure summary={text.gapList(number(gaps.length))}>
          <ul className="meter-list">
            {gaps.slice(0, LISTED_GAPS).map((gap) => (
              <li key={gap.fromMs}>{gapText(gap, stepMinutes, language)}</li>
            ))}
          </ul>
          {gaps.length > LISTED_GAPS && <p>{text.firstGaps(LISTED_GAPS)}</p>}
        </Disclosure>
        <div className="row no-print">
          <button
            type="button"
            className="button"
            onClick={() => (isFilled ? restoreMeterGaps(siteId, meter) : void fillMeterGaps(siteId, meter))}
          >
            {isFilled ? text.unfill : text.fill}
          </button>
        </div>
      </div>
    </Callout>
  );
}

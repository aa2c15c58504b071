import './meter.css';
import type { ReactNode } from 'react';
import { useCalculationState } from '../calculation/CalculationProvider';
import { useText } from '../shell/language';
import { showMeterView } from './meter-route';
import { meterText } from './meter.text';
import { MeterFacts, MeterOrigin } from './MeterFacts';
import { ReplaceOrRemove } from './ReplaceOrRemove';
import { WaysIn } from './WaysIn';

/** The form's part for a site that is billed from its meter. */
export default function MeterSource(): ReactNode {
  const text = useText(meterText);
  const { id, meter } = useCalculationState().site;
  if (!meter) return <WaysIn />;
  return (
    <div className="stack tight meter-source" role="group" aria-label={text.source}>
      <MeterOrigin meter={meter} />
      <MeterFacts meter={meter} brief />
      <button type="button" className="link" onClick={showMeterView}>
        {text.showView}
      </button>
      <div className="row">
        <ReplaceOrRemove siteId={id} />
      </div>
    </div>
  );
}

import './meter.css';
import { useDeferredValue, type ReactNode } from 'react';
import { useCalculationState } from '../calculation/CalculationProvider';
import { Card } from '../controls/Card';
import { Guard } from '../shell/Guard';
import { useText } from '../shell/language';
import { useStore } from '../workspace/store';
import { MeterCharts } from './charts/MeterCharts';
import { DataCard } from './DataCard';
import { meterText } from './meter.text';
import { PreviewCard } from './preview/PreviewCard';
import { hasSameFiles } from './reading/job';
import { attemptOf, draftStore } from './reading/reading-state';
import { WaysIn } from './WaysIn';

export default function MeterView(): ReactNode {
  const text = useText(meterText);
  const { site } = useCalculationState();
  const { meter } = site;
  // The charts of many years take a moment, which neither the bills nor the preview should wait for.
  const drawn = useDeferredValue(meter?.curve ?? null, null);
  const waiting = useStore(draftStore);
  const draft = waiting?.siteId === site.id ? waiting : undefined;
  // Files that wait for the user are not yet the site's data, and showing both would confuse the two.
  const isOtherFiles = !!draft && !hasSameFiles(draft.job, attemptOf(meter)?.job);
  return (
    <>
      {!meter && !draft && (
        <Card title={text.title}>
          <p>{text.why}</p>
          <WaysIn />
        </Card>
      )}
      <Guard resetKey={meter}>{meter && !isOtherFiles && <DataCard site={site} meter={meter} />}</Guard>
      <Guard resetKey={draft ?? meter}>
        <PreviewCard key={site.id} site={site} draft={draft} />
      </Guard>
      <Guard resetKey={drawn}>{drawn && !isOtherFiles && <MeterCharts curve={drawn} />}</Guard>
    </>
  );
}

import type { ReactNode } from 'react';
import { Callout } from '../controls/Callout';
import { Card } from '../controls/Card';
import { FileButton } from '../files/OpenFile';
import { useLanguage, useText } from '../shell/language';
import type { MeterData, SavedSite } from '../workspace/saved-site';
import { Gaps } from './Gaps';
import { putMeter } from './meter-actions';
import { meterText } from './meter.text';
import { MeterFacts, MeterOrigin } from './MeterFacts';
import { notesOf } from './reading/announce';
import { addMeterFiles } from './reading/read-job';
import { ReplaceOrRemove } from './ReplaceOrRemove';

function add(files: FileList | null): void {
  if (files?.length) void addMeterFiles([...files]);
}

export function DataCard({ site: { id, form }, meter }: { site: SavedSite; meter: MeterData }): ReactNode {
  const text = useText(meterText);
  const language = useLanguage();
  const actions = (
    <>
      {!meter.curve.madeUp && <FileButton label={text.add} onFiles={add} />}
      <ReplaceOrRemove siteId={id} />
    </>
  );
  return (
    <Card title={text.title} actions={actions}>
      <div className="stack tight">
        <MeterOrigin meter={meter} />
        <MeterFacts meter={meter} />
      </div>
      {form.mode !== 'meter' && (
        <Callout>
          {text.notInUse}{' '}
          <button type="button" className="link" onClick={() => putMeter(id, meter)}>
            {text.use}
          </button>
        </Callout>
      )}
      {notesOf(meter).map((note, index) => (
        <Callout key={index}>{note(language)}</Callout>
      ))}
      <Gaps siteId={id} meter={meter} />
    </Card>
  );
}

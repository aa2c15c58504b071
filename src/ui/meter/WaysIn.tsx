import { useState, type ReactNode } from 'react';
import { madeUpYear } from '../../metering/made-up-year';
import { useCalculationState } from '../calculation/CalculationProvider';
import { Field } from '../controls/Field';
import { FileButton } from '../files/OpenFile';
import { situationOf } from '../form/model/situation';
import { useText } from '../shell/language';
import { madeUpSiteOf } from './made-up-site';
import { putMeter } from './meter-actions';
import { meterText } from './meter.text';
import { discardDraft, dismissRefusals, openMeterFiles } from './reading/read-job';

function PasteBox(): ReactNode {
  const text = useText(meterText);
  const [typed, setTyped] = useState('');
  const read = (cells: string): void => {
    dismissRefusals();
    void openMeterFiles([new File([cells], text.pastedName)]);
  };
  return (
    <Field
      label={text.paste}
      after={
        typed.trim() !== '' && (
          <button type="button" className="button" onClick={() => read(typed)}>
            {text.readTyped}
          </button>
        )
      }
    >
      {(control) => (
        <textarea
          {...control}
          className="meter-paste"
          rows={2}
          placeholder={text.pasteExample}
          spellCheck={false}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onPaste={(event) => {
            const cells = event.clipboardData.getData('text/plain');
            if (typed.trim() !== '' || !cells.trim().includes('\n')) return;
            // A year of rows would take the box longer to lay out than the reader to read.
            event.preventDefault();
            read(cells);
          }}
        />
      )}
    </Field>
  );
}

/** A file, pasted cells or a made-up year, for a site with no meter data. */
export function WaysIn(): ReactNode {
  const text = useText(meterText);
  const { site, tariff } = useCalculationState();
  const makeUp = (): void => {
    if (!tariff) return;
    discardDraft();
    putMeter(site.id, { curve: madeUpYear(madeUpSiteOf(situationOf(site.form, tariff))), fileNames: [] });
  };
  return (
    <div className="meter-ways">
      <div className="field">
        <FileButton label={text.choose} primary />
        <p className="field-hint">{text.whereFrom}</p>
      </div>
      <PasteBox />
      <div className="field">
        <button type="button" className="button" disabled={!tariff} onClick={makeUp}>
          {text.makeUp}
        </button>
        <p className="field-hint">{text.makeUpHint}</p>
      </div>
    </div>
  );
}

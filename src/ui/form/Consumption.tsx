import { lazy, type ReactNode } from 'react';
import { useCalculationState } from '../calculation/CalculationProvider';
import { SegmentedField } from '../controls/fields';
import { Guard } from '../shell/Guard';
import { useText } from '../shell/language';
import { today } from '../shell/today';
import { changeForm } from '../workspace/workspace';
import { useSituation } from './form-context';
import { formText } from './form.text';
import { MODES } from './model/form-values';
import { withMode } from './model/transitions';
import { PeriodFigures } from './PeriodFigures';

const InvoiceTable = lazy(() => import('./table/InvoiceTable'));
const MeterSource = lazy(() => import('../meter/MeterSource'));

export function Consumption(): ReactNode {
  const text = useText(formText);
  const situation = useSituation();
  const readings = useCalculationState().calculation?.prepared.scenario.readings ?? [];
  const { mode } = situation.form;
  return (
    <div className="stack consumption">
      <SegmentedField
        name="mode"
        label={text.consumption}
        value={mode}
        options={MODES.map((value) => ({ value, label: text.modes[value] }))}
        onChange={(chosen) => changeForm(() => withMode(situation, chosen, readings, today()))}
      />
      <Guard key={mode}>
        {mode === 'invoices' ? <InvoiceTable /> : mode === 'meter' ? <MeterSource /> : <PeriodFigures period={mode} />}
      </Guard>
    </div>
  );
}

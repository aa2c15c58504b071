import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Tariff } from '../../tariff/schema';
import { revealField } from '../calculation/problem-places';
import { Callout } from '../controls/Callout';
import { useText } from '../shell/language';
import { today } from '../shell/today';
import { changeForm } from '../workspace/workspace';
import { withOwnPeriod } from './corrections';
import { invoiceText } from './invoice.text';

/** A year's figure shared out by days is no basis for checking one invoice. */
export function AskForPeriod({ tariff }: { tariff: Tariff }): ReactNode {
  const text = useText(invoiceText);
  const leadTo = (mode: 'month' | 'invoices'): void => {
    flushSync(() => changeForm((form) => withOwnPeriod(form, mode, tariff, today())));
    revealField('readings[0].from', 'readings[0].kWh');
  };
  return (
    <>
      <Callout>{text.needsPeriod}</Callout>
      <div className="row">
        <button type="button" className="button primary" onClick={() => leadTo('month')}>
          {text.modes.month}
        </button>
        <button type="button" className="button" onClick={() => leadTo('invoices')}>
          {text.modes.invoices}
        </button>
      </div>
      <p className="muted small">{text.keepsYear}</p>
    </>
  );
}

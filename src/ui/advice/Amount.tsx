import type { ReactNode } from 'react';
import type { Outcome } from '../../advice/advice-types';
import { resultText } from '../result/result.text';
import { useFormats, useText } from '../shell/language';
import { savingsText } from './savings.text';

export function EstimateBadge({ estimated }: { estimated: boolean }): ReactNode {
  const text = useText(resultText);
  return estimated && <span className="badge warning">{text.estimated}</span>;
}

/** What an outcome saves in a year. A loss is named as one. */
export function Amount({ of: { saving } }: { of: Pick<Outcome, 'saving'> }): ReactNode {
  const text = useText(savingsText);
  const amount = useFormats().money(saving.abs());
  return (
    <span className="saving-amount">
      <strong className={saving.gt(0) ? 'good' : undefined}>{saving.lt(0) ? text.dearerBy(amount) : amount}</strong>{' '}
      {text.aYear}
    </span>
  );
}

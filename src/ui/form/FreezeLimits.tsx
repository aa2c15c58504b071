import type { ReactNode } from 'react';
import { freezeLimitsFor } from '../../billing/freeze-limits';
import { valueOf, type Entry } from '../controls/entry';
import { useFormats, useText } from '../shell/language';
import { useSituation } from './form-context';
import { formText } from './form.text';

export function FreezeLimits({ onChoose }: { onChoose(kWh: string): void }): ReactNode {
  const text = useText(formText);
  const formats = useFormats();
  const limits = freezeLimitsFor(valueOf(useSituation().form.site.supplyFrom as Entry));
  return (
    <ul className="plain-list small">
      {limits.map(([name, kWh]) => (
        <li key={name}>
          <button type="button" className="link" onClick={() => onChoose(kWh)}>
            {formats.number(kWh)} kWh: {text.freezeLimits[name]}
          </button>
        </li>
      ))}
    </ul>
  );
}

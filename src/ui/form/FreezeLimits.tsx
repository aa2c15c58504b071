import type { ReactNode } from 'react';
import { freezeLimitsFor } from '../../billing/freeze-limits';
import { valueOf, type Entry } from '../controls/entry';
import { useFormats, useText } from '../shell/language';
import { useBound } from './form-context';
import { sectionsText } from './sections.text';

export function FreezeLimits(): ReactNode {
  const text = useText(sectionsText);
  const formats = useFormats();
  const site = useBound('site');
  const limits = freezeLimitsFor(valueOf(site.value.supplyFrom as Entry));
  return (
    <fieldset>
      <legend className="field-label">{text.statutoryLimits}</legend>
      <ul className="plain-list small">
        {limits.map(([name, kWh]) => (
          <li key={name}>
            <button
              type="button"
              className="link"
              onClick={() => site.onChange({ ...site.value, freezeLimitKWh: kWh, freezePlots: '' })}
            >
              {formats.number(kWh)} kWh: {text.freezeLimits[name]}
            </button>
          </li>
        ))}
      </ul>
    </fieldset>
  );
}

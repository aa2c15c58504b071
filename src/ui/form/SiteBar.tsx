import type { ReactNode } from 'react';
import { useCalculationState } from '../calculation/CalculationProvider';
import { Icon } from '../controls/Icon';
import { saveScenario } from '../files/save-scenario';
import { useText } from '../shell/language';
import { useBound } from './form-context';
import { formText } from './form.text';

/** The site's name, and what can be done with it as a whole. */
export function SiteBar(): ReactNode {
  const text = useText(formText);
  const { site } = useCalculationState();
  const { value, onChange } = useBound('name');
  return (
    <div className="site-bar">
      <input
        type="text"
        name="name"
        aria-label={text.name}
        placeholder={site.example ? text.example : text.name}
        autoComplete="off"
        maxLength={200}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
      <button type="button" className="button quiet" onClick={() => void saveScenario(site)}>
        <Icon name="download" />
        {text.save}
      </button>
    </div>
  );
}

import { lazy, useState, type ReactNode } from 'react';
import { useCalculationState } from '../calculation/CalculationProvider';
import { Icon } from '../controls/Icon';
import type { SiteLink } from '../sharing/copy-link';
import { Guard } from '../shell/Guard';
import { useText } from '../shell/language';
import { loadThen } from '../shell/load-then';
import { useStore } from '../workspace/store';
import { workspaceStore } from '../workspace/workspace';
import { useBound } from './form-context';
import { formText } from './form.text';

const SiteSwitcher = lazy(() => import('../sites/SiteSwitcher'));
const LinkDialog = lazy(() => import('../sharing/LinkDialog'));

/** The site's name, and what can be done with it as a whole. */
export function SiteBar(): ReactNode {
  const text = useText(formText);
  const { site } = useCalculationState();
  const { sites } = useStore(workspaceStore);
  const { value, onChange } = useBound('name');
  const [uncopied, setUncopied] = useState<SiteLink>();
  const save = (): Promise<void> =>
    loadThen(import('../files/save-scenario'), ({ saveScenario }) => saveScenario(site));
  const share = (): Promise<void> =>
    loadThen(import('../sharing/copy-link'), ({ copyLink }) => copyLink(site).then(setUncopied));
  const startAnother = (): Promise<void> =>
    loadThen(import('../sites/site-actions'), ({ startNewSite }) => startNewSite());
  return (
    <div className="site-bar">
      <div className="site-name">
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
        <Guard fallback={null}>{sites.length > 1 && <SiteSwitcher />}</Guard>
      </div>
      <div className="site-actions">
        <button type="button" className="button quiet" onClick={share}>
          <Icon name="link" />
          {text.copyLink}
        </button>
        <button type="button" className="button quiet" onClick={save}>
          <Icon name="download" />
          {text.save}
        </button>
        {!site.example && (
          <button type="button" className="button quiet" onClick={startAnother}>
            <Icon name="plus" />
            {text.newSite}
          </button>
        )}
      </div>
      <Guard fallback={null}>{uncopied && <LinkDialog link={uncopied} onClose={() => setUncopied(undefined)} />}</Guard>
    </div>
  );
}

import './switcher.css';
import { useEffect, useRef, type ReactNode } from 'react';
import { Options } from '../controls/fields';
import { Icon } from '../controls/Icon';
import { useLanguage, useText } from '../shell/language';
import { useStore } from '../workspace/store';
import { chooseSite, workspaceStore } from '../workspace/workspace';
import { nameOf } from './site-name';
import { siteNamesText } from './site-names.text';

/** Each site gets a form of its own, and so a new switcher, which has to take the focus over. */
let hasJustSwitched = false;

export default function SiteSwitcher(): ReactNode {
  const language = useLanguage();
  const text = useText(siteNamesText);
  const { sites, activeId } = useStore(workspaceStore);
  const select = useRef<HTMLSelectElement>(null);
  useEffect(() => {
    if (hasJustSwitched) select.current?.focus();
    hasJustSwitched = false;
  }, []);
  return (
    <span className="button site-switcher">
      <span aria-hidden="true">{text.place(sites.findIndex(({ id }) => id === activeId) + 1, sites.length)}</span>
      <Icon name="chevron" />
      <select
        ref={select}
        aria-label={text.switchSite}
        value={activeId}
        onChange={({ target }) => {
          hasJustSwitched = true;
          chooseSite(target.value);
        }}
      >
        <Options options={sites.map((site) => ({ value: site.id, label: nameOf(site, language) }))} />
      </select>
    </span>
  );
}

import type { ReactNode } from 'react';
import { Icon } from '../controls/Icon';
import { OpenFile } from '../files/OpenFile';
import { languageStore, useLanguage, useText } from './language';
import { hrefOf } from './route';
import { shellText } from './shell.text';
import { PAGE_VIEWS, type View } from './views';

export function Header({ current }: { current: View['name'] }): ReactNode {
  const text = useText(shellText);
  const other = useLanguage() === 'pl' ? 'en' : 'pl';
  const names = ['calculator' as const, ...PAGE_VIEWS.map(({ name }) => name)];
  return (
    <header className="header">
      <div className="header-inner">
        <a className="brand" href={hrefOf()} lang="pl">
          <span className="brand-mark">
            <Icon name="bolt" />
          </span>
          {text.product}
        </a>
        <nav className="main-nav" aria-label={text.mainNavigation}>
          {names.map((name) => (
            <a
              key={name}
              href={name === 'calculator' ? hrefOf() : hrefOf(name)}
              aria-current={name === current ? 'page' : undefined}
            >
              {text.views[name]}
            </a>
          ))}
        </nav>
        <div className="header-actions">
          <OpenFile />
          <button
            type="button"
            className="button quiet"
            lang={other}
            aria-label={`${text.otherLanguage} (${other.toUpperCase()})`}
            onClick={() => languageStore.set(() => other)}
          >
            {other.toUpperCase()}
          </button>
        </div>
      </div>
    </header>
  );
}

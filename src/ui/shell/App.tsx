import { useEffect, useRef, type ReactNode } from 'react';
import { CalculationProvider } from '../calculation/CalculationProvider';
import { Calculator } from './Calculator';
import { Guard } from './Guard';
import { Header } from './Header';
import { useLanguage, useText } from './language';
import { MessageList } from './MessageList';
import { useRoute } from './route';
import { shellText } from './shell.text';
import { PAGE_VIEWS, SITE_VIEWS } from './views';

export function App(): ReactNode {
  const language = useLanguage();
  const text = useText(shellText);
  const [name, ...params] = useRoute();
  const page = PAGE_VIEWS.find((view) => view.name === name);
  const view = page ?? SITE_VIEWS.find((candidate) => candidate.name === name) ?? SITE_VIEWS[0];
  const main = useRef<HTMLElement>(null);

  useEffect(() => {
    document.documentElement.lang = language;
    document.title = view === SITE_VIEWS[0] ? text.product : `${text.views[view.name]} · ${text.product}`;
  }, [language, text, view]);
  useEffect(() => void window.scrollTo(0, 0), [page]);

  return (
    <>
      <button type="button" className="button skip-link" onClick={() => main.current?.focus()}>
        {text.skip}
      </button>
      <Header current={page?.name ?? 'calculator'} />
      <main ref={main} tabIndex={-1}>
        <MessageList />
        <Guard resetKey={view}>
          <CalculationProvider>
            {page ? (
              <Guard key={page.name}>
                <page.Component params={params} />
              </Guard>
            ) : (
              <Calculator view={view} params={params} />
            )}
          </CalculationProvider>
        </Guard>
      </main>
      <footer className="footer">
        {text.privacy} {text.disclaimer}
      </footer>
    </>
  );
}

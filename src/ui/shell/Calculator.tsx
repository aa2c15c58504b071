import { lazy, type ReactNode } from 'react';
import { useCalculationState } from '../calculation/CalculationProvider';
import { SiteForm } from '../form/SiteForm';
import { TotalBar } from '../result/TotalBar';
import { Guard, Loading } from './Guard';
import { useText } from './language';
import { hrefOf } from './route';
import { shellText } from './shell.text';
import { SITE_VIEWS, type View } from './views';

const ProblemBanner = lazy(() => import('../calculation/ProblemBanner'));

/** The form, and beside it one view of its result. */
export function Calculator({ view, params }: { view: View; params: string[] }): ReactNode {
  const text = useText(shellText);
  const { site, tariff, calculation, problems } = useCalculationState();
  if (!tariff && problems.length === 0) return <Loading />;
  return (
    <div className="calculator" data-wide-form={site.form.mode === 'invoices'}>
      <h1 className="visually-hidden">{text.purpose}</h1>
      <div className="form-column">
        <Guard resetKey={site}>
          <SiteForm key={site.id} />
        </Guard>
      </div>
      <div className="stack result-column" id="result" tabIndex={-1}>
        <nav className="tabs" aria-label={text.siteNavigation}>
          {SITE_VIEWS.map(({ name }) => (
            <a key={name} href={hrefOf(name)} aria-current={name === view.name ? 'page' : undefined}>
              {text.views[name]}
            </a>
          ))}
        </nav>
        <Guard fallback={null}>{problems.length > 0 && <ProblemBanner />}</Guard>
        <div className="stack view" data-stale={problems.length > 0}>
          <Guard key={view.name} resetKey={calculation}>
            <view.Component params={params} />
          </Guard>
        </div>
      </div>
      <TotalBar />
    </div>
  );
}

import { useEffect, useRef, type ReactNode } from 'react';
import { problemSentence } from '../../text/problems.text';
import { Callout } from '../controls/Callout';
import { Icon } from '../controls/Icon';
import { Loading } from '../shell/Guard';
import { useLanguage, useText } from '../shell/language';
import { tariffsHref } from './routes';
import { tariffsText } from './tariffs.text';

interface Props {
  title: string;
  intro?: ReactNode;
  actions?: ReactNode;
  /** The list itself, which has nothing to lead back to. */
  isList?: boolean;
  narrow?: boolean;
  children?: ReactNode;
}

/** The frame of each view. The link that led here is gone, so the heading takes the focus. */
export function TariffsPage({ title, intro, actions, isList, narrow, children }: Props): ReactNode {
  const text = useText(tariffsText);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    window.scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, []);
  return (
    <div className="stack tariffs-page" data-narrow={narrow}>
      <div className="row spread tariffs-head">
        <div className="stack tight">
          {!isList && (
            <a className="tariffs-back no-print" href={tariffsHref()}>
              <Icon name="chevron" />
              {text.all}
            </a>
          )}
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          {intro && <div className="muted">{intro}</div>}
        </div>
        {actions}
      </div>
      {children}
    </div>
  );
}

export function NotFound(): ReactNode {
  const text = useText(tariffsText);
  return <TariffsPage title={text.notFound} intro={text.notFoundHint} />;
}

/** Stands in for a bundled tariff until it has loaded. */
export function Pending({ failed }: { failed: boolean }): ReactNode {
  const language = useLanguage();
  if (!failed) return <Loading />;
  return (
    <Callout tone="error" role="alert">
      {problemSentence({ code: 'tariff-not-loaded', field: '' }, language)}
    </Callout>
  );
}

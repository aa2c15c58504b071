import { Suspense, type ReactNode } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { Callout } from '../controls/Callout';
import { useText } from './language';
import { shellText } from './shell.text';

function Crashed({ resetErrorBoundary }: FallbackProps): ReactNode {
  const text = useText(shellText);
  return (
    <Callout tone="error" role="alert">
      <p>{text.crashed}</p>
      <div className="row">
        <button type="button" className="link" onClick={() => resetErrorBoundary()}>
          {text.retry}
        </button>
        <button type="button" className="link" onClick={() => location.reload()}>
          {text.reload}
        </button>
      </div>
    </Callout>
  );
}

export function Loading(): ReactNode {
  return <p className="muted loading">{useText(shellText).loading}</p>;
}

interface Props {
  children: ReactNode;
  /** A crashed panel tries again when this changes. */
  resetKey?: unknown;
  /** What shows while the panel's code loads. */
  fallback?: ReactNode;
}

/** Keeps a panel's crash, or its wait for code, from touching the rest of the page. */
export function Guard({ children, resetKey, fallback = <Loading /> }: Props): ReactNode {
  return (
    <ErrorBoundary FallbackComponent={Crashed} resetKeys={[resetKey]}>
      <Suspense fallback={fallback}>{children}</Suspense>
    </ErrorBoundary>
  );
}

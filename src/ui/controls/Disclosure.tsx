import { useState, type ReactNode } from 'react';
import { Icon } from './Icon';

interface Props {
  summary: ReactNode;
  className?: string;
  initiallyOpen?: boolean;
  /** Keeps the content in the page while closed, so that a field in it can be found and revealed. */
  keepMounted?: boolean;
  children: ReactNode;
}

export function Disclosure({
  summary,
  className = '',
  initiallyOpen = false,
  keepMounted,
  children,
}: Props): ReactNode {
  const [open, setOpen] = useState(initiallyOpen);
  return (
    <details className={`disclosure ${className}`} open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <Icon name="chevron" />
        {summary}
      </summary>
      {(open || keepMounted) && <div className="stack">{children}</div>}
    </details>
  );
}

import type { ReactNode } from 'react';
import { Icon } from '../controls/Icon';

interface Props {
  isError?: boolean;
  fix?: { label: string; run(): void };
  children: ReactNode;
}

/** What a check found, beside the field that it is about, with the way to mend it. */
export function Doubt({ isError, fix, children }: Props): ReactNode {
  return (
    <p className="doubt" data-error={isError}>
      <Icon name="warning" />
      <span>
        {children}{' '}
        {fix && (
          <button type="button" className="link" onClick={fix.run}>
            {fix.label}
          </button>
        )}
      </span>
    </p>
  );
}

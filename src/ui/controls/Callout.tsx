import type { ReactNode } from 'react';
import { Icon } from './Icon';

const ICONS = { info: 'info', good: 'check', warning: 'warning', error: 'warning' } as const;

interface Props {
  tone?: keyof typeof ICONS;
  role?: 'alert' | 'status';
  children: ReactNode;
}

export function Callout({ tone = 'info', role, children }: Props): ReactNode {
  return (
    <div className={`callout ${tone}`} role={role}>
      <Icon name={ICONS[tone]} />
      <div>{children}</div>
    </div>
  );
}

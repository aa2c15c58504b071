import type { ReactNode } from 'react';

/** Each fact is a term and its value. One with no value is left out. */
export function FactList({
  facts,
  className = 'facts',
}: {
  facts: readonly (readonly ReactNode[])[];
  className?: string;
}): ReactNode {
  return (
    <dl className={className}>
      {facts.map(
        ([term, value], index) =>
          !!value && (
            <div key={index}>
              <dt>{term}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

import type { ReactNode } from 'react';

/** Each column is its heading, and the class of its cells if they have one. */
export function TableHead({
  columns,
}: {
  columns: readonly (readonly [heading: string, className?: string])[];
}): ReactNode {
  return (
    <thead>
      <tr>
        {columns.map(([heading, className], index) => (
          <th key={index} scope="col" className={className}>
            {heading}
          </th>
        ))}
      </tr>
    </thead>
  );
}

import './charts.css';
import { useId, type ReactNode } from 'react';
import { Disclosure } from '../controls/Disclosure';
import { TableScroll } from '../controls/TableScroll';
import { useText } from '../shell/language';
import type { ChartTable, Series } from './chart-data';
import { chartText } from './chart.text';

export interface FigureProps {
  /** A sentence that states the chart's finding. */
  title: string;
  /** What is drawn, and in which unit. */
  subtitle?: string;
  /** Asked for only when the table is opened. */
  table(): ChartTable;
}

function FigureTable({ title, table }: FigureProps): ReactNode {
  const { head, rows } = table();
  return (
    <TableScroll label={title}>
      <table>
        <thead>
          <tr>
            {head.map((cell, index) => (
              <th key={index} scope="col" className={index ? 'number' : undefined}>
                {cell}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([heading, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{heading}</th>
              {cells.map((cell, index) => (
                <td key={index} className="number">
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </TableScroll>
  );
}

interface Props extends FigureProps {
  legend: readonly Series[];
  /** Shows the legend's keys as lines with their dashes. */
  lineKeys?: boolean;
  children: ReactNode;
}

/** What every chart has: its finding, its legend, and the same figures as a table. */
export function ChartFigure({ legend, lineKeys, children, ...figure }: Props): ReactNode {
  const id = useId();
  return (
    <figure className="stack tight chart" aria-labelledby={id}>
      <figcaption>
        <h3 id={id}>{figure.title}</h3>
        {figure.subtitle && <p className="muted small">{figure.subtitle}</p>}
      </figcaption>
      {children}
      <ul className="plain-list legend">
        {legend.map(({ label, colour, dash }) => (
          <li key={label}>
            {lineKeys ? (
              <svg width="26" height="6" aria-hidden="true">
                <path d="M0 3h26" stroke={colour} strokeWidth="2.5" strokeDasharray={dash} />
              </svg>
            ) : (
              <span className="swatch" style={{ background: colour }} />
            )}
            {label}
          </li>
        ))}
      </ul>
      <Disclosure className="no-print" summary={useText(chartText).asTable}>
        <FigureTable {...figure} />
      </Disclosure>
    </figure>
  );
}

/** One line of the benchmark's table. */
export interface Row {
  work: string;
  measured: string;
  /** Absent for a figure that is only reported. */
  target?: string;
  met?: boolean;
}

/** Whatever measures something: in this process, in a child or in a browser. */
export type Suite = () => Promise<Row[]>;

export function ms(value: number): string {
  return `${value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0)} ms`;
}

export function underMs(work: string, tookMs: number, limitMs: number): Row {
  return { work, measured: ms(tookMs), target: `under ${limitMs} ms`, met: tookMs < limitMs };
}

/** As Markdown, ready for the docs. */
export function tableOf(rows: readonly Row[]): string {
  const cells = [
    ['Work', 'Measured', 'Target', 'Met'],
    ...rows.map(({ work, measured, target, met }) => [
      work,
      measured,
      target ?? 'none',
      !target ? '' : met ? 'yes' : 'NO',
    ]),
  ];
  const widths = [0, 1, 2, 3].map((column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)));
  return cells
    .toSpliced(
      1,
      0,
      widths.map((width) => '-'.repeat(width)),
    )
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}

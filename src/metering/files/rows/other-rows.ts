/** What to make of a row that has no readable stamp, or more cells than the header. */
import { fold } from '../cells/fold';
import { sampleNumber } from '../cells/numbers';
import { fail, type MeterProblem } from '../faults';
import type { Plan } from '../layout/plan';
import { meaningOf, WORDS } from '../layout/vocabulary';
import { cellsOf, cellText, isBlank, type Row } from '../table/sheet';

export function isTotalRow(row: Row, { table, roles }: Plan): boolean {
  return cellsOf(row).some((cell, column) => {
    const text = fold(cell);
    const isLabel = column === table.dateColumn || column === 0 || roles[column] === 'time';
    return WORDS.total.test(text) || (isLabel && WORDS.statistic.test(text));
  });
}

export function holdsFigure(row: Row, { sources }: Plan): boolean {
  return sources.some(({ column, slots = [{ column }] }) =>
    slots.some((slot) => Number.isFinite(sampleNumber(cellText(row, slot.column)))),
  );
}

/**
 * Totals, notes and repeats of the header are passed over. Anything else that may be data is a problem: at once if
 * it starts like a date, and otherwise, as it may be a footer, only if more data follows.
 */
export function problemOfUnstamped(row: Row, plan: Plan, column: number): MeterProblem | undefined {
  if (isTotalRow(row, plan)) return undefined;
  const { table, sources } = plan;
  const value = cellText(row, column, 40);
  const code = column === table.dateColumn ? 'bad-date' : 'bad-time';
  const startsLikeDate = /^\d/.test(cellText(row, table.dateColumn));
  if (holdsFigure(row, plan))
    return startsLikeDate ? fail(code, row.number, { value }) : { code, row: row.number, values: { value } };
  // A row that has lost its separators.
  if (startsLikeDate && sources.every((source) => isBlank(row, source.column)) && /\d[;,\t ]+\d+[.,]\d/.test(value)) {
    fail(code, row.number, { value });
  }
  const isOtherHeader = sources.some(({ column: at }) => {
    const name = fold(cellText(row, at));
    return name !== '' && !fold(`${table.groups[at]} ${table.names[at]}`).includes(name) && !!meaningOf(name)?.rank;
  });
  const isHeader = value === '' || WORDS.time.test(fold(value));
  return isHeader && isOtherHeader ? { code: 'second-table', row: row.number } : undefined;
}

/** With commas between cells, an unquoted `0,5` would otherwise be read as 0. */
export function refuseSplitNumber(row: Row, headerWidth: number, namedWidth: number): void {
  if (row.count <= headerWidth) return;
  for (let column = namedWidth; column < row.count; column++)
    if (!isBlank(row, column)) fail('split-number', row.number);
}

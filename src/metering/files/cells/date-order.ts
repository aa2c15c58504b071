import { askChoice } from '../faults';
import { CHOICES } from '../overrides';
import { cellText, isBlank, type Sheet } from '../table/sheet';
import { dayWritten, writtenDate, type DateOrder, type WrittenDate } from './dates';
import { standsAt } from './spelling-cache';
import { dateFirst } from './stamps';

/** More than it takes to meet a day past the twelfth. */
const MAX_DATES = 40;

interface OpenDate extends WrittenDate {
  row: number;
}

function openDates(sheet: Sheet, column: number, firstRow: number): OpenDate[] {
  const dates = new Map<string, OpenDate>();
  let last = '\n';
  sheet.eachRow((row) => {
    if (row.number < firstRow || isBlank(row, column) || standsAt(last, row.text, row.starts[column] as number))
      return true;
    const date = writtenDate(dateFirst(cellText(row, column)));
    if (date) last = `${date.text} `;
    if (date && !date.order && !dates.has(date.text)) dates.set(date.text, { ...date, row: row.number });
    return dates.size < MAX_DATES;
  });
  return [...dates.values()];
}

/**
 * Settles `01/02/2025` by the whole column: an order fits if it makes the most dates real, and if it makes days
 * follow one another. Daily figures are no proof of that, as they could be monthly ones the other way round.
 */
export function dateOrderOf(sheet: Sheet, column: number, firstRow: number, hasTimes: boolean): DateOrder {
  const dates = openDates(sheet, column, firstRow);
  const readings = CHOICES.dateOrder.map((order) => {
    const days = dates.flatMap((date) => dayWritten(date, order) ?? []);
    const known = new Set(days);
    return { order, days, inRuns: days.filter((day) => known.has(day + 1)).length };
  });
  const mostDays = Math.max(...readings.map(({ days }) => days.length));
  let fitting = readings.filter(({ days }) => days.length === mostDays);
  const mostInRuns = Math.max(...fitting.map(({ inRuns }) => inRuns));
  if (hasTimes || dates.length > 12) fitting = fitting.filter(({ inRuns }) => inRuns === mostInRuns);

  const [first] = dates;
  const [best] = fitting;
  if (!first || !best || fitting.every(({ days }) => String(days) === String(best.days))) return best?.order ?? 'dmy';
  // With dots, the day comes first wherever dates are written so.
  if (best.order === 'dmy' && first.text.includes('.')) return 'dmy';
  const orders = fitting.map(({ order }) => order);
  return askChoice('dateOrder', { row: first.row, values: { value: first.text } }, orders);
}

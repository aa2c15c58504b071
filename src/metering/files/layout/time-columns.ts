/** Finds where a table keeps the time of day: beside the date, in a column of its own, or along the header. */
import { changeOn } from '../timeline/change-days';
import { fold } from '../cells/fold';
import { NOT_A_NUMBER, sampleNumber } from '../cells/numbers';
import { DAY_MINUTES, MARKED_B, parseTimeCell, UNMARKED, type Counting, type TimeOfDay } from '../cells/times';
import type { MeterOverrides } from '../overrides';
import { columnCells, columnsWith, mostly, type Table } from './find-table';
import { WORDS } from './vocabulary';

export interface TimeColumn {
  column: number;
  counting: Counting;
}

/** A column of a table that has a whole day in each row. */
export interface Slot {
  column: number;
  time: TimeOfDay;
  /** It is there for the repeated hour, and is unused on other days. */
  autumnOnly: boolean;
}

const MIN_SLOTS = 23;

function countingOf(cells: readonly string[]): Counting {
  const numbers = cells
    .map((cell) => sampleNumber(cell.replace(/^(h|q|godz\w*\.?|hour) ?/i, '')))
    .filter(Number.isFinite);
  if (2 * numbers.length <= cells.length || !numbers.every(Number.isInteger)) return 'fraction';
  return numbers.some((number) => number > 25) && numbers.every((number) => number <= 100) ? 'quarters' : 'hours';
}

export function timeColumnOf(table: Table, overrides: MeterOverrides): TimeColumn | undefined {
  const { rows, names, dateColumn } = table;
  const [given] = columnsWith('time', overrides);
  if (given !== undefined) return { column: given, counting: countingOf(columnCells(table, given)) };
  if (rows.some(({ stamp }) => stamp.time.minute > 0)) return undefined;
  const candidates = names.flatMap((name, column) => {
    const cells = columnCells(table, column);
    if (column === dateColumn || overrides.columns?.[column + 1] || 2 * cells.length <= rows.length) return [];
    const counting = countingOf(cells);
    if (!mostly(cells, (cell) => parseTimeCell(cell, counting) !== undefined)) return [];
    if (mostly(cells, (cell) => cell.includes(':'))) return [{ column, counting, sureness: 2 }];
    const isNamed = WORDS.time.test(fold(name)) && WORDS.timeOfDay.test(fold(name)) && !/wh?\b/i.test(name);
    const countsUp =
      names.length > 2 &&
      name === '' &&
      cells.length > 2 &&
      cells.slice(0, 3).every((cell, at) => Number(cell) === Number(cells[0]) + at);
    return isNamed || (countsUp && rows[0]?.stamp.day === rows[1]?.stamp.day)
      ? [{ column, counting, sureness: 1 }]
      : [];
  });
  return candidates.toSorted((one, other) => other.sureness - one.sureness)[0];
}

function counted(columns: readonly number[], stepMinutes: number, from = 1): Slot[] {
  return columns.map((column, index) => {
    const minute = (from + index) * stepMinutes;
    return { column, time: { minute, mark: UNMARKED, form: 'clock' }, autumnOnly: minute > DAY_MINUTES };
  });
}

function byTime(one: Slot, other: Slot): number {
  return one.time.minute - other.time.minute;
}

function namedSlots({ names }: Table, free: readonly number[]): Slot[] {
  const labels = names.map((name) => name.replace(/\s*[[(]?[km]?wh?[\])]?$/i, ''));
  const counting = countingOf(labels.filter((label) => /\d/.test(label)));
  const written = free.flatMap((column) => {
    const time = parseTimeCell(labels[column] ?? '', counting);
    return time ? { column, time } : [];
  });
  // A midnight that follows the evening closes the day.
  const closed = written.map(({ column, time }, index) => {
    const closes = time.minute === 0 && (written[index - 1]?.time.minute ?? 0) >= DAY_MINUTES - 60;
    return { column, time: closes ? { ...time, minute: DAY_MINUTES } : time };
  });
  const lastMinute = DAY_MINUTES - Number(closed.some(({ time }) => time.minute === 0));
  return closed.map(({ column, time: { minute, mark }, time }, index) => {
    const isRepeat = closed.findIndex((other) => other.time.minute === minute && other.time.mark === mark) < index;
    const hasPlainTwin = closed.some((other) => other.time.minute === minute && other.time.mark === UNMARKED);
    const isMarked = mark === MARKED_B || (mark !== UNMARKED && hasPlainTwin);
    return { column, time, autumnOnly: isRepeat || isMarked || minute > lastMinute };
  });
}

/** The slots in the order of their labels, or nothing if a row is not a whole day. */
export function slotsOf(table: Table, overrides: MeterOverrides): Slot[] | undefined {
  const { names, rows, dateColumn } = table;
  const free = [...names.keys()].filter(
    (column) => column !== dateColumn && (overrides.columns?.[column + 1] ?? 'value') === 'value',
  );
  if (free.length < MIN_SLOTS || rows.some(({ stamp }) => stamp.time.minute > 0)) return undefined;
  const ordinaryDays = rows.filter(({ stamp }) => changeOn(stamp.day) !== 'autumn');
  const isSpare = (column: number): boolean => ordinaryDays.every(({ cells }) => !sampleNumber(cells[column] ?? ''));

  let slots = namedSlots(table, free);
  if (slots.length < MIN_SLOTS) {
    const figures = free.filter(
      (column) =>
        column > dateColumn &&
        !WORDS.total.test(fold(names[column] ?? '')) &&
        !mostly(columnCells(table, column), (cell) => sampleNumber(cell) === NOT_A_NUMBER || sampleNumber(cell) >= 1e9),
    );
    const used = figures.findLastIndex((column) => !isSpare(column)) + 1;
    const count = [24, 96].find((length) => figures.length >= length && used <= length && figures.length <= length + 6);
    if (!count) return undefined;
    slots = counted(figures.slice(0, count), DAY_MINUTES / count);
  }

  slots.sort(byTime);
  if (slots.some(({ autumnOnly }) => autumnOnly)) return slots;

  const stepMinutes = slots.length < 90 ? 60 : 15;
  const lastColumn = Math.max(...slots.map(({ column }) => column));
  const following = [...free, ...[0, 1, 2, 3].map((offset) => names.length + offset)].filter(
    (column) => column > lastColumn && isSpare(column),
  );
  const named = following.filter((column) => WORDS.extraHour.test(fold(names[column] ?? '')));
  const unnamed = following.filter((column) => !/\p{L}{2}/u.test(names[column] ?? ''));
  // Columns that are named for the change hold the repeated hour; unnamed ones carry on the count of the day's hours.
  const firstMinute =
    named.length > 0 ? 120 + (slots[0] as Slot).time.minute : (slots.at(-1) as Slot).time.minute + stepMinutes;
  const extra = counted(
    (named.length > 0 ? named : unnamed).slice(0, 60 / stepMinutes),
    stepMinutes,
    firstMinute / stepMinutes,
  );
  return [...slots, ...extra.map((slot) => ({ ...slot, autumnOnly: true }))].sort(byTime);
}

import { fold } from '../cells/fold';
import { unitSuffixOf } from '../cells/numbers';
import type { MeterQuestion } from '../faults';
import type { Channel, ColumnRole, Labels, MeterOverrides, Unit } from '../overrides';
import type { Sheet } from '../table/sheet';
import { isChannel, rolesOf } from './columns';
import { columnCells, type Table } from './find-table';
import { layoutOf, type Layout } from './layouts';
import { slotsOf, timeColumnOf, type Slot, type TimeColumn } from './time-columns';
import { directionInTitle, unitInTitle, unitOf, WORDS } from './vocabulary';

/** A column of figures, or all the slots of a row that holds a day. */
export interface Source {
  column: number;
  slots?: Slot[];
  /** Folded. */
  name: string;
  /** Absent where the `kind` column or the file's direction gives it. */
  channel?: Channel;
  unit?: Unit;
  unitSuffix?: string;
  statusColumn?: number;
}

/** How the rows of one sheet are to be read. */
export interface Plan {
  sheet: Sheet;
  table: Table;
  layout: Layout;
  roles: ColumnRole[];
  /** The figures cannot be read until this is answered. */
  question?: MeterQuestion;
  time?: TimeColumn;
  sources: Source[];
  /** What the header says of the stamps. */
  labels?: Labels;
  inUtc: boolean;
  /** What the titles and names say of figures whose own name does not. */
  direction?: 'import' | 'export';
  titleUnit?: Unit;
}

function sourcesOf(table: Table, roles: readonly ColumnRole[], slots?: Slot[]): Source[] {
  const { names, groups } = table;
  const sourceAt = (column: number): Source => {
    const name = fold(names[column] ?? '');
    const role = roles[column];
    const unitSuffix = columnCells(table, column).map(unitSuffixOf).find(Boolean);
    const unit = unitOf(unitSuffix ?? '') ?? unitOf(name) ?? unitInTitle(fold(`(${groups[column]}`));
    return { column, name, channel: isChannel(role) ? role : undefined, unit, unitSuffix };
  };
  if (slots?.[0]) return [{ ...sourceAt(slots[0].column), slots }];
  const statuses = [...names.keys()].filter((column) => WORDS.status.test(fold(names[column] ?? '')));
  const columns = [...roles.keys()].filter((column) => roles[column] === 'value' || isChannel(roles[column]));
  return columns.map((column) => ({
    ...sourceAt(column),
    statusColumn:
      columns.length === 1 && statuses.length === 1 ? statuses[0] : statuses.find((status) => status === column + 1),
  }));
}

function agreed<Value>(values: readonly (Value | undefined)[]): Value | undefined {
  const distinct = new Set(values.filter((value) => value !== undefined));
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

export function planOf(sheet: Sheet, table: Table, fileName: string, overrides: MeterOverrides): Plan {
  const slots = slotsOf(table, overrides);
  const time = slots ? undefined : timeColumnOf(table, overrides);
  const taken = new Map<number, ColumnRole>([[table.dateColumn, 'date']]);
  if (time) taken.set(time.column, 'time');
  for (const { column } of slots ?? []) taken.set(column, 'value');

  const { roles, question } = rolesOf(table, taken, overrides);
  const names = table.names.map(fold);
  const timeName = names[time?.column ?? table.dateColumn] ?? '';
  const [saysStart, saysEnd] = [WORDS.start.test(timeName), WORDS.end.test(timeName)];
  const baseName = fileName.split(/[\\/]/).at(-1) ?? '';
  // Text parted by single spaces has its whole header in the first cell.
  const titles = table.header?.cells.length === 1 ? [`(${names[0]}`, ...table.titles] : table.titles;
  return {
    sheet,
    table,
    layout: layoutOf(names),
    roles,
    question,
    time,
    sources: sourcesOf(table, roles, slots),
    labels: saysStart === saysEnd || slots ? undefined : saysStart ? 'start' : 'end',
    inUtc: /\b(utc|gmt)\b(?! ?\+)/.test(`${names[table.dateColumn]} ${timeName}`),
    direction:
      directionInTitle(fold(sheet.name ?? '')) ??
      agreed(titles.map(directionInTitle)) ??
      directionInTitle(fold(baseName)),
    titleUnit: agreed(titles.map(unitInTitle)),
  };
}

/** Hours that are numbers or columns may be counted through the day, and need not be a clock's. */
export function mayCountHours({ sources, time }: Plan): boolean {
  return sources[0]?.slots !== undefined || (time !== undefined && time.counting !== 'fraction');
}

import { SERIES, type StepMinutes } from '../curve';

/** What a column or a block of rows measures. `balance` is import less export, with its sign. */
export const CHANNELS = [...SERIES, 'balanced-import', 'balanced-export', 'balance'] as const;
export type Channel = (typeof CHANNELS)[number];

/** `kind` names each row's channel, and `value` holds that row's figure. Columns of one channel are added up. */
export const COLUMN_ROLES = ['date', 'time', ...CHANNELS, 'value', 'kind', 'zone', 'point', 'ignore'] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const KIND_ROLES = [...CHANNELS, 'ignore'] as const;
export type KindRole = (typeof KIND_ROLES)[number];

/** The options of each override that is one choice from a fixed list. */
export const CHOICES = {
  /** Reactive series take the matching unit: kvarh for kWh, kvar for kW. */
  unit: ['Wh', 'kWh', 'MWh', 'W', 'kW', 'MW'],
  stepMinutes: [15, 60, 1440] satisfies StepMinutes[],
  /** Whether a stamp is its interval's start or its end. */
  labels: ['start', 'end'],
  /** The clock of stamps that carry no offset. */
  clock: ['local', 'winter', 'utc'],
  /** The series of figures that the file does not name. */
  direction: ['import', 'export'],
  dateOrder: ['dmy', 'mdy', 'ymd'],
  /** The year from which a spreadsheet counts serial dates. */
  dateSystem: [1900, 1904],
  decimalMark: ['comma', 'point'],
  /** In the order in which they are tried: those that also stand inside a cell come last. */
  separator: ['tab', 'semicolon', 'bar', 'comma', 'space'],
  /** `register` is the meter's running total. */
  figures: ['interval', 'register'],
  /** `opposite` reads negative import as export, and negative inductive energy as capacitive. */
  negatives: ['opposite', 'gap'],
} as const;

export type ChoiceName = keyof typeof CHOICES;
export type Choice<Name extends ChoiceName> = (typeof CHOICES)[Name][number];
export type Unit = Choice<'unit'>;
export type Labels = Choice<'labels'>;
export type Clock = Choice<'clock'>;

/** The `point` that adds up all the meters of a file. */
export const ALL_POINTS = 'sum';

/** Corrections to what the reader would guess. Whatever is left out is still guessed. */
export type MeterOverrides = { [Name in ChoiceName]?: Choice<Name> } & {
  /** The row that names the columns, counted from 1; 0 if there is none. */
  headerRow?: number;
  /** By the column's number, counted from 1. */
  columns?: Readonly<Record<number, ColumnRole>>;
  /** By the text of the `kind` column. */
  kinds?: Readonly<Record<string, KindRole>>;
  /** One of a file's sheets or supply points, or `ALL_POINTS`. */
  point?: string;
};

/** Adds a correction, or the answer to a question, to the earlier ones. */
export function withOverrides(earlier: MeterOverrides, added: MeterOverrides): MeterOverrides {
  return {
    ...earlier,
    ...added,
    ...(added.columns && { columns: { ...earlier.columns, ...added.columns } }),
    ...(added.kinds && { kinds: { ...earlier.kinds, ...added.kinds } }),
  };
}

import type { Values } from '../../base/problem';
import { CHOICES, type Choice, type ChoiceName, type MeterOverrides } from './overrides';

export type MeterProblemCode =
  // The file as a whole
  | 'too-large'
  | 'too-large-unpacked'
  | 'span-too-long'
  | 'too-many-values'
  | 'too-many-skipped'
  | 'empty'
  | 'old-excel'
  | 'pdf'
  | 'archive'
  | 'json'
  | 'other-format'
  | 'damaged-workbook'
  | 'no-table'
  | 'no-values'
  | 'unsupported-step'
  | 'unknown-point'
  // One row
  | 'bad-date'
  | 'bad-time'
  | 'bad-number'
  | 'split-number'
  | 'negative'
  | 'value-too-large'
  | 'register-falls'
  | 'no-kind'
  | 'second-table'
  | 'off-step'
  | 'skipped-hour';

/** Where in a file something was found. Rows count from 1, as in a spreadsheet. */
export interface Place {
  sheet?: string;
  row?: number;
}

export interface MeterProblem extends Place {
  code: MeterProblemCode;
  values?: Values;
}

export type QuestionCode =
  | 'unit'
  | 'stepMinutes'
  | 'labels'
  | 'clock'
  | 'dateOrder'
  | 'decimalMark'
  | 'figures'
  | 'negatives'
  | 'column'
  | 'kind'
  | 'point';

export interface Answer {
  /** An option of the override, a column's number, or a point. */
  value: string | number;
  /** The file's own name for it, such as a column's header. */
  name?: string;
  /** To be added to the file's overrides with `withOverrides`. */
  overrides: MeterOverrides;
}

/** Something that the file leaves open, and that would change the result. */
export interface MeterQuestion extends Place {
  code: QuestionCode;
  values?: Values;
  answers: Answer[];
}

/** Stops the reading of one file. It never leaves the reader, which reports its `fault` as data. */
export class Interruption extends Error {
  constructor(readonly fault: MeterProblem | MeterQuestion) {
    super(fault.code);
  }
}

export function fail(code: MeterProblemCode, row?: number, values?: Values): never {
  throw new Interruption({ code, row, values });
}

export function ask(question: MeterQuestion): never {
  throw new Interruption(question);
}

export function askChoice<Name extends ChoiceName & QuestionCode>(
  code: Name,
  details: Pick<MeterQuestion, 'row' | 'values'> = {},
  options: readonly Choice<Name>[] = CHOICES[code],
): never {
  return ask({ code, ...details, answers: options.map((value) => ({ value, overrides: { [code]: value } })) });
}

/** Names the sheet in whatever interrupts the work on it. */
export function inSheet<Result>(sheet: string | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Interruption ? new Interruption({ ...error.fault, sheet }) : error;
  }
}

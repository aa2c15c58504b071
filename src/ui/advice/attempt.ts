import { decimal, type Decimal } from '../../base/decimal';
import { InputError, refuse, type Problem, type ProblemCode } from '../../base/problem';
import type { Language } from '../../text/language';
import { problemSentence } from '../../text/problems.text';
import type { Entry } from '../controls/entry';

export interface Attempt<Result> {
  result?: Result;
  problem?: Problem<ProblemCode>;
}

/** A calculation on what the user typed, which the engine may refuse. */
export function attempt<Result>(calculate: () => Result): Attempt<Result> {
  try {
    return { result: calculate() };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.problems[0] };
    throw error;
  }
}

/** An empty field stands for the figure that its placeholder shows. */
export function figureOf(entry: Entry | undefined, field: string, placeholder: Decimal | number): Decimal {
  if (typeof entry === 'object') refuse('not-a-number', field, { value: entry.unread });
  return decimal(entry || placeholder.toString());
}

export function errorAt({ problem }: Attempt<unknown>, field: string, language: Language): string | undefined {
  return problem?.field === field ? problemSentence(problem, language) : undefined;
}

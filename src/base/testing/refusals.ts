import { InputError } from '../problem';

/** Each problem that the action is refused with, as "field: code". None if it goes through. */
export function refusalsOf(action: () => unknown): string[] {
  try {
    action();
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.problems.map(({ field, code }) => `${field}: ${code}`);
  }
}

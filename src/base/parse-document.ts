import type * as z from 'zod/mini';
import { InputError, refuse, type Problem, type ProblemCode, type Values } from './problem';

type Issue = z.core.$ZodIssue;

const MAX_PROBLEMS = 50;

export function fieldPath(path: readonly PropertyKey[]): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key).slice(0, 60)}`))
    .join('')
    .replace(/^\./, '');
}

function problemsOf(issue: Issue, parent: readonly PropertyKey[] = []): Problem<ProblemCode>[] {
  const path = [...parent, ...issue.path];
  const problem = (code: ProblemCode, values?: Values): Problem<ProblemCode>[] => [
    { code, field: fieldPath(path), values },
  ];
  switch (issue.code) {
    case 'custom':
      return problem(issue.message as ProblemCode, issue.params);
    case 'unrecognized_keys':
      return issue.keys.map((key) => ({ code: 'unknown-field', field: fieldPath([...path, key]) }));
    case 'invalid_type':
      if (issue.expected === 'string' && Number.isFinite(issue.input)) return problem('needs-quotes');
      return issue.input === undefined ? problem('required') : problem('wrong-type', { expected: issue.expected });
    case 'invalid_value':
      if (issue.input === undefined) return problem('required');
      // "Must be one of: 1" would puzzle someone who wrote "1".
      return typeof issue.input === 'string' && issue.values.includes(Number(issue.input))
        ? problem('wrong-type', { expected: 'number' })
        : problem('not-one-of', { options: issue.values.join(', ') });
    case 'invalid_union': {
      // The branch that the value was meant for is the one that did not fail on its very type.
      const isTypeFault = (inner: Issue): boolean => inner.code === 'invalid_type' && inner.path.length === 0;
      const branch = issue.errors.find((issues) => !issues.some(isTypeFault)) ?? issue.errors[0];
      if (branch) return branch.flatMap((inner) => problemsOf(inner, path));
      return 'options' in issue && issue.options
        ? problem('not-one-of', { options: issue.options.join(', ') })
        : problem('bad-format');
    }
    case 'too_big':
      return problem('too-long', { max: Number(issue.maximum) });
    case 'too_small':
      return problem('too-short', { min: Number(issue.minimum) });
    default:
      return problem(issue.message === 'not-a-date' ? 'not-a-date' : 'bad-format');
  }
}

/** Checks a versioned public document, and throws an `InputError` that names each bad field. */
export function parseDocument<Schema extends z.ZodMiniType>(
  schema: Schema,
  input: unknown,
  newestVersion: number,
): z.output<Schema> {
  const version = (input as { version?: unknown } | null)?.version;
  // A newer document's other fields may be new too: naming them would only mislead.
  if (typeof version === 'number' && version > newestVersion) refuse('newer-version', 'version', { version });
  const parsed = schema.safeParse(input, { reportInput: true });
  if (parsed.success) return parsed.data;
  throw new InputError(parsed.error.issues.flatMap((issue) => problemsOf(issue)).slice(0, MAX_PROBLEMS));
}

import type { Problem, ProblemCode } from '../../base/problem';
import type { Group } from '../group-schema';
import type { Tariff } from '../schema';

export type Faults = Generator<Problem<ProblemCode>>;

export function* referenceFaults(name: string | undefined, known: readonly string[], field: string): Faults {
  if (name !== undefined && !known.includes(name)) {
    yield { code: 'unknown-name', field, values: { value: name, options: known.join(', ') } };
  }
}

/** Names become keys of plain objects, which already have `constructor` and its like. */
export function* namingFaults(name: string, taken: readonly string[], field: string): Faults {
  if (name in {}) yield { code: 'reserved-name', field, values: { value: name } };
  if (taken.includes(name)) yield { code: 'duplicate-name', field, values: { value: name } };
}

/** The other groups that are offered wherever this one is: those that it may refer to. */
export function neighboursOf({ groups }: Tariff, group: Group): Group[] {
  return groups.filter((other) => other !== group && (other.area === undefined || other.area === group.area));
}

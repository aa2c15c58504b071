import { refuse } from '../base/problem';
import type { Tariff } from '../tariff/schema';

export function needed<Value>(value: Value | undefined, field: string): Value {
  return value ?? refuse('required', field);
}

/** The fields among `names` that the request fills in. A box left unticked says nothing. */
export function givenFields<Request extends object, Name extends keyof Request & string>(
  request: Request,
  names: readonly Name[],
): Name[] {
  return names.filter((name) => request[name] !== undefined && request[name] !== false);
}

export function refuseGiven<Request extends object>(
  request: Request,
  names: readonly (keyof Request & string)[],
  path = '',
): void {
  const [given] = givenFields(request, names);
  if (given) refuse('not-applicable', path + given);
}

/** Refuses those of `names` that are given but not `used`. */
export function refuseOthers<Request extends object>(
  request: Request,
  names: readonly (keyof Request & string)[],
  used: readonly string[],
  path = '',
): void {
  refuseGiven(
    request,
    names.filter((name) => !used.includes(name)),
    path,
  );
}

/** Refuses a case that the tariff lacks, and names those that it has. */
export function refuseCase(
  tariff: Tariff,
  field: string,
  value: string | number,
  options: readonly (string | number)[],
): never {
  return refuse('case-not-in-tariff', field, { operator: tariff.about.operator, value, options: options.join(', ') });
}

/** The case asked for, which may be left out where the tariff has only one. */
export function chosenCase<Case extends string>(
  tariff: Tariff,
  field: string,
  value: Case | undefined,
  options: readonly Case[],
): Case {
  const chosen = needed(value ?? (options.length === 1 ? options[0] : undefined), field);
  return options.includes(chosen) ? chosen : refuseCase(tariff, field, chosen, options);
}

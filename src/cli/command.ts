import type { ParseArgsConfig } from 'node:util';

export type Flags = Readonly<Record<string, string | boolean | (string | boolean)[] | undefined>>;

export interface Command {
  /** What follows `taryfy`, as the help shows it. */
  usage: string;
  summary: string;
  /** The lines of `--help` that explain its flags. */
  details?: string;
  options?: ParseArgsConfig['options'];
  /** The least and the most files that it takes. */
  files: readonly [number, number];
  /** Returns what goes to standard output. Bad input is thrown, so that nothing is printed there. */
  run(files: string[], flags: Flags): Promise<string>;
}

/** Bad input, already in words: the command prints it and exits with 2. */
export class Refusal extends Error {}

export function asJson(result: unknown): string {
  return `${JSON.stringify(result, null, 2)}\n`;
}

export function flagHelp(usage: string, help: string): string {
  return `  ${usage}\n      ${help}`;
}

export function choiceOf<Choice extends string>(
  flags: Flags,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const value = flags[name];
  const choice = choices.find((candidate) => candidate === value);
  if (value !== undefined && !choice) throw new Refusal(`--${name}: must be one of ${choices.join(', ')}.`);
  return choice;
}

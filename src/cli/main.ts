#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { InputError } from '../base/problem';
import { describeProblem } from '../text/problems.text';
import { Refusal, type Command } from './command';
import { COMMANDS } from './commands';

function helpOf({ usage, summary, details }: Command): string {
  return `Usage: taryfy ${usage}\n\n${summary}\n${details ? `\n${details}\n` : ''}`;
}

function generalHelp(): string {
  const commands = Object.values(COMMANDS).map(({ usage, summary }) => `  taryfy ${usage}\n      ${summary}\n`);
  return `Prices Polish electricity distribution bills.\n\n${commands.join('')}
"taryfy COMMAND --help" explains a command's flags. Results go to standard output.
Bad input exits with 2, and names the field or the row on standard error.\n`;
}

function parse(command: Command, args: string[]): ReturnType<typeof parseArgs> {
  try {
    const options = { ...command.options, help: { type: 'boolean', short: 'h' } } as const;
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new Refusal(`${(error as Error).message}\nUsage: taryfy ${command.usage}`);
  }
}

async function run(args: string[]): Promise<string> {
  const [first = ''] = args;
  if (['--help', '-h', 'help'].includes(first)) return generalHelp();
  if (first === '--version') return `${version}\n`;
  const [name = '', ...rest] = first === '' || first.startsWith('-') ? ['serve', ...args] : args;
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) throw new Refusal(`There is no command "${name}". See taryfy --help.`);
  const { values, positionals } = parse(command, rest);
  if (values.help) return helpOf(command);
  const [least, most] = command.files;
  if (positionals.length < least || positionals.length > most) throw new Refusal(`Usage: taryfy ${command.usage}`);
  return command.run(positionals, values);
}

// A reader that stops early, such as `head`, is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  process.stdout.write(await run(process.argv.slice(2)));
} catch (error) {
  if (error instanceof InputError) {
    for (const problem of error.problems) process.stderr.write(`${describeProblem(problem, 'en')}\n`);
  } else if (error instanceof Refusal) {
    process.stderr.write(`${error.message}\n`);
  } else throw error;
  process.exitCode = 2;
}

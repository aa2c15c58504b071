import type { ParseArgsConfig } from 'node:util';
import type { Curve } from '../metering/curve';
import type { MeterProblemCode } from '../metering/files/faults';
import { sizeProblem } from '../metering/files/limits';
import { CHOICES, COLUMN_ROLES, KIND_ROLES, type ChoiceName, type MeterOverrides } from '../metering/files/overrides';
import { readMeterFiles } from '../metering/files/read-meter-files';
import { PREFERENCES, type FileReport, type MeterFile, type MeterReading } from '../metering/files/report';
import { fillGaps } from '../metering/fill-gaps';
import { describeConflict, noteSentence } from '../text/meter-notes.text';
import { describeMeterProblem } from '../text/meter-problems.text';
import { answerLabel, describeQuestion } from '../text/meter-questions.text';
import { choiceOf, flagHelp, Refusal, type Flags } from './command';
import { readBytes } from './read-file';

const CHOICE_FLAGS: Record<ChoiceName, [flag: string, help: string]> = {
  clock: ['clock', 'The clock of the stamps; winter is UTC+1 all year.'],
  labels: ['labels', 'Whether a stamp is the start or the end of its interval.'],
  unit: ['unit', 'Energy, or mean power.'],
  stepMinutes: ['step', 'The minutes that each figure covers.'],
  direction: ['direction', 'The series of figures that the file does not name.'],
  figures: ['figures', "Each interval's own, or the meter's running total."],
  negatives: ['negatives', 'Read negative figures as the opposite flow, or as gaps.'],
  dateOrder: ['date-order', 'For dates such as 01/02/2025.'],
  dateSystem: ['date-system', 'The year from which serial dates count.'],
  decimalMark: ['decimal-mark', 'For numbers such as 1,234.'],
  separator: ['separator', 'What parts the cells of a text file.'],
};

const OTHER_FLAGS: [usage: string, help: string][] = [
  ['--header-row N', 'The row that names the columns; 0 for none.'],
  ['--column N=ROLE', `Repeatable; columns count from 1. Roles: ${COLUMN_ROLES.join(', ')}.`],
  ['--kind TEXT=ROLE', 'Repeatable: what the rows with this text in their kind column hold.'],
  ['--point NAME|N|sum', 'Which sheet or supply point of a file to take.'],
  ['--prefer first|last', 'Which of two conflicting figures to take.'],
  ['--fill-gaps', 'Fills gaps from like days. The result is then estimated.'],
];

export const METER_OPTIONS = {
  ...Object.fromEntries(Object.values(CHOICE_FLAGS).map(([flag]) => [flag, { type: 'string' } as const])),
  'header-row': { type: 'string' },
  column: { type: 'string', multiple: true },
  kind: { type: 'string', multiple: true },
  point: { type: 'string' },
  prefer: { type: 'string' },
  'fill-gaps': { type: 'boolean' },
} satisfies ParseArgsConfig['options'];

export const METER_HELP = [
  ...Object.entries(CHOICE_FLAGS).map(([name, [flag, help]]) =>
    flagHelp(`--${flag} ${CHOICES[name as ChoiceName].join('|')}`, help),
  ),
  ...OTHER_FLAGS.map(([usage, help]) => flagHelp(usage, help)),
].join('\n');

/** The problems that a flag can settle, if the reader's guess was what went wrong. */
const HINTS: Partial<Record<MeterProblemCode, string>> = {
  'no-values': '--column N=import',
  negative: '--negatives gap',
  'value-too-large': '--unit',
  'skipped-hour': '--clock winter',
};

export function listOf(flags: Flags, name: string): string[] {
  return [flags[name] ?? []].flat().map(String);
}

function rolesFrom<Role extends string>(
  flags: Flags,
  name: string,
  key: RegExp,
  roles: readonly Role[],
): Record<string, Role> {
  const entries = listOf(flags, name).map((pair) => {
    const [, left = '', right] = /^(.*)=([^=]*)$/s.exec(pair) ?? [];
    const role = roles.find((candidate) => candidate === right);
    if (!role || !key.test(left))
      throw new Refusal(
        `--${name}: "${pair}" must be ${name === 'column' ? 'N' : 'TEXT'}=ROLE, with one of ${roles.join(', ')}.`,
      );
    return [left, role] as const;
  });
  return Object.fromEntries(entries);
}

function overridesFrom(flags: Flags): MeterOverrides {
  const choices = Object.entries(CHOICE_FLAGS).map(([name, [flag]]) => {
    const options: readonly (string | number)[] = CHOICES[name as ChoiceName];
    const given = choiceOf(flags, flag, options.map(String));
    return [name, options.find((option) => String(option) === given)];
  });
  const [headerRow] = listOf(flags, 'header-row');
  if (headerRow !== undefined && !/^\d{1,6}$/.test(headerRow))
    throw new Refusal('--header-row: must be a row number, or 0.');
  return {
    ...(Object.fromEntries(choices) as MeterOverrides),
    headerRow: headerRow === undefined ? undefined : Number(headerRow),
    columns: rolesFrom(flags, 'column', /^[1-9]\d{0,2}$/, COLUMN_ROLES),
    kinds: rolesFrom(flags, 'kind', /^/, KIND_ROLES),
    point: listOf(flags, 'point')[0],
  };
}

function flagsFor({ columns = {}, kinds = {}, point, ...choices }: MeterOverrides): string {
  const quoted = (text: string): string => (/^[\w=.-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);
  return [
    ...Object.entries(choices).map(([name, value]) => `--${CHOICE_FLAGS[name as ChoiceName][0]} ${value}`),
    ...Object.entries(columns).map((pair) => `--column ${pair.join('=')}`),
    ...Object.entries(kinds).map((pair) => `--kind ${quoted(pair.join('='))}`),
    ...(point === undefined ? [] : [`--point ${quoted(point)}`]),
  ].join(' ');
}

function complaintsOf(report: FileReport): string[] {
  if (report.status === 'read') return [];
  if (report.status === 'refused') {
    const hint = HINTS[report.problem.code];
    return [describeMeterProblem(report.problem, report.name, 'en') + (hint ? ` See ${hint}.` : '')];
  }
  const { question } = report;
  const answers = question.answers.map(
    (answer) => `  ${flagsFor(answer.overrides)}: ${answerLabel(question, answer, 'en')}`,
  );
  return [describeQuestion(question, report.name, 'en'), ...answers];
}

function refusalOf({ files, problem, conflicts }: MeterReading): Refusal {
  const names = files.map(({ name }) => name);
  const lines = [
    ...files.flatMap(complaintsOf),
    ...(problem
      ? [describeMeterProblem(problem, names.join(', '), 'en')]
      : conflicts.map((conflict) => describeConflict(conflict, names, 'en'))),
  ];
  if (conflicts.length > 0 && !problem)
    lines.push('Remove one of each pair, or choose with --prefer first or --prefer last.');
  return new Refusal(lines.join('\n'));
}

/** Refuses whatever is left open. What the reader assumed goes to standard error, beside the result. */
export async function readMeter(
  paths: readonly string[],
  flags: Flags,
): Promise<{ curve: Curve; files: FileReport[] }> {
  const overrides = overridesFrom(flags);
  const prefer = choiceOf(flags, 'prefer', PREFERENCES);
  const files: MeterFile[] = [];
  for (const name of paths) {
    const content = await readBytes(name, (size) => {
      const problem = sizeProblem(size);
      if (problem) throw new Refusal(describeMeterProblem(problem, name, 'en'));
    });
    files.push({ name, content, overrides });
  }
  const reading = readMeterFiles(files, { prefer });
  if (!reading.curve) throw refusalOf(reading);

  const ofFiles = reading.files.flatMap((file) =>
    file.status === 'read' ? file.understood.notes.map((note) => `${file.name}: ${noteSentence(note, 'en')}`) : [],
  );
  for (const line of [...ofFiles, ...reading.notes.map((note) => noteSentence(note, 'en'))])
    process.stderr.write(`${line}\n`);
  return { curve: flags['fill-gaps'] ? fillGaps(reading.curve) : reading.curve, files: reading.files };
}

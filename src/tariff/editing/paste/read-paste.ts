import type { Group } from '../../group-schema';
import type { RatedCharge } from '../../rate-schema';
import type { Tariff } from '../../schema';
import { addRate, changeRate } from '../edit-rates';
import { linesOf, tokensOf, type Line } from './lines';
import { resolve, withoutConflicts, type PastedRate, type PasteIssue } from './placing';
import { entriesOf, type Entry } from './rows';
import { TableReader } from './table-reader';

const MAX_PASTE_LENGTH = 30_000;

export interface PasteTarget {
  /** The group for figures that name none. Groups that are named are looked for in its area. */
  groupIndex: number;
  /** The rate at which a bare list of figures starts. Without it, the list must have one for each rate. */
  rateIndex?: number;
  /** The user's answer to `order-unknown`: the charges in a row that has only a group and its figures. */
  order?: readonly RatedCharge[];
  /** Settles `1,234` and `1.234`. Tariffs are printed with a comma. */
  decimalMark?: ',' | '.';
}

export interface Paste {
  rates: PastedRate[];
  /** Whatever was not read, or could be read in two ways. None of it is among `rates`. */
  issues: PasteIssue[];
  /** Figures without labels were taken in the order of the group's rates, which the user should confirm. */
  inTableOrder: boolean;
}

function isBare({ tokens }: Line): boolean {
  return tokens.every(({ kind, text }) => /^(figure|unit|dash)$/.test(kind) || text === 'zl');
}

/** One row or one column of figures. A block of them does not say which way it runs. */
function readBareList(reader: TableReader, lines: readonly Line[], group: Group, from?: number): void {
  const figures = lines.flatMap((line) => entriesOf(line).map((entry): [Line, Entry] => [line, entry]));
  const isBlock = lines.length > 1 && new Set(figures.map(([line]) => line)).size < figures.length;
  if (isBlock) reader.issues.push({ code: 'order-unknown', values: { group: group.id } });
  else
    reader.readInOrder(
      group,
      from === undefined ? group.rates : group.rates.slice(from, from + figures.length),
      figures,
    );
}

function readLines(reader: TableReader, lines: readonly Line[], target: Group, from?: number): void {
  const [first, ...rest] = lines;
  const [name] = first?.tokens.length === 1 ? tokensOf(first.tokens, 'group') : [];
  if (lines.every(isBare)) readBareList(reader, lines, target, from);
  else if (first && name && rest.every(isBare)) {
    const group = reader.groupCalled(first, name.text);
    if (group) readBareList(reader, rest, group);
  } else for (const line of lines) reader.read(line);
}

/** Reads rows copied from a PDF or a spreadsheet: a row or a column for each group, labelled lines, or bare figures. */
export function readPaste(
  tariff: Tariff,
  text: string,
  { groupIndex, rateIndex, order, decimalMark = ',' }: PasteTarget,
): Paste {
  const refused = (issue: PasteIssue): Paste => ({ rates: [], issues: [issue], inTableOrder: false });
  const target = tariff.groups[groupIndex];
  if (!target) throw new RangeError(`The tariff has no group at ${groupIndex}.`);
  if (text.length > MAX_PASTE_LENGTH) return refused({ code: 'too-long', values: { max: MAX_PASTE_LENGTH } });

  const groups = tariff.groups.filter(({ area }) => area === undefined || area === target.area);
  const reader = new TableReader(tariff, groups, target, order);
  readLines(
    reader,
    linesOf(
      text,
      groups.map(({ id }) => id),
    ),
    target,
    rateIndex,
  );
  const results = reader.placements.map((placement) => resolve(tariff, placement, decimalMark));
  const [rates, conflicts] = withoutConflicts(
    tariff,
    results.filter((result) => 'rate' in result),
  );
  const issues = [...reader.issues, ...results.filter((result) => 'code' in result), ...conflicts];
  if (rates.length + issues.length === 0) return refused({ code: 'nothing-read' });
  issues.sort((one, other) => (one.line ?? 0) - (other.line ?? 0));
  return { rates, issues, inTableOrder: reader.inTableOrder };
}

export function applyPaste(tariff: Tariff, { rates }: Pick<Paste, 'rates'>): Tariff {
  let changed = tariff;
  for (const { groupIndex, rateIndex, rate } of rates) {
    if (rateIndex !== undefined) changed = changeRate(changed, { groupIndex, rateIndex }, () => rate);
  }
  // New rates come last, since they shift the places of the others.
  for (const { groupIndex, rateIndex, rate } of rates) {
    if (rateIndex === undefined) changed = addRate(changed, groupIndex, rate);
  }
  return changed;
}

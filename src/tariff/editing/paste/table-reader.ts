/** Walks the lines of a pasted table, remembering the heads that stand above each. */
import { folded } from '../../../base/folded';
import { readTypedNumber } from '../../../base/typed-number';
import { isPlausible } from '../../checks/plausible';
import type { Group } from '../../group-schema';
import type { Rate, RatedCharge, RateUnit } from '../../rate-schema';
import type { Tariff } from '../../schema';
import { headingsOf } from './headings';
import { chargeOf, merged, type Label } from './labels';
import { isUnits, tokensOf, type Line } from './lines';
import { issueAt, rateNamed, ratesNamed, type PasteIssue, type Placement } from './placing';
import { align, entriesOf, labelOf, type Entry, type Head } from './rows';

interface Column extends Head {
  /** Absent if the tariff lacks it. */
  group?: Group;
}

function suits({ figure = '', unit }: Entry, rate: Rate | undefined): boolean {
  const number = readTypedNumber(figure, ',');
  return !rate || number.kind !== 'number' || isPlausible({ ...rate, value: number.value, unit: unit ?? rate.unit });
}

export class TableReader {
  readonly placements: Placement[] = [];
  readonly issues: PasteIssue[] = [];
  /** Some figures had no labels, and were taken in the order of the group's rates. */
  inTableOrder = false;

  /** Of a table with a column for each group. */
  private columns: Column[] | undefined;
  /** The rows under one charge's name. */
  private block: { charge?: Label['charge']; unit?: RateUnit } = {};
  /** The lines above the rows, of a table with a row for each group. */
  private header: Line[] = [];
  private isHeaderOpen = false;
  /** A label on the line above, whose figures may have wrapped to this one. */
  private pending: Label | undefined;

  constructor(
    private readonly tariff: Tariff,
    private readonly groups: readonly Group[],
    private readonly target: Group,
    private readonly order?: readonly RatedCharge[],
  ) {}

  read(line: Line): void {
    const { tokens } = line;
    const [pending, label] = [this.pending, labelOf(tokens)];
    const hasLabel = Object.keys(label).length > 0;
    this.pending = undefined;
    this.enterBlock(line, label);
    const first = tokens.findIndex(({ kind }) => kind === 'figure' || kind === 'odd');
    if (first < 0) return this.readHeads(line, hasLabel ? label : undefined, pending);

    const [name, another] = tokensOf(tokens, 'group');
    if (name) this.isHeaderOpen = false;
    const isMixed = tokens.slice(first).some(({ kind }) => kind === 'odd' || kind === 'label' || kind === 'group');
    if (label.charge === 'other') return this.report(line, 'not-a-rate');
    if (isMixed || another) return this.report(line, 'unread');
    if (name) return this.readGroupRow(line, this.groupCalled(line, name.text), label);
    if (hasLabel) return this.readLabelledRow(line, label, this.columns);
    if (tokensOf(tokens, 'word').length > 0) return this.report(line, 'unread');
    if (!this.columns && headingsOf(this.header).length > 1) return this.readGroupRow(line, this.target, label);
    // Some PDF readers give a table a cell a line, column after column, and then a label is not the next line's.
    const isWrapped = pending && !this.columns && !this.issues.some(({ code }) => code === 'unread');
    return isWrapped ? this.readLabelledRow(line, pending) : this.report(line, 'unread');
  }

  /** For figures with no labels: one for each of the rates. */
  readInOrder(group: Group, rates: readonly Rate[], figures: readonly [Line, Entry][]): void {
    const [line] = figures[0] ?? [];
    if (!line) return;
    if (figures.length !== rates.length) {
      return this.report(line, 'wrong-count', { group: group.id, count: figures.length, rates: rates.length });
    }
    this.inTableOrder = true;
    figures.forEach(([at, { figure, unit }], index) => {
      const rate = rates[index];
      if (rate && figure) this.placements.push({ line: at, group, rate, figure, unit });
    });
  }

  groupCalled(line: Line, name: string): Group | undefined {
    const group = this.groups.find(({ id }) => folded(id) === name);
    const value = name.charAt(0).toUpperCase() + name.slice(1);
    const isReported = this.issues.some(({ code, values }) => code === 'unknown-group' && values?.value === value);
    if (!group && !isReported) this.report(line, 'unknown-group', { value });
    return group;
  }

  private report(...issue: Parameters<typeof issueAt>): void {
    this.issues.push(issueAt(...issue));
  }

  private enterBlock({ tokens }: Line, { charge }: Label): void {
    if (charge) this.block = { charge };
    const [unit, another] = tokensOf(tokens, 'unit');
    if (!another) this.block.unit ??= unit?.unit;
  }

  private readHeads(line: Line, label: Label | undefined, pending: Label | undefined): void {
    const names = tokensOf(line.tokens, 'group');
    if (names.length > 0) {
      const cellOf = (cell: number): number | undefined => (line.hasCells ? cell : undefined);
      this.columns = names.map(({ text, cell }) => ({ group: this.groupCalled(line, text), cell: cellOf(cell) }));
    }
    this.pending = isUnits(line) ? pending : label;
    if (label && !this.isHeaderOpen) [this.header, this.isHeaderOpen] = [[], true];
    if (this.isHeaderOpen || (isUnits(line) && this.header.length > 0)) this.header.push(line);
  }

  private place(
    line: Line,
    group: Group,
    label: Label,
    { figure = '', unit }: Entry,
    block?: Placement['block'],
  ): void {
    const rate = rateNamed(this.tariff, group, label);
    if (typeof rate === 'string') this.report(line, rate, { group: group.id, value: figure });
    else this.placements.push({ line, group, rate, figure, unit, block });
  }

  private readLabelledRow(line: Line, own: Label, columns: readonly Column[] = [{ group: this.target }]): void {
    [this.header, this.isHeaderOpen] = [[], false];
    const label = { ...own, charge: chargeOf(own, this.block.charge) };
    if (label.charge === 'other') return this.report(line, 'not-a-rate');
    const [only, second] = entriesOf(line).filter(({ figure }) => figure);
    // The quality rate is the same for the whole country, so tariffs print it once across their columns.
    const spans = label.charge === 'quality' && only && !second && entriesOf(line).length === 1;
    const hasRate = ({ group }: Column): boolean | undefined =>
      group && (columns.length === 1 || ratesNamed(this.tariff, group, label).length > 0);
    const pairs = spans ? columns.map((column) => [column, only] as const) : align(line, columns, hasRate);
    if (!pairs) return this.report(line, 'which-column');
    const block = label.charge === this.block.charge ? this.block : undefined;
    for (const [{ group }, entry] of pairs) if (group) this.place(line, group, label, entry, block);
  }

  private readGroupRow(line: Line, group: Group | undefined, own: Label): void {
    if (!group) return;
    if (own.charge) return this.readLabelledRow(line, own, [{ group }]);

    const headings = headingsOf(this.header).map((heading) => ({ ...heading, label: merged(heading.label, own) }));
    if (headings.length === 0) return this.readUnlabelledRow(line, group, own);
    const pairs = align(line, headings, ({ label }) => ratesNamed(this.tariff, group, label).length > 0);
    if (!pairs) return this.report(line, 'which-column');
    for (const [{ label, unit }, entry] of pairs)
      this.place(line, group, label, { ...entry, unit: entry.unit ?? unit });
  }

  /** Tariffs print their columns in different orders, so ours is taken only with no header and if each figure suits. */
  private readUnlabelledRow(line: Line, group: Group, own: Label): void {
    const figures = entriesOf(line).map((entry): [Line, Entry] => [line, entry]);
    if (this.order) {
      const rates = this.order.flatMap((charge) => ratesNamed(this.tariff, group, { ...own, charge }));
      return this.readInOrder(
        group,
        rates,
        figures.filter(([, { figure }]) => figure),
      );
    }
    const isClear = this.header.length === 0 && Object.keys(own).length === 0;
    if (isClear && figures.every(([, entry], index) => suits(entry, group.rates[index]))) {
      this.readInOrder(group, group.rates, figures);
    } else this.report(line, 'order-unknown', { group: group.id });
  }
}

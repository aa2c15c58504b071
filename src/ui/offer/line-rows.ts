/** Two sets of bills line by line, in no more rows than a sheet has room for. */
import { sum, type Decimal } from '../../base/decimal';
import { CHARGES, type Charge, type LineLabel, type Priced } from '../../billing/bill';
import type { Figure } from '../../billing/line';
import { summedLines, type SummedLine } from '../../billing/summed-lines';

/** One group's part of a row. */
export interface Cell {
  label: LineLabel;
  /** Absent where lines in different units were added up. */
  quantity?: Figure;
  /** The one rate, or the lowest and the highest. */
  rates: Figure[];
  amount: Decimal;
  estimated: boolean;
}

export interface ChargeRows {
  charge: Charge;
  /** In the order of the groups, as are the cells of a row. */
  totals: Decimal[];
  rows: (Cell | undefined)[][];
}

export const MAX_ROWS = 36;

const KINDS = ['zone', 'days', 'tier', 'capacityClass', 'utilisation', 'frozen', 'basis'] as const;
/** What keeps the lines of one charge apart, from the finest to nothing at all. */
const GRAINS: readonly (readonly (keyof LineLabel)[])[] = [[...KINDS, 'span'], KINDS, ['zone'], []];

function cellOf(label: LineLabel, lines: readonly [SummedLine, ...SummedLine[]]): Cell {
  const [{ quantity }] = lines;
  const isAlike = lines.every((other) => other.quantity.unit === quantity.unit);
  const rates = lines.map(({ line }) => line.rate).sort((one, other) => one.value.comparedTo(other.value));
  const [lowest, highest] = [rates[0], rates.at(-1)] as [Figure, Figure];
  return {
    label,
    quantity: isAlike ? { ...quantity, value: sum(lines.map((line) => line.quantity.value)) } : undefined,
    rates: lowest.value.eq(highest.value) ? [lowest] : [lowest, highest],
    amount: sum(lines.map(({ amount }) => amount)),
    estimated: lines.some(({ estimated }) => estimated),
  };
}

function cellsOf(lines: readonly SummedLine[], grain: number): Map<string, Cell> {
  const labelOf = (line: LineLabel): LineLabel =>
    Object.fromEntries(GRAINS[grain]?.map((name) => [name, line[name]]) ?? []);
  const alike = new Map<string, [SummedLine, ...SummedLine[]]>();
  for (const line of lines) {
    const label = JSON.stringify(labelOf(line.line));
    // A rate that comes back with its season has no dates to tell it from the other one.
    const key = grain === 0 && alike.has(label) ? line.key : label;
    alike.set(key, [line, ...(alike.get(key) ?? [])]);
  }
  return new Map([...alike].map(([key, some]) => [key, cellOf(labelOf(some[0].line), some)]));
}

function chargeRows(options: readonly SummedLine[][], charge: Charge, grain: number): ChargeRows {
  const sides = options.map((lines) =>
    cellsOf(
      lines.filter(({ line }) => line.charge === charge),
      grain,
    ),
  );
  const keys = [...new Set(sides.flatMap((cells) => [...cells.keys()]))];
  return {
    charge,
    totals: sides.map((cells) => sum([...cells.values()].map(({ amount }) => amount))),
    rows: sides.every(({ size }) => size <= 1)
      ? [sides.map((cells) => [...cells.values()][0])]
      : keys.map((key) => sides.map((cells) => cells.get(key))),
  };
}

/** A charge of several rows has one more, for its totals. */
export function rowCount(charges: readonly ChargeRows[]): number {
  return charges.reduce((count, { rows }) => count + rows.length + Number(rows.length > 1), 0);
}

/** `merged`: lines had to be added up further than a bill does. */
export function lineRowsOf(options: readonly Priced[]): { charges: ChargeRows[]; merged: boolean } {
  const lines = options.map(({ bills }) => summedLines(bills));
  const present = CHARGES.filter((charge) => lines.flat().some(({ line }) => line.charge === charge));
  for (let grain = 0; ; grain++) {
    const charges = present.map((charge) => chargeRows(lines, charge, grain));
    if (rowCount(charges) <= MAX_ROWS || grain === GRAINS.length - 1) return { charges, merged: grain > 0 };
  }
}

/** The heads of a table that has a row for each group. */
import type { RateUnit } from '../../rate-schema';
import { chargeOf, merged, type Label } from './labels';
import { isUnits, tokensOf, type Line } from './lines';
import { labelOf, type Head } from './rows';

export interface Heading extends Head {
  label: Label;
  unit?: RateUnit;
}

/** A heading over merged cells is written only in the first of them. */
function inheriting(headings: readonly Heading[]): Heading[] {
  let left: Heading | undefined;
  return headings.map((heading) => {
    const charge = chargeOf(heading.label, left?.label.charge);
    const unit = heading.unit ?? (charge === left?.label.charge ? left?.unit : undefined);
    return (left = { ...heading, label: { ...heading.label, charge }, unit });
  });
}

function byCell(lines: readonly Line[]): Heading[] {
  const tokens = lines.filter(({ hasCells }) => hasCells).flatMap((line) => line.tokens);
  const cells = [...new Set(tokensOf(tokens, 'label').map(({ cell }) => cell))].sort((one, other) => one - other);
  return cells.map((cell) => {
    const own = tokens.filter((token) => token.cell === cell);
    return { cell, label: labelOf(own), unit: tokensOf(own, 'unit').at(-1)?.unit };
  });
}

/** A new heading starts at a charge, or at a word of a kind that the current one already has. */
function byWords({ tokens }: Line): Heading[] {
  const headings: Heading[] = [];
  for (const [index, token] of tokens.entries()) {
    const current = headings.at(-1);
    if (token.kind === 'unit' && current) current.unit = token.unit;
    if (token.kind !== 'label') continue;
    const repeats = Object.keys(token.label).some((key) => key === 'charge' || key in (current?.label ?? {}));
    if (current && (!repeats || tokens[index - 1]?.text === '/')) current.label = merged(current.label, token.label);
    else headings.push({ label: token.label });
  }
  return headings;
}

/** `lines` start at the first that has a label. None if their order cannot be known. */
export function headingsOf(lines: readonly Line[]): Heading[] {
  const [labelled] = lines;
  if (lines.some(({ hasCells }) => hasCells)) return inheriting(byCell(lines));
  // Headings that wrap in a PDF come out line by line, in no order of columns.
  if (!labelled || lines.some((line) => line !== labelled && !isUnits(line))) return [];
  const headings = byWords(labelled);
  const last = lines.findLast(({ tokens }) => tokensOf(tokens, 'unit').length > 0);
  if (!last || last === labelled) return inheriting(headings);
  const units = tokensOf(last.tokens, 'unit');
  const unitOf = (index: number): RateUnit | undefined =>
    units.length === headings.length ? units[index]?.unit : undefined;
  return inheriting(headings.map(({ label }, index) => ({ label, unit: unitOf(index) })));
}
